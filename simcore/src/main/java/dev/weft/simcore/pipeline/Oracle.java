package dev.weft.simcore.pipeline;

import dev.weft.simcore.emulator.GuestFault;
import dev.weft.simcore.emulator.Hart;
import dev.weft.simcore.linux.GuestProcess;

/** Runs a copy of a thread's program ahead of fetch, to say where each instruction really leads. */
final class Oracle {
  private final Hart ahead;

  /** By sequence number, for as many instructions as can be in flight and so be fetched again. */
  private final long[] nextPcs;

  private long known;
  private boolean ended;

  /** Starts from a process whose next instruction has the given sequence number. */
  Oracle(GuestProcess process, long sequence, int ringSize) {
    ahead = process.copy().hart();
    nextPcs = new long[ringSize];
    known = sequence;
    ended = ahead.exited();
  }

  /**
   * The address of the instruction after this one, or {@code otherwise} if the program ends before
   * it.
   */
  long after(long sequence, long otherwise) {
    while (known <= sequence && !ended) {
      try {
        ahead.step();
        nextPcs[(int) known++ & (nextPcs.length - 1)] = ahead.pc();
        ended = ahead.exited();
      } catch (GuestFault raisedAgainAtCommit) {
        ended = true;
      }
    }
    return sequence < known ? nextPcs[(int) sequence & (nextPcs.length - 1)] : otherwise;
  }
}
