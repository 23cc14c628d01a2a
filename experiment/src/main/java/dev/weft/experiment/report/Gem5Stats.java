package dev.weft.experiment.report;

import dev.weft.experiment.report.Report.Row;
import dev.weft.experiment.report.Report.ThreadRow;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Writes statistics in the layout of gem5's {@code stats.txt}. A counter takes gem5's name only
 * where it counts the same thing; all of them are also given under {@code weft}.
 */
public final class Gem5Stats {
  /** A row holds rates, from which counts are given for a run of this length. */
  private static final long NOMINAL_CYCLES = 1_000_000_000;

  private static final String CPU = "system.cpu.";

  private record Name(String counter, String gem5, String description) {}

  private static final List<Name> OF_THREAD =
      List.of(
          new Name("loads", "commitStats%d.numLoadInsts", "Loads committed"),
          new Name("stores", "commitStats%d.numStoreInsts", "Stores committed"),
          new Name("fetched", "fetchStats%d.numInsts", "Instructions fetched"),
          new Name("forwardedLoads", "lsq%d.forwLoads", "Committed loads served by a store"),
          new Name("orderViolations", "lsq%d.memOrderViolation", "Loads that passed their store"));
  private static final List<Name> OF_CORE =
      List.of(
          new Name("dispatched", "iew.dispatchedInsts", "Instructions dispatched"),
          new Name("issued", "instsIssued", "Instructions issued"),
          new Name("mispredictions", "commit.branchMispredicts", "Committed mispredictions"),
          new Name("itlb.accesses", "mmu.itb.accesses", "Instruction TLB accesses"),
          new Name("itlb.misses", "mmu.itb.misses", "Instruction TLB misses"),
          new Name("dtlb.accesses", "mmu.dtb.accesses", "Data TLB accesses"),
          new Name("dtlb.misses", "mmu.dtb.misses", "Data TLB misses"));
  private static final List<Name> CACHES =
      List.of(
          new Name("l1i", CPU + "icache", "L1I"),
          new Name("l1d", CPU + "dcache", "L1D"),
          new Name("l2", "system.l2", "L2"),
          new Name("l3", "system.l3", "L3"));

  private record Counts(double instructions, SortedMap<String, Double> counters) {}

  private final StringBuilder text =
      new StringBuilder("\n---------- Begin Simulation Statistics ----------\n");

  /** Added to the description of every count. */
  private final String scale;

  private Gem5Stats(String scale) {
    this.scale = scale;
  }

  /** Returns the dump of one program's run; {@code cycles} is 0 for the functional model. */
  public static String ofRun(
      long instructions, long cycles, Map<String, Long> counters, double hostSeconds) {
    Gem5Stats dump = new Gem5Stats("");
    dump.rate("hostSeconds", hostSeconds, "Time taken on the host (Second)");
    dump.line(
        "hostInstRate",
        Long.toString(Math.round(instructions / hostSeconds)),
        "Instructions simulated in a host second ((Count/Second))");
    SortedMap<String, Double> counts = new TreeMap<>();
    counters.forEach((name, count) -> counts.put(name, (double) count));
    dump.core(cycles, List.of(new Counts(instructions, counts)));
    return dump.end();
  }

  /** Returns one dump for each row. */
  static String render(Report report) {
    StringBuilder dumps = new StringBuilder();
    for (int index = 0; index < report.rows().size(); index++) {
      dumps.append(ofRow(index, report.rows().get(index)));
    }
    return dumps.toString();
  }

  private static String ofRow(int index, Row row) {
    Gem5Stats dump = new Gem5Stats(", scaled to 10^9 cycles");
    dump.line("weft.row", Integer.toString(index), TableFormat.label(row) + " (Unspecified)");
    dump.rate("weft.coverage", row.coverage(), "Weight of the tuples with results (Ratio)");
    dump.line("weft.starved", row.starved() ? "1" : "0", "1 if a thread starved (Unspecified)");
    if (!row.threads().isEmpty()) {
      dump.core(NOMINAL_CYCLES, row.threads().stream().map(Gem5Stats::counts).toList());
    }
    for (int i = 0; i < row.threads().size(); i++) {
      ThreadRow thread = row.threads().get(i);
      String description = "IPC of " + thread.workload() + " alone ((Count/Cycle))";
      dump.rate("weft.thread" + i + ".aloneIpc", thread.aloneIpc(), description);
    }
    for (Metric metric : Metric.values()) {
      Double value = row.metrics().get(metric.key);
      if (value != null) {
        dump.rate("weft." + metric.key, value, "Metric of the mix (Unspecified)");
      }
    }
    dump.windows(row);
    return dump.end();
  }

