package dev.weft.simcore.pipeline;

/** A quantity that is added up over time, at no cost in the cycles in which it stays the same. */
final class Integral {
  private final Clock clock;
  private int value;

  /** The cycles in which it fell, less those in which it rose. */
  private long timeBalance;

  Integral(Clock clock) {
    this.clock = clock;
  }

  void set(int to) {
    change(to - value);
  }

  void change(int by) {
    timeBalance -= by * clock.now();
    value += by;
  }

  long summedOverCycles() {
    return timeBalance + value * clock.now();
  }
}
