package dev.weft.experiment.choice;

import dev.weft.experiment.report.Report.ThreadRow;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;

/** What describes a thread: how its program behaves alone, and what the mix does to it. */
enum Statistic {
  L1D_ACCESSES("l1dAccesses", (inMix, alone) -> events(alone, "l1d.accesses")),
  FP_REGISTER_USE(
      "fpRegisterUse",
      (inMix, alone) -> events(alone, "registerReads.fp") + events(alone, "registerWrites.fp")),
  ELIDED("elided", (inMix, alone) -> events(inMix, "elided")),
  IPC("relativeIpc", (inMix, alone) -> inMix.ipc() / inMix.aloneIpc()),
  FETCH_RATE("relativeFetchRate", relative(run -> perCycle(run, "fetched"))),
  ISSUE_RATE("relativeIssueRate", relative(run -> perCycle(run, "issued"))),
  PREDICTOR_ACCURACY("relativePredictorAccuracy", relative(Statistic::accuracy)),
  IQ_OCCUPANCY("relativeIqOccupancy", relative(run -> occupancy(run, "iq"))),
  ROB_OCCUPANCY("relativeRobOccupancy", relative(run -> occupancy(run, "rob"))),
  L1D_MISS_RATE("relativeL1dMissRate", relative(run -> missRate(run, "l1d"))),
  L2_MISS_RATE("relativeL2MissRate", relative(run -> missRate(run, "l2")));

  /** Added to both sides of a ratio, as a program may never miss when it is alone. */
  private static final double FLOOR = 0.001;

  final String key;
  private final ToDoubleBiFunction<ThreadRow, ThreadRow> formula;

  Statistic(String key, ToDoubleBiFunction<ThreadRow, ThreadRow> formula) {
    this.key = key;
    this.formula = formula;
  }

  /** NaN if a counter is missing. */
  double of(ThreadRow inMix, ThreadRow alone) {
    return formula.applyAsDouble(inMix, alone);
  }

  private static ToDoubleBiFunction<ThreadRow, ThreadRow> relative(
      ToDoubleFunction<ThreadRow> figure) {
    return (inMix, alone) ->
        (figure.applyAsDouble(inMix) + FLOOR) / (figure.applyAsDouble(alone) + FLOOR);
  }

  private static double events(ThreadRow run, String counter) {
    return run.perKiloInstruction().getOrDefault(counter, Double.NaN) / 1000;
  }

  private static double perCycle(ThreadRow run, String counter) {
    return events(run, counter) * run.ipc();
  }

  private static double occupancy(ThreadRow run, String structure) {
    return run.occupancy().getOrDefault(structure, Double.NaN);
  }

  private static double accuracy(ThreadRow run) {
    return 1 - share(events(run, "mispredictions"), events(run, "branches") + events(run, "jumps"));
  }

  private static double missRate(ThreadRow run, String cache) {
    return share(events(run, cache + ".misses"), events(run, cache + ".accesses"));
  }

  private static double share(double part, double whole) {
    return whole == 0 ? 0 : part / whole;
  }
}