  private void windows(Row row) {
    for (WindowFigures.Column column : WindowFigures.COLUMNS) {
      Double value = column.of(row);
      if (value != null) {
        rate("weft." + column.key(), value, WindowFigures.MEANING + " (Ratio)");
      }
    }
  }

  private static String describe(String counter) {
    return counter.startsWith("estimate.") ? "An estimate, not simulated" : "Weft's counter";
  }

  private static Counts counts(ThreadRow thread) {
    double instructions = thread.ipc() * NOMINAL_CYCLES;
    SortedMap<String, Double> counters = new TreeMap<>();
    thread
        .perKiloInstruction()
        .forEach((name, per) -> counters.put(name, per * instructions / 1e3));
    thread
        .occupancy()
        .forEach((name, held) -> counters.put("occupancy." + name, held * NOMINAL_CYCLES));
    thread
        .cycleShare()
        .forEach((name, share) -> counters.put("cycles." + name, share * NOMINAL_CYCLES));
    thread
        .stallCpi()
        .forEach(
            (cause, cpi) ->
                counters.put(
                    cause.equals("none") ? "commitCycles" : "stall." + cause, cpi * instructions));
    return new Counts(instructions, counters);
  }

  private void core(long cycles, List<Counts> threads) {
    double instructions = threads.stream().mapToDouble(Counts::instructions).reduce(0, Double::sum);
    count("simInsts", instructions, "Instructions committed");
    count("simOps", instructions, "Instructions committed, none being split");
    if (cycles == 0) {
      return;
    }
    line(CPU + "numCycles", Long.toString(cycles), "Cycles" + scale + " (Cycle)");
    speed(CPU, instructions, cycles);
    SortedMap<String, Double> totals = new TreeMap<>();
    for (int i = 0; i < threads.size(); i++) {
      Counts thread = threads.get(i);
      count(CPU + "commitStats" + i + ".numInsts", thread.instructions(), "Instructions committed");
      speed(CPU + "commitStats" + i + ".", thread.instructions(), cycles);
      named(OF_THREAD, i, thread.counters());
      thread.counters().forEach((name, count) -> totals.merge(name, count, Double::sum));
    }
    named(OF_CORE, 0, totals);
    CACHES.forEach(cache -> cache(cache, totals));
    for (int i = 0; i < threads.size(); i++) {
      String prefix = "weft.thread" + i + ".";
      threads.get(i).counters().forEach((name, n) -> count(prefix + name, n, describe(name)));
    }
  }

  private void speed(String prefix, double instructions, long cycles) {
    rate(prefix + "cpi", cycles / instructions, "Cycles per instruction ((Cycle/Count))");
    rate(prefix + "ipc", instructions / cycles, "Instructions per cycle ((Count/Cycle))");
  }

  private void named(List<Name> names, int thread, Map<String, Double> counters) {
    for (Name name : names) {
      Double count = counters.get(name.counter());
      if (count != null) {
        count(CPU + String.format(Locale.ROOT, name.gem5(), thread), count, name.description());
      }
    }
  }

  /** gem5's overallMisses also counts accesses to a line on its way, and Weft's misses do not. */
  private void cache(Name cache, Map<String, Double> totals) {
    Double accesses = totals.get(cache.counter() + ".accesses");
    Double misses = totals.get(cache.counter() + ".misses");
    if (accesses != null && misses != null) {
      String prefix = cache.gem5() + ".overall";
      count(prefix + "Accesses::total", accesses, cache.description() + " accesses");
      count(prefix + "MshrMisses::total", misses, cache.description() + " misses to a new line");
      rate(prefix + "MshrMissRate::total", misses / accesses, "Such misses per access (Ratio)");
    }
  }

  private void count(String name, double count, String description) {
    line(name, Long.toString(Math.round(count)), description + scale + " (Count)");
  }

  private void rate(String name, double value, String description) {
    line(
        name,
        Double.isFinite(value) ? String.format(Locale.ROOT, "%.6f", value) : "nan",
        description);
  }

  private void line(String name, String value, String description) {
    text.append(
        String.format(Locale.ROOT, "%-40s %12s %10s %10s # %s", name, value, "", "", description));
    text.append('\n');
  }

  private String end() {
    return text + "\n---------- End Simulation Statistics   ----------\n";
  }
}
