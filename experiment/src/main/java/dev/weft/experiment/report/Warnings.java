package dev.weft.experiment.report;

import static dev.weft.experiment.report.TableFormat.label;

import dev.weft.experiment.job.Core;
import dev.weft.experiment.job.JobResult;
import dev.weft.experiment.job.Measurement;
import dev.weft.experiment.job.Profile;
import dev.weft.experiment.plan.Plan;
import dev.weft.experiment.plan.Plan.Variant;
import dev.weft.experiment.plan.Planner;
import dev.weft.experiment.report.Report.Row;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Finds the reasons to distrust a report's figures, each said once however many rows it touches.
 */
final class Warnings {
  private static final double LOW_REGION_COVERAGE = 0.25;
  private static final double UNLIKELY = 0.05;
  private static final int MAX_FAILURES_SHOWN = 20;

  /** The C library tries these at start-up and manages without them. */
  private static final Set<String> HARMLESS_CALLS =
      Set.of("rseq", "riscv_hwprobe", "set_robust_list");

  private final Plan plan;
  private final Planner planner;
  private final Map<String, JobResult> results;
  private final Set<String> warnings = new LinkedHashSet<>();

  /** For each cause of failure, the first job that it struck. */
  private final Map<String, String> failures = new LinkedHashMap<>();

  Warnings(Plan plan, Planner planner, Map<String, JobResult> results) {
    this.plan = plan;
    this.planner = planner;
    this.results = results;
  }

  List<String> about(List<Row> rows, EnergyAccounts accounts) {
    warnings.addAll(plan.warnings());
    plan.workloads().keySet().forEach(this::checkWorkload);
    checkFailures(rows);
    checkSettling(rows);
    checkThreads(rows);
    checkCompany();
    checkWindows(rows);
    accounts.warnings().forEach(warning -> warn("%s", warning));
    return List.copyOf(warnings);
  }

  private void checkWorkload(String name) {
    Profile profile = planner.profile(name).orElse(null);
    if (profile == null) {
      return;
    }
    if (profile.exitCode() != 0) {
      String said = lastLine(profile.stderr().isBlank() ? profile.stdout() : profile.stderr());
      warn(
          "Workload %s exited with code %d after %,d instructions%s. Check its arguments and files.",
          name,
          profile.exitCode(),
          profile.instructions(),
          said.isEmpty() ? "" : ", saying \"" + said + "\"");
    }
    if (plan.imported().containsKey(name)) {
      checkImported(name, profile);
    } else if (profile.instructions() < plan.sampling().interval()) {
      warn(
          "Workload %s runs %,d instructions, less than one interval, so it is measured whole and"
              + " from cold caches.",
          name, profile.instructions());
    }
    SortedSet<String> refused = new TreeSet<>(profile.unsupportedSystemCalls().keySet());
    refused.removeAll(HARMLESS_CALLS);
    if (!refused.isEmpty()) {
      warn(
          "Workload %s made unsupported system calls, which returned ENOSYS: %s.",
          name, String.join(", ", refused));
    }
  }

  /** Too short an interval breaks no rule, but it crowds the points into the program's start. */
  private void checkImported(String name, Profile profile) {
    Profile.Region last = profile.regions().get(profile.regions().size() - 1);
    double reach = (double) (last.start() + last.length()) / profile.instructions();
    if (plan.sampling().none()) {
      warn("Workload %s runs whole, as sampling is none; its simpoints are not used.", name);
    } else if (reach <= 0.5 && StrictMath.pow(reach, profile.regions().size()) < UNLIKELY) {
      warn(
          "The simpoints of workload %s all lie in the first %.0f%% of its %,d instructions. Check"
              + " simpoints.interval, and that the files were made for this program and input.",
          name, Math.ceil(100 * reach), profile.instructions());
    }
  }

  private void checkFailures(List<Row> rows) {
    List<Core> references = plan.variants().stream().map(Variant::alone).distinct().toList();
    for (String name : plan.workloads().keySet()) {
      noteFailure("Profiling " + name, planner.result(planner.profileJob(name)));
      for (Core reference : references) {
        for (Optional<JobResult> result : planner.aloneResults(reference, name)) {
          noteFailure("An alone run of " + name, result);
        }
      }
    }
    for (Row row : rows) {
      for (Report.TupleRun tuple : row.tuples()) {
        noteFailure("A job of " + label(row), Optional.ofNullable(results.get(tuple.job())));
      }
    }
    failures.entrySet().stream()
        .limit(MAX_FAILURES_SHOWN)
        .forEach(failure -> warn("%s failed: %s", failure.getValue(), failure.getKey()));
    if (failures.size() > MAX_FAILURES_SHOWN) {
      warn("Jobs failed for %d more causes.", failures.size() - MAX_FAILURES_SHOWN);
    }
    long partial = rows.stream().filter(Row::partial).count();
    if (partial > 0) {
      warn(
          "%d of %d rows are partial, because jobs failed or have not run. The summary leaves them"
              + " out.",
          partial, rows.size());
    }
  }

