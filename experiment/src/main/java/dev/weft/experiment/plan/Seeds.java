package dev.weft.experiment.plan;

import java.util.Random;

/** Turns a spec's seed into numbers that are the same on every JDK. */
public final class Seeds {
  /** Random's first number is nearly the same for all small seeds, and here it matters. */
  private static final long SCRAMBLE = 0x9e3779b97f4a7c15L;

  private Seeds() {}

  /** Returns a new generator. */
  public static Random random(long seed) {
    return new Random(seed * SCRAMBLE);
  }
}
