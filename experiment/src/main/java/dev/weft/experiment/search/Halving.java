package dev.weft.experiment.search;

import dev.weft.experiment.job.Job;
import dev.weft.experiment.job.JobResult;
import dev.weft.experiment.plan.Plan;
import dev.weft.experiment.plan.Planner;
import dev.weft.experiment.plan.Search;
import dev.weft.experiment.plan.Search.Candidate;
import dev.weft.experiment.report.Figures;
import dev.weft.experiment.report.SearchReport.SearchRound;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Replays a search from its plan and the results so far. The baseline runs in full, and then each
 * round begins when every job before it has ended. A result that it has not asked for is never
 * read, so neither a cache nor the order of arrival can change its course.
 */
final class Halving {
  final Map<String, Job> jobs = new LinkedHashMap<>();
  final List<SearchRound> rounds = new ArrayList<>();

  /** Those of the last round, once it has begun. */
  List<Candidate> finalists = List.of();

  /** Of the finalists and the baseline, once the last round has ended. */
  List<Standing> standings = List.of();

  /** Known once the baseline has run. */
  @Nullable Workset work;

  int jobsOfBaseline;
  long mostJobs;
  boolean allJobsKnown;

  private final Plan plan;
  private final Search search;
  private final Map<String, JobResult> results;
  private final Planner planner;

  Halving(Plan plan, Search search, Map<String, JobResult> results) {
    this.plan = plan;
    this.search = search;
    this.results = results;
    this.planner = new Planner(plan, results);
    jobs.putAll(Planner.jobs(plan, results));
    mostJobs = plan.maxJobs();
    if (isIdle()) {
      jobsOfBaseline = jobs.size();
      Workset all = Workset.of(plan, planner, search.seed());
      work = all;
      baselineOver(all).ifPresentOrElse(it -> runRounds(all, it), () -> allJobsKnown = true);
    }
    mostJobs = allJobsKnown ? jobs.size() : mostJobs;
  }

  /** Tells whether every job that has been named has ended. */
  boolean isIdle() {
    return results.keySet().containsAll(jobs.keySet());
  }

  private Optional<Figures> baselineOver(Workset all) {
    return Figures.over(plan, results, all.first(all.size(), plan))
        .apply(plan.firstOfBaseline())
        .filter(figures -> figures.values().keySet().containsAll(search.figures()));
  }

  private void runRounds(Workset all, Figures baseline) {
    Schedule schedule =
        Schedule.fitting(
            search.budget() - jobs.size(),
            search.candidates().size(),
            search.leastFinalists(),
            all.size());
    mostJobs = jobs.size() + schedule.jobs();
    List<Candidate> ranked = search.candidates();
    int done = 0;
    for (Schedule.Step step : schedule.steps()) {
      List<Candidate> entered = ranked.stream().limit(step.candidates()).toList();
      int before = jobs.size();
      addJobs(entered, all.units().subList(done, step.tuples()));
      done = step.tuples();
      allJobsKnown = done == all.size();
      finalists = allJobsKnown ? entered : finalists;
      var part = all.first(done, plan);
      int added = jobs.size() - before;
      if (!isIdle()) {
        rounds.add(new SearchRound(entered.size(), done, part.size(), added, 0));
        return;
      }
      Judge judge = new Judge(plan, search, results, part, baseline);
      List<Standing> judged =
          new ArrayList<>(entered.stream().flatMap(it -> judge.standing(it).stream()).toList());
      int failed = entered.size() - judged.size();
      rounds.add(new SearchRound(entered.size(), done, part.size(), added, failed));
      if (allJobsKnown) {
        Candidate own = new Candidate(plan.baseline(), new TreeMap<>(), plan.firstOfBaseline());
        judged.add(0, judge.standing(own).orElseThrow());
        standings = judged;
      } else {
        ranked = Ranking.bestFirst(judged).stream().map(Standing::candidate).toList();
      }
    }
  }

  private void addJobs(List<Candidate> candidates, List<Workset.Unit> units) {
    for (Workset.Unit unit : units) {
      for (Candidate candidate : candidates) {
        Job job = planner.mixJob(unit.mix(), candidate.variant(), unit.tuple());
        jobs.putIfAbsent(job.id(), job);
      }
    }
  }
}
