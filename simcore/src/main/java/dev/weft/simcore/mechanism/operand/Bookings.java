package dev.weft.simcore.mechanism.operand;

import java.util.Arrays;

/** How many ports of each of some banks are taken in each of the cycles to come. */
final class Bookings {
  private final int banks;

  /** A ring of rows, and the cycle that each is for. */
  private long[] cycles = new long[64];

  /** By row and bank. */
  private short[] taken;

  Bookings(int banks) {
    this.banks = banks;
    taken = new short[cycles.length * banks];
  }

  int taken(int bank, long cycle) {
    int row = rowOf(cycle);
    int ports = taken[row * banks + bank];
    return cycles[row] == cycle ? ports : 0;
  }

  /**
   * Takes a port in the first cycle from {@code earliest} on that has one, and gives that cycle.
   */
  long bookFrom(int bank, long earliest, int ports, long now) {
    long cycle = earliest;
    while (taken(bank, cycle) >= ports) {
      cycle++;
    }
    book(bank, cycle, now);
    return cycle;
  }

  void book(int bank, long cycle, long now) {
    if (cycles[rowOf(cycle)] != cycle) {
      open(cycle, now);
    }
    taken[rowOf(cycle) * banks + bank]++;
  }

  void cancel(int bank, long cycle) {
    if (taken(bank, cycle) > 0) {
      taken[rowOf(cycle) * banks + bank]--;
    }
  }

  private int rowOf(long cycle) {
    return (int) cycle & cycles.length - 1;
  }

  /** The ring grows only when a row is wanted for two cycles that are both to come. */
  private void open(long cycle, long now) {
    while (cycles[rowOf(cycle)] >= now && cycles[rowOf(cycle)] > 0) {
      grow(now);
    }
    int row = rowOf(cycle);
    cycles[row] = cycle;
    Arrays.fill(taken, row * banks, (row + 1) * banks, (short) 0);
  }

  private void grow(long now) {
    long[] oldCycles = cycles;
    short[] oldTaken = taken;
    cycles = new long[2 * oldCycles.length];
    taken = new short[2 * oldTaken.length];
    for (int row = 0; row < oldCycles.length; row++) {
      if (oldCycles[row] >= Math.max(1, now)) {
        cycles[rowOf(oldCycles[row])] = oldCycles[row];
        System.arraycopy(oldTaken, row * banks, taken, rowOf(oldCycles[row]) * banks, banks);
      }
    }
  }
}
