package dev.weft.benchmarks;

import java.util.function.BooleanSupplier;

/**
 * A loop that stays in the host's registers. It shares nothing with the work on another core, so
 * whatever it costs that work is the host's doing.
 */
final class Arithmetic implements SideBySide.Batch {
  private static final int STEPS = 1_000_000;

  /** Kept, so that the JIT cannot drop the loop. */
  private long result;

  @Override
  public void run(BooleanSupplier cancelled) {
    long first = result;
    long second = 1;
    long third = 2;
    long fourth = 3;
    for (int step = 0; step < STEPS; step++) {
      first += second ^ step;
      second ^= third + step;
      third += fourth ^ step;
      fourth ^= first + step;
    }
    result = first + second + third + fourth;
  }
}
