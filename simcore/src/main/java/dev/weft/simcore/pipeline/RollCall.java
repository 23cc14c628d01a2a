package dev.weft.simcore.pipeline;

/**
 * Looks at each thread of a shared core between two cycles. It is arithmetic, as most threads have
 * no work for a stage and the host would mispredict a branch on each. Sets of threads are as an
 * {@link Arbiter} takes them.
 */
final class RollCall {
  /** The share of the rename pool that Do and Lin take for one thread's dominance. */
  private static final double MOST = 0.65;

  // Those that may have work in the coming cycle. Nothing that comes before these stages can give a
  // thread work in the same cycle, but a squash can take it away.
  int mayCommit;
  int mayDispatch;

  /** Those that have as many instructions in flight as their policy allows. */
  int atBound;

  int holdingMostRegisters;

  private final ThreadContext first;
  private final int mostRegisters;

  RollCall(Capacity capacity, ThreadContext first) {
    this.first = first;
    mostRegisters = (int) Math.ceil(MOST * capacity.total(Resource.INT_REGISTERS));
    take(0);
  }

  void take(long coming) {
    int committing = 0;
    int dispatching = 0;
    int bound = 0;
    holdingMostRegisters = 0;
    for (ThreadContext thread = first; thread != null; thread = thread.next) {
      if (thread.intRegisters.held() >= mostRegisters) {
        holdingMostRegisters |= thread.bit;
      }
      committing |= thread.bit & (int) thread.ifMayCommitIn(coming);
      dispatching |= thread.bit & (int) thread.ifMayDispatchIn(coming);
      bound |= thread.bit & (int) Unbranched.ifNegative(thread.inFlightMargin());
    }
    mayCommit = committing;
    mayDispatch = dispatching;
    atBound = bound;
  }
}
