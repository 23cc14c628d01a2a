package dev.weft.simcore.setting;

/** A mechanism cannot work on a machine, or beside another. */
public final class UnfitException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final String key;

  /** Takes the setting or parameter to change, and a message that says why and to what. */
  public UnfitException(String key, String message) {
    super(message);
    this.key = key;
  }

  public Problem problem() {
    return new Problem(key, String.valueOf(getMessage()));
  }
}
