package dev.weft.experiment.markov;

import dev.weft.experiment.job.Core;
import dev.weft.experiment.job.JobResult;
import dev.weft.experiment.markov.MarkovReport.MarkovCase;
import dev.weft.experiment.markov.MarkovReport.ThreadRates;
import dev.weft.experiment.plan.Plan;
import dev.weft.experiment.plan.Planner;
import dev.weft.simcore.analytic.CapRule;
import dev.weft.simcore.analytic.RenameFileModel;
import dev.weft.simcore.setting.BadSettingException;
import dev.weft.simcore.setting.Suggestions;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Puts questions to the rename file's Markov model. What is out of range or too large is refused
 * with a {@link BadSettingException}.
 *
 * @param caps those to solve for; if empty, the ones that a plan sweeps, or else all
 */
public record Markov(CapRule rule, List<Integer> caps) {
  /** The model as published. */
  public static final String DEFAULT_VARIANT = "absorption";

  /** The pool of the paper's cases. */
  public static final int DEFAULT_POOL = 32;

  /** The width of the paper's machine. */
  public static final int DEFAULT_WIDTH = 8;

  /** Stands in for rates yet to be measured, on which the work depends little. */
  private static final ThreadRates TYPICAL = new ThreadRates(null, 2, 0.1, null);

  /** Takes a variant's name as users write it. */
  public static Markov of(String variant, List<Integer> caps) {
    return new Markov(CapRule.named(variant), caps);
  }

  /** Predicts from each thread's rates. */
  public MarkovReport predict(List<Double> arrival, List<Double> release, int pool, int width) {
    if (arrival.size() != release.size()) {
      throw new BadSettingException(
          "there are %s arrival and %s release rates; give one of each for every thread, with a point for decimals."
              .formatted(arrival.size(), release.size()));
    }
    List<ThreadRates> threads =
        IntStream.range(0, arrival.size())
            .mapToObj(i -> new ThreadRates(null, arrival.get(i), release.get(i), null))
            .toList();
    MarkovCase answer =
        new Question(threads, pool, width, rule, caps)
            .answer(null, null, Map.of(), cap -> Optional.empty());
    return new MarkovReport(rule.id(), List.of(answer), List.of());
  }

  /**
   * Predicts for each of a plan's mixes, beside whichever caps it has simulated. The results should
   * include those of {@link #aloneRuns}; failing that the plan's own are used, with a warning.
   */
  public MarkovReport predict(Plan plan, Map<String, JobResult> results) {
    checkSize(plan);
    Measured measured = new Measured(plan, results);
    List<MarkovCase> cases = new ArrayList<>();
    for (CapSweep sweep : CapSweep.in(plan)) {
      for (Plan.Mix mix : plan.mixes()) {
        measured
            .rates(mix, sweep)
            .map(
                rates ->
                    question(rates, sweep)
                        .answer(
                            mix.name(),
                            sweep.first().policy(),
                            sweep.otherSweptValues(),
                            cap -> measured.simulated(mix, sweep, cap)))
            .ifPresent(cases::add);
      }
    }
    return new MarkovReport(rule.id(), cases, measured.warnings());
  }

  /** Refuses a plan with a mix that is too large for the model, before anything is run. */
  public void checkSize(Plan plan) {
    for (CapSweep sweep : CapSweep.in(plan)) {
      plan.mixes().forEach(mix -> checkedWork(mix, sweep));
    }
  }

  /** Also refuses a plan whose mixes together are more work than one may be. */
  public void checkTotalSize(Plan plan) {
    double work = 0;
    for (CapSweep sweep : CapSweep.in(plan)) {
      work += plan.mixes().stream().mapToDouble(mix -> checkedWork(mix, sweep)).sum();
      if (work > RenameFileModel.MOST_WORK) {
        throw new BadSettingException(
            "the experiment's mixes and machines are together past the limit on work; ask for one"
                + " mix or fewer caps.");
      }
    }
  }

  /** Returns a plan with only the named mix, or as it is if none is named. */
  public static Plan narrowed(Plan plan, @Nullable String mix) {
    if (mix == null) {
      return plan;
    }
    List<String> names = plan.mixes().stream().map(Plan.Mix::name).toList();
    Plan.Mix only = plan.mixes().get(names.indexOf(Suggestions.require("mix", mix, names)));
    var workloads = new TreeMap<>(plan.workloads());
    workloads.keySet().retainAll(only.threads());
    return plan.with(workloads, List.of(only), plan.variants());
  }

  /** Tells whether a plan simulates any cap, to set beside the model. */
  public static boolean simulatesCaps(Plan plan) {
    return CapSweep.in(plan).stream().anyMatch(sweep -> !sweep.caps().isEmpty());
  }

  /** Returns a plan of the alone runs that give a plan's rates and are not among the results. */
  public static Plan aloneRuns(Plan plan, Map<String, JobResult> results) {
    Set<Core> cores = new LinkedHashSet<>();
    for (CapSweep sweep : CapSweep.in(plan)) {
      for (int threads :
          plan.mixes().stream().map(mix -> mix.threads().size()).distinct().toList()) {
        cores.add(sweep.aloneWith(sweep.pool(threads)));
        cores.add(sweep.aloneWith(sweep.amplePool(threads)));
      }
    }
    Planner planner = new Planner(plan, results);
    cores.removeIf(
        core ->
            plan.workloads().keySet().stream()
                .allMatch(name -> RegisterUse.of(name, core, planner).isPresent()));
    List<Plan.Variant> variants =
        cores.stream()
            .map(
                core ->
                    new Plan.Variant(
                        plan.baseline(),
                        plan.firstOfBaseline().preset(),
                        new TreeMap<>(),
                        core,
                        core,
                        new TreeMap<>()))
            .toList();
    return variants.isEmpty()
        ? plan.with(new TreeMap<>(), List.of(), plan.variants())
        : plan.with(plan.workloads(), List.of(), variants);
  }

  private double checkedWork(Plan.Mix mix, CapSweep sweep) {
    try {
      return question(Collections.nCopies(mix.threads().size(), TYPICAL), sweep).checkedWork();
    } catch (BadSettingException e) {
      throw new BadSettingException("mix " + mix.name() + ": " + e.getMessage());
    }
  }

  private Question question(List<ThreadRates> threads, CapSweep sweep) {
    List<Integer> swept = sweep.caps().size() > 1 ? sweep.caps() : List.of();
    return new Question(
        threads, sweep.pool(threads.size()), sweep.width(), rule, caps.isEmpty() ? swept : caps);
  }
}
