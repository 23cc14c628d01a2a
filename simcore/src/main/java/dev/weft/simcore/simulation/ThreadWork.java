package dev.weft.simcore.simulation;

import dev.weft.simcore.linux.GuestProcess;

/**
 * What one thread runs.
 *
 * @param start the program, {@code warmup} instructions before its region. The measured run
 *     advances this very process, so its output and exit code can be read afterwards.
 * @param length the region's instructions, or {@link #WHOLE}. A region also ends with its program.
 */
public record ThreadWork(GuestProcess start, long warmup, long length) {
  /** The length of a region that runs to the end of the program. */
  public static final long WHOLE = Long.MAX_VALUE;

  public ThreadWork {
    if (warmup < 0 || length < 1) {
      throw new IllegalArgumentException("a region of " + length + " after a warm-up of " + warmup);
    }
  }

  ThreadWork copy() {
    return new ThreadWork(start.copy(), warmup, length);
  }
}
