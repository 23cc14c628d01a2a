package dev.weft.simcore.mechanism.operand;

/** How many of some ports are taken in each of the cycles to come. */
final class Bookings {
  private long[] cycles = new long[64];
  private int[] taken = new int[cycles.length];

  int taken(long cycle) {
    int place = placeOf(cycle);
    return cycles[place] == cycle ? taken[place] : 0;
  }

  /**
   * Takes a port in the first cycle from {@code earliest} on that has one, and gives that cycle.
   */
  long bookFrom(long earliest, int ports, long now) {
    long cycle = earliest;
    while (taken(cycle) >= ports) {
      cycle++;
    }
    book(cycle, now);
    return cycle;
  }

  void book(long cycle, long now) {
    while (cycle - now >= cycles.length) {
      grow(now);
    }
    int place = placeOf(cycle);
    taken[place] = taken(cycle) + 1;
    cycles[place] = cycle;
  }

  void cancel(long cycle) {
    if (taken(cycle) > 0) {
      taken[placeOf(cycle)]--;
    }
  }

  private int placeOf(long cycle) {
    return (int) cycle & cycles.length - 1;
  }

  private void grow(long now) {
    long[] oldCycles = cycles;
    int[] oldTaken = taken;
    cycles = new long[2 * oldCycles.length];
    taken = new int[cycles.length];
    for (int place = 0; place < oldCycles.length; place++) {
      if (oldCycles[place] >= now && oldTaken[place] > 0) {
        cycles[placeOf(oldCycles[place])] = oldCycles[place];
        taken[placeOf(oldCycles[place])] = oldTaken[place];
      }
    }
  }
}
