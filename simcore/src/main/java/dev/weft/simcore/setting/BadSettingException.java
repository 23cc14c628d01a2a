package dev.weft.simcore.setting;

/** A name or value that cannot be used. The message says why, and what would work. */
public final class BadSettingException extends RuntimeException {
  public BadSettingException(String message) {
    super(message);
  }
}
