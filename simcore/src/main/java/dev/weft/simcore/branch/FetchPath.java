package dev.weft.simcore.branch;

/**
 * One thread's speculative view of how it got here: branch outcomes, indirect targets and open
 * calls.
 */
final class FetchPath {
  /** The last three indirect targets, {@link #BITS_PER_TARGET} bits of each. */
  private static final long PATH_MASK = (1L << 24) - 1;

  private static final int BITS_PER_TARGET = 8;

  private final long historyMask;
  private final long[] returnStack;
  private long history;
  private long path;
  private int top;

  FetchPath(int historyBits, int returnStackEntries) {
    historyMask = (1L << historyBits) - 1;
    returnStack = new long[returnStackEntries];
  }

  void saveTo(Prediction prediction) {
    prediction.history = history;
    prediction.path = path;
  }

  void restoreHistory(Prediction prediction) {
    history = prediction.history;
  }

  /** Takes back a jump's effect on the path and the return stack. */
  void restoreCalls(Prediction prediction) {
    path = prediction.path;
    // A call overwrote the slot that is now the top; for other jumps this changes nothing.
    returnStack[top] = prediction.stackEntry;
    top = prediction.stackTop;
  }

  void recordOutcome(boolean taken) {
    history = (history << 1 | (taken ? 1 : 0)) & historyMask;
  }

  void recordIndirectTarget(long target) {
    long digest = (target >>> 1 ^ target >>> 1 + BITS_PER_TARGET) & (1 << BITS_PER_TARGET) - 1;
    path = (path << BITS_PER_TARGET | digest) & PATH_MASK;
  }

  long returnAddress() {
    return returnStack[top];
  }

  /** Pops for a return and pushes for a call; a coroutine switch does both. */
  void recordJump(Prediction prediction, boolean returns, boolean calls, long fallThrough) {
    prediction.stackTop = top;
    if (returns) {
      top = (top == 0 ? returnStack.length : top) - 1;
    }
    if (calls) {
      top = top + 1 == returnStack.length ? 0 : top + 1;
    }
    prediction.stackEntry = returnStack[top];
    if (calls) {
      returnStack[top] = fallThrough;
    }
  }
}
