package dev.weft.experiment.markov;

import dev.weft.experiment.job.JobResult;
import dev.weft.experiment.markov.MarkovReport.CapFigures;
import dev.weft.experiment.markov.MarkovReport.ThreadRates;
import dev.weft.experiment.plan.Plan;
import dev.weft.experiment.plan.Planner;
import dev.weft.experiment.report.Report;
import dev.weft.experiment.report.Report.ThreadRow;
import dev.weft.experiment.report.ReportBuilder;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** What a plan's results give the model: its inputs, and the figures to set beside it. */
final class Measured {
  private final Planner planner;
  private final Map<RowKey, Report.Row> rows = new HashMap<>();
  private final Set<String> warnings = new LinkedHashSet<>();

  private record RowKey(String mix, String policy, Map<String, Object> sweep) {}

  Measured(Plan plan, Map<String, JobResult> results) {
    planner = new Planner(plan, results);
    // With no cap to compare, the mixes need not have run, and their rows would only be warned of.
    List<Plan.Mix> compared = Markov.simulatesCaps(plan) ? plan.mixes() : List.of();
    Report report =
        ReportBuilder.build(plan.with(plan.workloads(), compared, plan.variants()), results);
    report.rows().forEach(row -> rows.put(new RowKey(row.mix(), row.policy(), row.sweep()), row));
    warnings.addAll(report.warnings());
  }

  /** Gives nothing, and a warning, if some thread has no rates. */
  Optional<List<ThreadRates>> rates(Plan.Mix mix, CapSweep sweep) {
    if (!sweep.otherMechanisms().isEmpty()) {
      warnings.add(
          "The model leaves out %s, which policy %s uses."
              .formatted(String.join(" and ", sweep.otherMechanisms()), sweep.first().policy()));
    }
    int threads = mix.threads().size();
    List<ThreadRates> rates =
        mix.threads().stream().flatMap(name -> rates(name, sweep, threads).stream()).toList();
    return rates.size() == threads ? Optional.of(rates) : Optional.empty();
  }

  Optional<CapFigures> simulated(Plan.Mix mix, CapSweep sweep, int cap) {
    return sweep
        .at(cap, sweep.pool(mix.threads().size()))
        .map(variant -> rows.get(new RowKey(mix.name(), variant.policy(), variant.sweep())))
        .filter(row -> !row.partial())
        .map(row -> figures(row.threads()));
  }

  List<String> warnings() {
    return List.copyOf(warnings);
  }

  /**
   * Demand shows only where the pool never binds. But there a register also waits in a full ROB,
   * which it cannot do in a small pool, so the holding time is taken with the pool being modelled.
   */
  private Optional<ThreadRates> rates(String workload, CapSweep sweep, int threads) {
    Optional<RegisterUse> holding = use(workload, sweep, sweep.pool(threads), "Release");
    Optional<RegisterUse> demand = use(workload, sweep, sweep.amplePool(threads), "Arrival");
    if (holding.isEmpty() || demand.isEmpty() || holding.get().taken() == 0) {
      warnings.add(
          "Mixes with %s are left out: its alone runs have not all succeeded, or renamed nothing."
              .formatted(workload));
      return Optional.empty();
    }
    return Optional.of(
        new ThreadRates(
            workload,
            demand.get().taken() / demand.get().cycles(),
            Math.min(1, holding.get().taken() / holding.get().held()),
            1 / holding.get().taken()));
  }

  private Optional<RegisterUse> use(String workload, CapSweep sweep, int pool, String rate) {
    Optional<RegisterUse> wanted = RegisterUse.of(workload, sweep.aloneWith(pool), planner);
    if (wanted.isPresent()) {
      return wanted;
    }
    Optional<RegisterUse> substitute = RegisterUse.of(workload, sweep.first().alone(), planner);
    if (substitute.isPresent()) {
      warnings.add(
          ("%s rates need alone runs with %s rename registers. The experiment's own stand in, so"
                  + " the model may be far off. Use weft markov, or give the spec alone:"
                  + " per-machine and a policy with set: {registers.intRename: %s}.")
              .formatted(rate, pool, pool));
    }
    return substitute;
  }

  private static CapFigures figures(List<ThreadRow> threads) {
    return CapFigures.of(
        threads.stream().map(it -> it.occupancy().getOrDefault(RegisterUse.HELD, 0.0)).toList(),
        threads.stream()
            .map(
                it ->
                    it.ipc() * it.perKiloInstruction().getOrDefault(RegisterUse.TAKEN, 0.0) / 1000)
            .toList(),
        threads.stream().map(ThreadRow::ipc).toList());
  }
}
