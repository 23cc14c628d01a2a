package dev.weft.simcore.mechanism.gate;

import dev.weft.simcore.pipeline.FetchControl;
import dev.weft.simcore.pipeline.Uop;
import java.util.Arrays;

/**
 * The loads for which each thread's fetch is stopped. One thread is always left to fetch, since
 * there is nobody to save the core for once all are waiting.
 */
final class Holds {
  private static final long FETCHING = -1;
  private static final long GONE = -2;

  private final FetchControl control;
  private final LastThread lastThread;

  /** For each thread, pairs of a load and the last instruction that it allows. */
  private final long[][] holds;

  private final int[] lengths;

  /** For each thread, its place in the order of stopping. */
  private final long[] stoppedAs;

  private long stops;

  /** What to do when the only thread that still fetches meets a long load. */
  enum LastThread {
    KEEPS_FETCHING,
    /** It stops, and the thread that has been stopped longest goes on. */
    YIELDS_TO_OLDEST
  }

  Holds(FetchControl control, int threads, LastThread lastThread) {
    this.control = control;
    this.lastThread = lastThread;
    holds = new long[threads][2];
    lengths = new int[threads];
    stoppedAs = new long[threads];
    Arrays.fill(stoppedAs, FETCHING);
  }

  /**
   * Stops the thread {@code distance} instructions after the load, until that has ended. Says
   * whether it did.
   */
  boolean hold(Uop load, int distance) {
    int thread = load.thread();
    if (stoppedAs[thread] == FETCHING) {
      if (isLastFetching(thread)
          && !(lastThread == LastThread.YIELDS_TO_OLDEST && resumeOldest())) {
        return false;
      }
      stoppedAs[thread] = stops++;
    }
    if (lengths[thread] == holds[thread].length) {
      holds[thread] = Arrays.copyOf(holds[thread], 2 * lengths[thread]);
    }
    holds[thread][lengths[thread]++] = load.sequence();
    holds[thread][lengths[thread]++] = load.sequence() + distance;
    impose(thread);
    return true;
  }

  /** The same, and squashes what the thread already has beyond that point. */
  void holdAndFlush(Uop load, int distance) {
    if (hold(load, distance)) {
      control.flushAfter(load.thread(), load.sequence() + distance);
    }
  }

  boolean isLastFetching(int thread) {
    return stoppedAs[thread] == FETCHING && fetching() == 1;
  }

  void release(Uop load) {
    int thread = load.thread();
    long[] pairs = holds[thread];
    for (int at = 0; at < lengths[thread]; at += 2) {
      if (pairs[at] == load.sequence()) {
        pairs[at + 1] = pairs[--lengths[thread]];
        pairs[at] = pairs[--lengths[thread]];
        impose(thread);
        return;
      }
    }
  }

  void threadLeft(int thread) {
    stoppedAs[thread] = GONE;
    if (fetching() == 0) {
      resumeOldest();
    }
  }

  private int fetching() {
    int count = 0;
    for (long place : stoppedAs) {
      count += place == FETCHING ? 1 : 0;
    }
    return count;
  }

  private boolean resumeOldest() {
    int oldest = -1;
    for (int thread = 0; thread < stoppedAs.length; thread++) {
      if (stoppedAs[thread] >= 0 && (oldest < 0 || stoppedAs[thread] < stoppedAs[oldest])) {
        oldest = thread;
      }
    }
    if (oldest >= 0) {
      lengths[oldest] = 0;
      impose(oldest);
    }
    return oldest >= 0;
  }

  private void impose(int thread) {
    if (lengths[thread] == 0) {
      stoppedAs[thread] = FETCHING;
      control.resume(thread);
      return;
    }
    long last = Long.MAX_VALUE;
    for (int at = 1; at < lengths[thread]; at += 2) {
      last = Math.min(last, holds[thread][at]);
    }
    control.stopAfter(thread, last);
  }
}
