package dev.weft.experiment.markov;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the Markov model of the rename file predicts.
 *
 * @param variant {@code absorption} or {@code drop}
 */
public record MarkovReport(String variant, List<MarkovCase> cases, List<String> warnings) {

  /**
   * One set of threads on one machine. Rates that were given have no mix, policy or IPC.
   *
   * @param sweep each swept key's value, the cap aside
   * @param caps ascending. A cap of the whole pool, which is no cap, is always there
   * @param recommendedCap of those, the one with the most predicted IPC, or failing that throughput
   * @param gain that figure over the one with no cap, less 1
   * @param bestSimulatedCap of those, the one with the most simulated IPC
   */
  public record MarkovCase(
      @Nullable String mix,
      @Nullable String policy,
      Map<String, Object> sweep,
      int pool,
      int width,
      List<ThreadRates> threads,
      List<CapRow> caps,
      int recommendedCap,
      double gain,
      @Nullable Integer bestSimulatedCap) {}

  /**
   * One thread's inputs.
   *
   * @param arrival registers asked for in a cycle
   * @param release the chance that a held register is freed in a cycle
   * @param instructionsPerRegister instructions committed for each register taken
   */
  public record ThreadRates(
      @Nullable String workload,
      double arrival,
      double release,
      @Nullable Double instructionsPerRegister) {}

  /** The model beside the simulation, which is absent unless all its jobs succeeded. */
  public record CapRow(int cap, CapFigures model, @Nullable CapFigures simulated) {}

  /**
   * Figures by thread, and their sums.
   *
   * @param occupancy the mean integer rename registers held
   * @param throughput those released in a cycle
   */
  public record CapFigures(
      List<Double> occupancy,
      List<Double> throughput,
      double totalThroughput,
      @Nullable List<Double> ipc,
      @Nullable Double totalIpc) {

    static CapFigures of(
        List<Double> occupancy, List<Double> throughput, @Nullable List<Double> ipc) {
      return new CapFigures(
          occupancy, throughput, sum(throughput), ipc, ipc == null ? null : sum(ipc));
    }

    /** What a cap is chosen by. */
    double score() {
      return totalIpc == null ? totalThroughput : totalIpc;
    }

    private static double sum(List<Double> values) {
      return values.stream().reduce(0.0, Double::sum);
    }
  }
}