  private void noteFailure(String what, Optional<JobResult> result) {
    result.map(JobResult::failure).ifPresent(cause -> failures.putIfAbsent(cause, what));
  }

  private void checkCompany() {
    List<RareCompany> cases = RareCompany.in(plan, planner);
    if (!cases.isEmpty()) {
      RareCompany worst = cases.get(0);
      warn(
          "In %d of %d mixes a rare phase weighs far too much. In mix %s, %.0f%% of the figures of %s"
              + " are from beside a phase that takes %.1f%% of the time of %s. Raise sampling.tuples.",
          cases.size(),
          plan.mixes().size(),
          worst.mix(),
          100 * worst.met(),
          worst.thread(),
          100 * worst.due(),
          worst.other());
    }
  }

  private void checkWindows(List<Row> rows) {
    Set<String> named = new HashSet<>();
    for (Row row : rows) {
      for (Report.ThreadRow thread : row.threads()) {
        Optional<String> shortfall = WindowFigures.shortfall(thread);
        if (shortfall.isPresent() && named.add(thread.workload())) {
          warn(
              "Workload %s ran mostly without register windows in %s: %s. Those frames ran with"
                  + " their own saves, so the result is right but shows little of the windows.",
              thread.workload(), label(row), shortfall.get());
        }
      }
    }
  }

  private void checkSettling(List<Row> rows) {
    Map<String, Long> needs = new LinkedHashMap<>();
    for (Variant variant : plan.variants()) {
      variant
          .settleNeeded()
          .values()
          .forEach(need -> needs.merge(variant.policy(), need, Math::max));
    }
    if (plan.sampling().none()) {
      rows.forEach(row -> checkWholeRun(row, needs.getOrDefault(row.policy(), 0L)));
      return;
    }
    needs.forEach(
        (policy, need) -> {
          if (plan.sampling().settle() < need) {
            warn(
                "sampling.settle is too short for %s: it has %,d cycles to adapt and needs about"
                    + " %,d.",
                policy, plan.sampling().settle(), need);
          }
        });
  }

  /** Whole programs get no settling, so the run itself must be long enough to adapt in. */
  private void checkWholeRun(Row row, long need) {
    for (Report.TupleRun tuple : row.tuples()) {
      JobResult result = results.get(tuple.job());
      Measurement run = result == null ? null : result.measurement();
      if (run != null && run.threads().size() > 1 && run.cycles() < need) {
        warn(
            "Mix %s is too short for %s to settle: it needs about %,d cycles.",
            row.mix(), row.policy(), need);
      }
    }
  }

  private void checkThreads(List<Row> rows) {
    Map<String, List<Row>> byMix =
        rows.stream()
            .filter(row -> !row.threads().isEmpty())
            .collect(Collectors.groupingBy(Row::mix, LinkedHashMap::new, Collectors.toList()));
    for (List<Row> ofMix : byMix.values()) {
      for (int thread = 0; thread < ofMix.get(0).threads().size(); thread++) {
        checkThread(ofMix, thread);
      }
    }
  }

  private void checkThread(List<Row> ofMix, int thread) {
    Function<Row, Report.ThreadRow> own = row -> row.threads().get(thread);
    String name = "Thread " + thread + " (" + own.apply(ofMix.get(0)).workload() + ")";
    ofMix.stream()
        .filter(row -> own.apply(row).starved())
        .findFirst()
        .ifPresent(
            row ->
                warn(
                    "%s starved in %s: in some job it committed nothing, which counts as one"
                        + " instruction.",
                    name, label(row)));
    Row least =
        Collections.min(ofMix, Comparator.comparingDouble(row -> own.apply(row).regionCovered()));
    double covered = own.apply(least).regionCovered();
    if (covered < LOW_REGION_COVERAGE) {
      warn(
          "%s covers only %.1f%% of its regions in %s. \"stop: all\" would measure all of them.",
          name, Math.floor(1000 * covered) / 10, label(least));
    }
  }

  private static String lastLine(String output) {
    String line = output.strip().lines().reduce("", (earlier, later) -> later);
    return line.length() > 200 ? line.substring(0, 200) + "..." : line;
  }

  /** Guest output and symbol names end up here, and must not drive the user's terminal. */
  private void warn(String format, Object... values) {
    warnings.add(String.format(Locale.ROOT, format, values).replaceAll("\\p{Cc}+", " "));
  }
}
