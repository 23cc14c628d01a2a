package dev.weft.simcore.mechanism.partition;

import java.util.Arrays;
import java.util.stream.IntStream;

/** A pool of entries divided among the running threads, evenly at first. */
final class Shares {
  private int pool;
  private final int[] entries;
  private int[] running;

  Shares(int pool, int threads) {
    this.pool = pool;
    entries = new int[threads];
    running = IntStream.range(0, threads).toArray();
    divideEvenly();
  }

  int pool() {
    return pool;
  }

  /** The threads that have not left, in order. Not to be changed. */
  int[] running() {
    return running;
  }

  int of(int thread) {
    return entries[thread];
  }

  double fraction(int thread) {
    return (double) entries[thread] / pool;
  }

  /**
   * The thread's share of another resource, in proportion and rounded down. One entry is left to
   * any thread.
   */
  int scaled(int thread, int total) {
    return Math.max(1, (int) ((long) total * entries[thread] / pool));
  }

  /**
   * Every other thread gives {@code amount} entries to the winner, or as many as it has above
   * {@code floor}.
   */
  void favour(int winner, int amount, int floor) {
    for (int donor : running) {
      if (donor != winner) {
        int given = Math.max(0, Math.min(amount, entries[donor] - floor));
        entries[donor] -= given;
        entries[winner] += given;
      }
    }
  }

  /** Adds entries to a thread and so to the pool, or takes them from both if negative. */
  void grow(int thread, int amount) {
    entries[thread] += amount;
    pool += amount;
  }

  void copyFrom(Shares other) {
    System.arraycopy(other.entries, 0, entries, 0, entries.length);
  }

  /** Divides the pool evenly among the other threads. */
  void remove(int thread) {
    running = Arrays.stream(running).filter(each -> each != thread).toArray();
    entries[thread] = 0;
    divideEvenly();
  }

  private void divideEvenly() {
    for (int place = 0; place < running.length; place++) {
      entries[running[place]] = pool / running.length + (place < pool % running.length ? 1 : 0);
    }
  }
}
