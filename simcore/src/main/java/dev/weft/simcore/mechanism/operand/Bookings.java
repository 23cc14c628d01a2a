package dev.weft.simcore.mechanism.operand;

import dev.weft.simcore.pipeline.Unbranched;
import java.util.Arrays;

/** Which ports of each of up to 64 banks are taken in each of the cycles to come. */
final class Bookings {
  private final int banks;
  private final int ports;

  // A ring of rows that reaches from now to the last booking: each one's cycle, and a bit for each
  // bank that has no port left in it.
  private long[] cycles = new long[32];
  private long[] full = new long[cycles.length];

  /** By row and bank. Not kept for banks with one port. */
  private short[] taken;

  Bookings(int banks, int ports) {
    this.banks = banks;
    this.ports = ports;
    taken = new short[cycles.length * banks];
  }

  /** A bit for each bank that has no port left. */
  long fullIn(long cycle) {
    int row = rowOf(cycle);
    return full[row] & Unbranched.ifEqual(cycles[row], cycle);
  }

  /**
   * Takes a port in the first cycle from {@code earliest} on that has one, and gives that cycle.
   */
  long bookFrom(int bank, long earliest, long now) {
    long cycle = earliest;
    while ((fullIn(cycle) >>> bank & 1) != 0) {
      cycle++;
    }
    book(bank, cycle, now);
    return cycle;
  }

  void book(int bank, long cycle, long now) {
    while (cycle - now >= cycles.length) {
      grow(now);
    }
    int row = rowOf(cycle);
    full[row] = fullIn(cycle) | (ports == 1 || takeOneOfSeveral(bank, cycle) ? 1L << bank : 0);
    cycles[row] = cycle;
  }

  void cancel(int bank, long cycle) {
    full[rowOf(cycle)] &= ~(1L << bank);
    taken[rowOf(cycle) * banks + bank] -= (short) (ports == 1 ? 0 : 1);
  }

  /** Says whether it was the bank's last. */
  private boolean takeOneOfSeveral(int bank, long cycle) {
    int row = rowOf(cycle);
    if (cycles[row] != cycle) {
      Arrays.fill(taken, row * banks, (row + 1) * banks, (short) 0);
    }
    return ++taken[row * banks + bank] == ports;
  }

  private int rowOf(long cycle) {
    return (int) cycle & cycles.length - 1;
  }

  private void grow(long now) {
    long[] oldCycles = cycles;
    long[] oldFull = full;
    short[] oldTaken = taken;
    cycles = new long[2 * oldCycles.length];
    full = new long[cycles.length];
    taken = new short[cycles.length * banks];
    for (int old = 0; old < oldCycles.length; old++) {
      if (oldCycles[old] >= Math.max(1, now)) {
        int row = rowOf(oldCycles[old]);
        cycles[row] = oldCycles[old];
        full[row] = oldFull[old];
        System.arraycopy(oldTaken, old * banks, taken, row * banks, banks);
      }
    }
  }
}
