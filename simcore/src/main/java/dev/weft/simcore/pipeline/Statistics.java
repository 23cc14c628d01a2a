package dev.weft.simcore.pipeline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToLongFunction;
import java.util.function.LongSupplier;

/** The counters that a core's mechanisms add to each thread's. A name has one owner. */
public final class Statistics {
  private final Clock clock;
  private final int threads;
  private final Map<String, IntToLongFunction> byName = new HashMap<>();
  private final Map<String, LongSupplier> shared = new HashMap<>();

  private final List<Stall> stalls = new ArrayList<>();

  /** Counts events. */
  public static final class Counter {
    private final long[] counts;

    private Counter(int threads) {
      counts = new long[threads];
    }

    public long of(int thread) {
      return counts[thread];
    }

    public void add(int thread) {
      counts[thread]++;
    }

    public void add(int thread, long events) {
      counts[thread] += events;
    }

    public void addIf(int thread, boolean happened) {
      counts[thread] += happened ? 1 : 0;
    }
  }

  /** Counts the cycles in which something is noted, skipped ones included. */
  public final class Stall {
    private final long[] cycles = new long[threads];
    private final long[] notedAt = new long[threads];

    private Stall() {
      Arrays.fill(notedAt, -1);
    }

    /** Says whether the thread may go on, and notes this cycle if not. */
    public boolean unless(boolean mayGo, int thread) {
      if (!mayGo) {
        cycles[thread] += 1 & Unbranched.ifNegative(notedAt[thread] - clock.now());
        notedAt[thread] = clock.now();
      }
      return mayGo;
    }
  }

  /** Adds a quantity up over time. */
  public final class Gauge {
    private final Integral[] held = new Integral[threads];

    private Gauge() {
      Arrays.setAll(held, thread -> new Integral(clock));
    }

    public void change(int thread, int entries) {
      held[thread].change(entries);
    }
  }

  Statistics(Clock clock, int threads) {
    this.clock = clock;
    this.threads = threads;
  }

  public Counter counter(String name) {
    Counter counter = new Counter(threads);
    derive(name, thread -> counter.counts[thread]);
    return counter;
  }

  /** One for each class of register, by ordinal, named {@code name.int} and {@code name.fp}. */
  public Counter[] counters(String name) {
    return RegisterClass.BOTH.stream()
        .map(each -> counter(name + "." + each.key()))
        .toArray(Counter[]::new);
  }

  /** Reported as {@code cycles.name}. */
  public Stall stall(String name) {
    Stall stall = new Stall();
    stalls.add(stall);
    derive("cycles." + name, thread -> stall.cycles[thread]);
    return stall;
  }

  /** Reported as {@code occupancy.name}. */
  public Gauge gauge(String name) {
    Gauge gauge = new Gauge();
    derive("occupancy." + name, thread -> gauge.held[thread].summedOverCycles());
    return gauge;
  }

  /** Adds a counter that is worked out for a thread whenever it is reported. */
  public void derive(String name, IntToLongFunction ofThread) {
    if (byName.put(name, ofThread) != null) {
      throw new IllegalArgumentException("there is already a counter named " + name);
    }
  }

  /** Adds one that belongs to no one thread. */
  public void share(String name, LongSupplier count) {
    shared.put(name, count);
  }

  void reportShared(Map<String, Long> counters) {
    shared.forEach((name, count) -> counters.put(name, count.getAsLong()));
  }

  /** Counts the cycles that have been skipped, as going the way that the one before them did. */
  void skipped(long cycles) {
    long lastRun = clock.now() - cycles - 1;
    for (int index = 0; index < stalls.size(); index++) {
      Stall stall = stalls.get(index);
      for (int thread = 0; thread < threads; thread++) {
        stall.cycles[thread] += stall.notedAt[thread] == lastRun ? cycles : 0;
      }
    }
  }

  void report(int thread, Map<String, Long> counters) {
    byName.forEach((name, count) -> counters.put(name, count.applyAsLong(thread)));
  }
}
