package dev.weft.simcore.branch;

/**
 * What was known when one control instruction was fetched: enough to train on it or to undo it.
 * Reused.
 */
public final class Prediction {
  private static final int[] UNUSED = {};

  int thread;

  /** The instruction's address without its low bits, distinct between threads. */
  long site;

  boolean conditional;
  long history;
  long path;
  int stackTop;
  long stackEntry;
  int localHistory;
  boolean localSaidTaken;
  boolean globalSaidTaken;

  // Where TAGE looked in each table, and for what. It makes these on first use.
  int[] entries = UNUSED;
  int[] tags = UNUSED;

  boolean taken;
  boolean targetFromDecode;

  /** Whether fetch leaves the fall-through path here. */
  public boolean taken() {
    return taken;
  }

  /**
   * Whether the BTB lacked this direct branch, so that its target is known only once it is decoded.
   */
  public boolean targetFromDecode() {
    return targetFromDecode;
  }
}
