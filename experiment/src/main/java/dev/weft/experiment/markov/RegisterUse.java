package dev.weft.experiment.markov;

import dev.weft.experiment.job.Core;
import dev.weft.experiment.job.JobResult;
import dev.weft.experiment.job.Measurement.ThreadCounts;
import dev.weft.experiment.job.Profile;
import dev.weft.experiment.plan.Planner;
import java.util.List;
import java.util.Optional;

/**
 * A workload's integer rename registers when it runs alone. Each figure is a count per committed
 * instruction, weighted over its regions.
 *
 * @param taken wrong paths included; as many are released
 * @param held summed over cycles
 */
record RegisterUse(double cycles, double taken, double held) {
  static final String TAKEN = "renamed.int";
  static final String HELD = "intRegisters";

  /** Gives nothing unless the alone run of every region has succeeded. */
  static Optional<RegisterUse> of(String workload, Core core, Planner planner) {
    List<ThreadCounts> runs =
        planner.aloneResults(core, workload).stream()
            .flatMap(result -> result.map(JobResult::measurement).stream())
            .map(run -> run.threads().get(0))
            .toList();
    return planner
        .profile(workload)
        .map(Profile::regions)
        .filter(regions -> regions.size() == runs.size())
        .map(regions -> weigh(regions, runs));
  }

  private static RegisterUse weigh(List<Profile.Region> regions, List<ThreadCounts> runs) {
    double cycles = 0;
    double taken = 0;
    double held = 0;
    for (int i = 0; i < runs.size(); i++) {
      ThreadCounts run = runs.get(i);
      double weight = regions.get(i).weight() / Math.max(1, run.instructions());
      cycles += weight * run.cycles();
      taken += weight * run.counters().getOrDefault(TAKEN, 0L);
      held += weight * run.counters().getOrDefault("occupancy." + HELD, 0L);
    }
    return new RegisterUse(cycles, taken, held);
  }
}
