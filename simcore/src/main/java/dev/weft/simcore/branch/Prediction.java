package dev.weft.simcore.branch;

/**
 * What was known when one control instruction was fetched: enough to train on it or to undo it.
 * Reused.
 */
public class Prediction {
  private static final int[] UNUSED = {};

  int thread;

  /** The instruction's address without its low bits, distinct between threads. */
  long site;

  boolean conditional;
  long history;
  long path;
  int stackTop;
  long stackEntry;

  // Where the tournament looked, and what it found: 1 for taken.
  int localHistory;
  int globalIndex;
  byte localVote;
  byte globalVote;

  // Where TAGE looked in each table, for what, and what it said. It makes the arrays on first use.
  int[] entries = UNUSED;
  int[] tags = UNUSED;
  boolean saidTaken;

  boolean taken;
  boolean targetFromDecode;

  /** Whether fetch leaves the fall-through path here. */
  public final boolean taken() {
    return taken;
  }

  /**
   * Whether the BTB lacked this direct branch, so that its target is known only once it is decoded.
   */
  public final boolean targetFromDecode() {
    return targetFromDecode;
  }
}
