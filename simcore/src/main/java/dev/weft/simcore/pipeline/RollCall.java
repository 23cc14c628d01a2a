package dev.weft.simcore.pipeline;

/**
 * Looks at each thread of a shared core between two cycles. It is arithmetic, as most threads have
 * no work for a stage and the host would mispredict a branch on each. Sets of threads are as an
 * {@link Arbiter} takes them.
 */
final class RollCall {
  /** The share of the rename pool that Do and Lin take for one thread's dominance. */
  private static final double MOST = 0.65;

  // Where each set lies among the others.
  private static final int MAY_COMMIT = 0;
  private static final int MAY_DISPATCH = Byte.SIZE;
  private static final int AT_BOUND = 2 * Byte.SIZE;
  private static final int HOLDING_MOST = 3 * Byte.SIZE;

  private final ThreadContext first;
  private final int mostRegisters;

  /** All in one number, since the host runs out of registers for four. */
  private long sets;

  RollCall(Capacity capacity, ThreadContext first) {
    this.first = first;
    mostRegisters = (int) Math.ceil(MOST * capacity.total(Resource.INT_REGISTERS));
    take(0);
  }

  void take(long coming) {
    long all = 0;
    for (ThreadContext thread = first; thread != null; thread = thread.next) {
      long own =
          thread.ifMayCommitIn(coming) & 1 << MAY_COMMIT
              | thread.ifMayDispatchIn(coming) & 1 << MAY_DISPATCH
              | Unbranched.ifNegative(thread.inFlightMargin()) & 1 << AT_BOUND
              | Unbranched.ifNegative(mostRegisters - 1 - thread.backEnd.held(Entries.INT_REGISTER))
                  & 1 << HOLDING_MOST;
      all |= own * thread.bit;
    }
    sets = all;
  }

  /**
   * Those that may have work for the stage in the coming cycle. Nothing that comes before it can
   * give a thread work in the same cycle, but a squash can take it away.
   */
  int mayCommit() {
    return set(MAY_COMMIT);
  }

  /** The same for dispatch. */
  int mayDispatch() {
    return set(MAY_DISPATCH);
  }

  /** Those that have as many instructions in flight as their policy allows. */
  int atBound() {
    return set(AT_BOUND);
  }

  int holdingMostRegisters() {
    return set(HOLDING_MOST);
  }

  private int set(int position) {
    return (int) (sets >>> position) & 0xFF;
  }
}
