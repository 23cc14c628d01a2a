package dev.weft.benchmarks;

import java.util.Locale;

/** One measured figure and the bound that it should keep. */
record Figure(String what, double value, boolean atMost, double target) {
  static Figure atMost(String what, double value, double target) {
    return new Figure(what, value, true, target);
  }

  static Figure atLeast(String what, double value, double target) {
    return new Figure(what, value, false, target);
  }

  boolean isMet() {
    return atMost ? value <= target : value >= target;
  }

  @Override
  public String toString() {
    return String.format(
        Locale.ROOT,
        "%-7s %s: %.4g (at %s %.4g)",
        isMet() ? "met" : "MISSED",
        what,
        value,
        atMost ? "most" : "least",
        target);
  }
}
