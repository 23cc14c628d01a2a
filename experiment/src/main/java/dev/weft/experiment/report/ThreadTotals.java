package dev.weft.experiment.report;

import dev.weft.experiment.job.Measurement.ThreadCounts;
import org.jspecify.annotations.Nullable;

/**
 * One thread's figures over the tuples of a row. Only counts per instruction are weighted and
 * added; IPCs and other rates come from dividing those sums.
 */
final class ThreadTotals {
  private final WeightedCounts perInstruction = new WeightedCounts();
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
    perInstruction.add(inMix.counters(), tupleWeight, instructions);
  }

  /** The weight of the tuples added. */
  double weight() {
    return weight;
  }

  Report.ThreadRow toRow(String workload, Report.@Nullable Spread ipcSpread) {
    return new Report.ThreadRow(
        workload,
        weight / cpi,
        ipcSpread,
        weight / aloneCpi,
        regionCovered / weight,
        starved,
        perInstruction.eventsPerThousand(weight),
        perInstruction.occupancies(cpi),
        perInstruction.stalls(weight),
        perInstruction.cycleShares(cpi));
  }
}
