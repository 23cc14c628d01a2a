package dev.weft.simcore.pipeline;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntToLongFunction;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** The counters that a core's mechanisms add to each thread's. A name has one owner. */
public final class Statistics {
  private final Clock clock;
  private final int threads;
  private final Map<String, IntToLongFunction> byName = new HashMap<>();
  private final Map<String, LongSupplier> shared = new HashMap<>();

  /** Leads to the other stalls that have been noted in this cycle. */
  private @Nullable Stall firstNoted;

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
    private int notedFor;
    private @Nullable Stall nextNoted;

    private Stall() {}

    /** Says whether the thread may go on, and notes this cycle if not. */
    public boolean unless(boolean mayGo, int thread) {
      if (!mayGo) {
        if (notedFor == 0) {
          nextNoted = firstNoted;
          firstNoted = this;
        }
        notedFor |= 1 << thread;
      }
      return mayGo;
    }
  }

  /** Adds a quantity up over time. */
  public final class Gauge {
    private final Holding[] held = new Holding[threads];

    private Gauge() {
      Arrays.setAll(held, thread -> Holding.gauge(clock));
    }

    public void change(int thread, int entries) {
      held[thread].count(entries);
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
    derive("cycles." + name, thread -> stall.cycles[thread]);
    return stall;
  }

  /** Reported as {@code occupancy.name}. */
  public Gauge gauge(String name) {
    Gauge gauge = new Gauge();
    derive("occupancy." + name, thread -> gauge.held[thread].entryCycles());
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

  /** Counts {@code cycles} cycles that all went as this one did. */
  void endCycle(long cycles) {
    for (; firstNoted != null; firstNoted = firstNoted.nextNoted) {
      Stall stall = firstNoted;
      for (; stall.notedFor != 0; stall.notedFor &= stall.notedFor - 1) {
        stall.cycles[Integer.numberOfTrailingZeros(stall.notedFor)] += cycles;
      }
    }
  }

  void report(int thread, Map<String, Long> counters) {
    byName.forEach((name, count) -> counters.put(name, count.applyAsLong(thread)));
  }
}
