package dev.weft.simcore.analytic;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** The ways in which threads can hold a pool's registers, numbered from the emptiest up. */
final class States {
  static final int NONE = -1;

  private final int pool;
  private final int[] total;

  // These three are by thread, then state.
  private final int[][] held;
  private final int[][] more;
  private final int[][] fewer;

  States(int threads, int pool, int cap) {
    this.pool = pool;
    int size = (int) Arrays.stream(ChainSize.statesByTotal(threads, pool, cap)).sum();
    total = new int[size];
    held = new int[threads][size];
    more = unlinked(threads, size);
    fewer = unlinked(threads, size);
    link(cap);
  }

  int size() {
    return total.length;
  }

  int threads() {
    return held.length;
  }

  int held(int thread, int state) {
    return held[thread][state];
  }

  int total(int state) {
    return total[state];
  }

  int free(int state) {
    return pool - total[state];
  }

  /** For each state, the one in which the thread holds a register more, or {@link #NONE}. */
  int[] more(int thread) {
    return more[thread];
  }

  /** For each state, the one in which the thread holds a register fewer, or {@link #NONE}. */
  int[] fewer(int thread) {
    return fewer[thread];
  }

  double meanHeld(int thread, double[] distribution) {
    double mean = 0;
    for (int state = 0; state < size(); state++) {
      mean += distribution[state] * held[thread][state];
    }
    return mean;
  }

  /** Searches breadth first from the empty state. A key has one digit for each thread's count. */
  private void link(int cap) {
    Map<Long, Integer> byKey = new HashMap<>(Map.of(0L, 0));
    long[] keys = new long[size()];
    for (int state = 0; state < size() && free(state) > 0; state++) {
      long digit = 1;
      for (int thread = 0; thread < threads(); thread++, digit *= Math.min(cap, pool) + 1) {
        if (held[thread][state] < cap) {
          long key = keys[state] + digit;
          int next = byKey.computeIfAbsent(key, unseen -> byKey.size());
          keys[next] = key;
          join(state, thread, next);
        }
      }
    }
  }

  private void join(int state, int thread, int next) {
    more[thread][state] = next;
    fewer[thread][next] = state;
    total[next] = total[state] + 1;
    for (int[] counts : held) {
      counts[next] = counts[state];
    }
    held[thread][next]++;
  }

  private static int[][] unlinked(int threads, int size) {
    int[][] links = new int[threads][size];
    Arrays.stream(links).forEach(row -> Arrays.fill(row, NONE));
    return links;
  }
}
