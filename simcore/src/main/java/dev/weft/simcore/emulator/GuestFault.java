package dev.weft.simcore.emulator;

/** The guest program cannot go on. The message has the PC, its symbol when known, and the cause. */
public class GuestFault extends RuntimeException {
  private final long pc;

  GuestFault(long pc, String message) {
    super(message);
    this.pc = pc;
  }

  public long pc() {
    return pc;
  }
}
