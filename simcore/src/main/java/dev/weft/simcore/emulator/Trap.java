package dev.weft.simcore.emulator;

/**
 * Why an instruction cannot complete. The hart adds the place and makes it a {@link GuestFault}.
 */
public final class Trap extends RuntimeException {
  public Trap(String cause) {
    super(cause, null, false, false);
  }
}
