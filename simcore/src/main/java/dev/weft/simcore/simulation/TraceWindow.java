package dev.weft.simcore.simulation;

import dev.weft.simcore.setting.BadSettingException;

/**
 * The cycles whose fetched instructions a pipeline trace follows.
 *
 * @param start counted from the start of measurement
 */
public record TraceWindow(long start, long cycles) {
  /** A trace is held in memory, and viewers slow down beyond this. */
  public static final long MOST_CYCLES = 50_000;

  /** No trace. */
  public static final TraceWindow NONE = new TraceWindow(0, 0);

  /**
   * Checks the window.
   *
   * @throws BadSettingException if it starts before 0 or is too long
   */
  public TraceWindow {
    if (start < 0 || start > Long.MAX_VALUE / 2) {
      throw new BadSettingException(
          "a trace cannot start at cycle " + start + "; count from 0, the start of measurement.");
    }
    if (cycles < 0 || cycles > MOST_CYCLES) {
      throw new BadSettingException(
          "a trace of " + cycles + " cycles is out of range; use 1 to " + MOST_CYCLES + ".");
    }
  }
}
