package dev.weft.simcore.pipeline;

import dev.weft.simcore.emulator.GuestFault;
import dev.weft.simcore.emulator.Hart;
import dev.weft.simcore.linux.GuestProcess;

/**
 * Runs a copy of a thread's program ahead of fetch, to say where each branch and jump really leads.
 */
final class Oracle {
  private final Hart ahead;

  /** By their order, for as many as can be in flight and so be fetched again. */
  private final long[] nextPcs;

  private long known;
  private boolean ended;

  /** Starts from a process whose next branch or jump has the given number. */
  Oracle(GuestProcess process, long number, int ringSize) {
    ahead = process.copy().hart();
    nextPcs = new long[ringSize];
    known = number;
    ended = ahead.exited();
  }

  /**
   * The address of the instruction after this branch or jump, or {@code otherwise} if the program
   * ends before it.
   */
  long after(long number, long otherwise) {
    while (known <= number && !ended) {
      try {
        if (ahead.step().isControlTransfer()) {
          nextPcs[(int) known++ & (nextPcs.length - 1)] = ahead.pc();
        }
        ended = ahead.exited();
      } catch (GuestFault raisedAgainAtCommit) {
        ended = true;
      }
    }
    return number < known ? nextPcs[(int) number & (nextPcs.length - 1)] : otherwise;
  }
}
