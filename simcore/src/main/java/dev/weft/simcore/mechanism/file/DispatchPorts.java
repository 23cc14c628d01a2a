package dev.weft.simcore.mechanism.file;

import java.util.Arrays;

/**
 * The ports through which a ring's columns take entries in this cycle. A column is a bit, and a set
 * of them a mask.
 */
final class DispatchPorts {
  private final int all;

  /** For each port but the first and the last, the columns that have taken it. */
  private final int[] tookBetween;

  private final boolean haveOne;
  private int tookFirst;
  private int tookLast;

  DispatchPorts(int columns, int ports) {
    all = -1 >>> Integer.SIZE - columns;
    tookBetween = new int[Math.max(0, ports - 2)];
    haveOne = ports == 1;
  }

  void beginCycle() {
    tookFirst = 0;
    tookLast = 0;
    Arrays.fill(tookBetween, 0);
  }

  /** The columns that have one left. */
  int open() {
    return all & ~tookLast;
  }

  /** Those of some open columns that have most left. */
  int emptiestOf(int columns) {
    int emptiest = columns & ~tookFirst;
    for (int port = 0; port < tookBetween.length && emptiest == 0; port++) {
      emptiest = columns & ~tookBetween[port];
    }
    return emptiest == 0 ? columns : emptiest;
  }

  void take(int column) {
    int passedOn = haveOne ? column : tookFirst & column;
    tookFirst |= column;
    for (int port = 0; port < tookBetween.length; port++) {
      int took = tookBetween[port];
      tookBetween[port] |= passedOn;
      passedOn &= took;
    }
    tookLast |= passedOn;
  }
}
