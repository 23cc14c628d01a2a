package dev.weft.experiment.choice;

import dev.weft.experiment.choice.MixChoice.MixSet;
import dev.weft.experiment.job.JobResult;
import dev.weft.experiment.plan.Plan;
import dev.weft.experiment.plan.Plan.Variant;
import dev.weft.experiment.plan.Planner;
import dev.weft.experiment.report.AloneRuns;
import dev.weft.experiment.report.Report.Row;
import dev.weft.experiment.report.Report.ThreadRow;
import dev.weft.experiment.report.ReportBuilder;
import dev.weft.simcore.setting.BadSettingException;
import dev.weft.simcore.setting.Suggestions;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Chooses mixes by the method of Oehmke, "The Virtual Context Architecture", section 4.2.2. What
 * can be refused without results is refused at once, before anything is simulated.
 */
public final class MixChooser {
  private static final int MOST_NAMED = 5;
  private static final double LARGE_ERROR = 0.05;

  /** Words the refusal of an option as the command line or the REST API does. */
  public interface Blame {
    /** The option is {@code policy}, {@code at} or {@code count}; or empty for the experiment. */
    <T> T check(String option, Supplier<T> use);
  }

  private final Plan plan;
  private final Variant variant;
  private final @Nullable Integer count;
  private final Blame blame;

  /**
   * Checks the options against the plan.
   *
   * @param policy by default the baseline
   * @param at swept values as {@code key=value}; the first point that has them all is taken
   * @param count for each number of threads; by default the BIC decides
   */
  public MixChooser(
      Plan whole, @Nullable String policy, List<String> at, @Nullable Integer count, Blame blame) {
    this.count = count;
    this.blame = blame;
    List<Variant> ofPolicy = blame.check("policy", () -> variantsOf(whole, policy));
    variant = blame.check("at", () -> firstAt(ofPolicy, at));
    // The baseline stays, since the tuples are drawn by its alone runs.
    plan = whole.with(whole.workloads(), whole.mixes(), withBaseline(whole, variant));
    checkEnough(byThreads(plan.mixes(), mix -> mix.threads().size()), "");
  }

  /** Returns the part of the plan whose results are needed. */
  public Plan plan() {
    return plan;
  }

  /** Chooses among the mixes that have whole results, given those by job id. */
  public MixChoice choose(Map<String, JobResult> results) {
    Planner planner = new Planner(plan, results);
    Map<String, ThreadRow> alone = new HashMap<>();
    for (String name : plan.workloads().keySet()) {
      AloneRuns.of(planner, variant.alone(), name).ifPresent(run -> alone.put(name, run));
    }
    List<Row> usable = new ArrayList<>();
    List<String> leftOut = new ArrayList<>();
    for (Row row : ReportBuilder.rowsOf(plan, results, variant)) {
      if (row.partial()
          || row.starved()
          || !row.threads().stream().map(ThreadRow::workload).allMatch(alone::containsKey)) {
        leftOut.add(row.mix());
      } else {
        usable.add(row);
      }
    }
    Collection<List<Row>> groups = byThreads(usable, row -> row.threads().size());
    checkEnough(groups, " with whole results and no starved thread");
    List<MixSet> sets =
        groups.stream()
            .map(rows -> new Candidates(rows, name -> Objects.requireNonNull(alone.get(name))))
            .map(candidates -> candidates.choose(count))
            .toList();
    return new MixChoice(
        variant.policy(), variant.sweep(), sets, ChoiceText.yaml(sets), warnings(leftOut, sets));
  }

  private void checkEnough(Collection<? extends List<?>> groups, String which) {
    int most = groups.stream().mapToInt(List::size).max().orElse(0);
    refuseIf(
        most < 2,
        "",
        "choosing needs two mixes or more with the same number of threads, and the experiment has "
            + most
            + which
            + ".");
    refuseIf(
        count != null && (count < 1 || count > most),
        "count",
        count
            + " is out of range; use 1 to "
            + most
            + ", the most mixes of one number of threads"
            + which
            + ".");
  }

  private void refuseIf(boolean wrong, String option, String message) {
    if (wrong) {
      blame.check(
          option,
          () -> {
            throw new BadSettingException(message);
          });
    }
  }

  private static List<String> warnings(List<String> leftOut, List<MixSet> sets) {
    List<String> warnings = new ArrayList<>();
    if (!leftOut.isEmpty()) {
      int more = leftOut.size() - MOST_NAMED;
      warnings.add(
          "Left out, as a job has no result or a thread starved: "
              + leftOut.stream().limit(MOST_NAMED).collect(Collectors.joining(", "))
              + (more > 0 ? " and " + more + " more." : "."));
    }
    for (MixSet set : sets) {
      double error = Math.abs(set.weightedThroughput() / set.meanThroughput() - 1);
      if (error > LARGE_ERROR) {
        warnings.add(
            String.format(
                Locale.ROOT,
                "The chosen %d-thread mixes miss the mean throughput by %.0f%%. Try a higher count.",
                set.threads(),
                100 * error));
      }
    }
    return warnings;
  }

  private static List<Variant> variantsOf(Plan plan, @Nullable String policy) {
    List<String> known = plan.variants().stream().map(Variant::policy).distinct().toList();
    String name = policy == null ? plan.baseline() : Suggestions.require("policy", policy, known);
    return plan.variants().stream().filter(each -> each.policy().equals(name)).toList();
  }

  private static Variant firstAt(List<Variant> variants, List<String> at) {
    List<Variant> left = variants;
    for (String asked : at) {
      List<String> known = left.stream().flatMap(MixChooser::sweptValues).distinct().toList();
      if (known.isEmpty()) {
        throw new BadSettingException("the experiment has no sweep.");
      }
      String value = Suggestions.require("swept value", asked, known);
      left = left.stream().filter(each -> sweptValues(each).anyMatch(value::equals)).toList();
    }
    return left.get(0);
  }

  private static Stream<String> sweptValues(Variant variant) {
    return variant.sweep().entrySet().stream().map(each -> each.getKey() + "=" + each.getValue());
  }

  private static List<Variant> withBaseline(Plan plan, Variant variant) {
    return Stream.of(plan.firstOfBaseline(), variant).distinct().toList();
  }

  private static <T> Collection<List<T>> byThreads(List<T> mixes, ToIntFunction<T> threads) {
    return mixes.stream()
        .collect(Collectors.groupingBy(threads::applyAsInt, TreeMap::new, Collectors.toList()))
        .values();
  }
}
