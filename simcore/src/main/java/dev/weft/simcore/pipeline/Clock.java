package dev.weft.simcore.pipeline;

/**
 * Simulated time. A stage that waits for some cycle asks {@link #reached}, and one that changes
 * anything calls {@link #progress}. After a cycle without progress nothing can happen before the
 * first cycle that was asked for, so the cycles until then are counted without being run.
 */
final class Clock {
  static final long NEVER = Long.MAX_VALUE;

  private long now;
  private long firstAwaited = NEVER;
  private boolean progressed;

  long now() {
    return now;
  }

  boolean reached(long cycle) {
    if (cycle <= now) {
      return true;
    }
    firstAwaited = Unbranched.min(firstAwaited, cycle);
    return false;
  }

  /** The same but faster, for the times in {@link ThreadContext#awaitOwnTimes} alone. */
  boolean hasCome(long cycle) {
    return cycle <= now;
  }

  /** That with no branch: all ones or none. */
  long ifCome(long cycle) {
    return ~Unbranched.ifNegative(now - cycle);
  }

  void progress() {
    progressed = true;
  }

  boolean isIdle() {
    return !progressed;
  }

  /** The cycles that {@link #advance} will pass if this one stays idle. */
  long idleCycles(long limit) {
    return Math.max(1, Math.min(firstAwaited, limit) - now);
  }

  /**
   * Moves to the next cycle in which anything can happen, but not past {@code limit}. Gives the
   * cycles passed.
   */
  long advance(long limit) {
    long passed = progressed ? 1 : idleCycles(limit);
    pass(passed);
    return passed;
  }

  /** The same, for a caller that knows how many they are. */
  void pass(long cycles) {
    now += cycles;
    firstAwaited = NEVER;
    progressed = false;
  }
}
