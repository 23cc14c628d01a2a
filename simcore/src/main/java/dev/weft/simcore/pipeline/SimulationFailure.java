package dev.weft.simcore.pipeline;

/**
 * The timing core went wrong: a commit differed from the functional model, or a thread stopped
 * committing.
 */
public final class SimulationFailure extends RuntimeException {
  private final int thread;
  private final long pc;

  SimulationFailure(String what, int thread, long pc, String cause) {
    super(what + " in thread " + thread + " at pc 0x" + Long.toHexString(pc) + ": " + cause);
    this.thread = thread;
    this.pc = pc;
  }

  public int thread() {
    return thread;
  }

  public long pc() {
    return pc;
  }
}
