package dev.weft.experiment.search;

import dev.weft.experiment.job.JobResult;
import dev.weft.experiment.plan.Plan;
import dev.weft.experiment.plan.Search;
import dev.weft.experiment.report.Report;
import dev.weft.experiment.report.ReportBuilder;
import dev.weft.experiment.report.SearchReport;
import dev.weft.experiment.report.SearchReport.Finalist;
import dev.weft.experiment.report.SearchReport.SearchRound;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reports a search: the rows of the baseline and the finalists, and how it came to them. */
final class Findings {
  private final Plan plan;
  private final Search search;
  private final Halving halving;
  private final Map<String, JobResult> results;

  Findings(Plan plan, Search search, Halving halving, Map<String, JobResult> results) {
    this.plan = plan;
    this.search = search;
    this.halving = halving;
    this.results = new HashMap<>(results);
    this.results.keySet().retainAll(halving.jobs.keySet());
  }

  Report report() {
    List<String> names = halving.finalists.stream().map(it -> it.variant().policy()).toList();
    List<Finalist> finalists = finalists();
    String best =
        finalists.stream().filter(Finalist::onFront).map(Finalist::name).findFirst().orElse(null);
    SearchReport summary =
        new SearchReport(
            search.objectives(),
            search.constraints().stream().map(Object::toString).toList(),
            search.budget(),
            halving.jobs.size(),
            sweepJobs(),
            search.space(),
            search.candidates().size(),
            halving.rounds,
            halving.isIdle(),
            finalists,
            best);
    return ReportBuilder.build(plan.showing(names), results).with(summary, warnings(summary));
  }

  private List<Finalist> finalists() {
    List<Standing> all = halving.standings;
    return all.stream()
        .sorted(
            Comparator.comparingDouble(Standing::shortfall)
                .thenComparingDouble(it -> -it.gains().get(0)))
        .map(
            it ->
                new Finalist(
                    it.candidate().variant().policy(),
                    it.candidate().policy(),
                    it.candidate().settings(),
                    it.figures().values(),
                    it.unmet(),
                    Ranking.isOnFront(it, all)))
        .sorted(Comparator.comparing(it -> !it.onFront()))
        .toList();
  }

  /** A sweep knows no constraint, so it would run the designs that their area rules out. */
  private @Nullable Long sweepJobs() {
    Workset work = halving.work;
    Search.SearchSpace space = search.space();
    double designs =
        (double) (search.candidates().size() + space.excluded())
            * space.combinations()
            / space.examined();
    return work == null ? null : Math.round(halving.jobsOfBaseline + designs * work.planned());
  }

  private List<String> warnings(SearchReport summary) {
    List<String> warnings = new ArrayList<>();
    Search.SearchSpace space = search.space();
    if (space.refused() > 0) {
      warnings.add(
          "The search skipped %s of its combinations, which validation refuses, such as %s"
              .formatted(space.refused(), space.firstRefusal()));
    }
    int failed = summary.rounds().stream().mapToInt(SearchRound::failed).sum();
    if (failed > 0) {
      warnings.add(
          "The search dropped %s of its candidates for want of a result, not on merit: %s"
              .formatted(failed, firstFailure()));
    }
    Workset work = halving.work;
    if (work != null && !isWhole(work) && !summary.rounds().isEmpty()) {
      warnings.add(
          "Jobs of the baseline failed, so the search compares designs on only the %s tuples that it ran."
              .formatted(work.size()));
    }
    if (summary.finished() && summary.best() == null) {
      warnings.add(
          summary.rounds().isEmpty()
              ? "The search could not begin, as the baseline lacks the figures that it needs."
              : "No design that was measured in full meets the constraints; loosen them or raise the budget.");
    }
    return warnings.stream().map(text -> text.replaceAll("\\p{Cc}+", " ")).toList();
  }

  private boolean isWhole(Workset work) {
    return work.size() == work.planned()
        && work.first(work.size(), plan).size() == plan.mixes().size();
  }

  private String firstFailure() {
    return halving.jobs.keySet().stream()
        .skip(halving.jobsOfBaseline)
        .map(results::get)
        .filter(Objects::nonNull)
        .map(JobResult::failure)
        .filter(Objects::nonNull)
        .findFirst()
        .orElse("a stored job lacks the counters for energy.");
  }
}
