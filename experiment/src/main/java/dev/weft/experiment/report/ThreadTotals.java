package dev.weft.experiment.report;

import dev.weft.experiment.job.Measurement.ThreadCounts;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * One thread's figures over the tuples of a row. Only counts per instruction are weighted and
 * added; IPCs and other rates come from dividing those sums.
 */
final class ThreadTotals {
  private static final String OCCUPANCY = "occupancy.";
  private static final String STALL = "stall.";

  private final SortedMap<String, Double> perInstruction = new TreeMap<>();
  private double weight;
  private double cpi;
  private double aloneCpi;
  private double regionCovered;
  private boolean starved;

  void add(double tupleWeight, ThreadCounts inMix, ThreadCounts alone) {
    long instructions = Math.max(1, inMix.instructions());
    starved |= inMix.instructions() == 0;
    weight += tupleWeight;
    cpi += tupleWeight * inMix.cpi();
    aloneCpi += tupleWeight * alone.cpiOfFirst(instructions);
    regionCovered +=
        tupleWeight
            * Math.min(1, (double) inMix.instructions() / Math.max(1, alone.instructions()));
    inMix
        .counters()
        .forEach(
            (name, count) ->
                perInstruction.merge(name, tupleWeight * count / instructions, Double::sum));
  }

  /** The weight of the tuples added. */
  double weight() {
    return weight;
  }

  Report.ThreadRow toRow(String workload, Report.@Nullable Spread ipcSpread) {
    SortedMap<String, Double> events = new TreeMap<>();
    SortedMap<String, Double> occupancy = new TreeMap<>();
    SortedMap<String, Double> stalls = new TreeMap<>();
    perInstruction.forEach(
        (name, sum) -> {
          if (name.startsWith(OCCUPANCY)) {
            occupancy.put(name.substring(OCCUPANCY.length()), sum / cpi);
          } else if (name.startsWith(STALL)) {
            stalls.put(name.substring(STALL.length()), sum / weight);
          } else if (name.equals("commitCycles")) {
            stalls.put("none", sum / weight);
          } else {
            events.put(name, 1000 * sum / weight);
          }
        });
    return new Report.ThreadRow(
        workload,
        weight / cpi,
        ipcSpread,
        weight / aloneCpi,
        regionCovered / weight,
        starved,
        events,
        occupancy,
        stalls);
  }
}
