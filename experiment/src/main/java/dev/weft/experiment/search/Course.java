package dev.weft.experiment.search;

import dev.weft.experiment.job.Job;
import dev.weft.experiment.job.JobResult;
import dev.weft.experiment.plan.Plan;
import dev.weft.experiment.plan.Planner;
import dev.weft.experiment.plan.Search;
import dev.weft.experiment.report.Report;
import dev.weft.experiment.report.ReportBuilder;
import java.util.Map;
import java.util.Set;

/** What follows from a plan and its results so far, whether it sweeps or searches. */
public sealed interface Course {
  /** Looks at a plan in the light of some results, by job id, which must not change meanwhile. */
  static Course of(Plan plan, Map<String, JobResult> results) {
    Search search = plan.search();
    return search == null ? new Sweeping(plan, results) : new Searching(plan, search, results);
  }

  /**
   * Returns, by id and in a fixed order, every job that can be named yet, finished or not. More
   * results only add jobs. The experiment is over when each has a result.
   */
  Map<String, Job> jobs();

  /** Returns the ids of those jobs whose results can add others. */
  Set<String> prerequisites();

  /** Tells whether no further result can add a job. */
  boolean allJobsKnown();

  /** Returns a bound on the number of jobs in the end. */
  long mostJobs();

  /** Returns the report. Rows that lack some results are marked partial. */
  Report report();

  /** A plan that runs every variant. */
  record Sweeping(Plan plan, Map<String, JobResult> results) implements Course {
    @Override
    public Map<String, Job> jobs() {
      return Planner.jobs(plan, results);
    }

    @Override
    public Set<String> prerequisites() {
      return new Planner(plan, results).prerequisites();
    }

    @Override
    public boolean allJobsKnown() {
      return new Planner(plan, results).allJobsKnown();
    }

    @Override
    public long mostJobs() {
      return plan.maxJobs();
    }

    @Override
    public Report report() {
      return ReportBuilder.build(plan, results);
    }
  }

  /** A plan with a search. */
  final class Searching implements Course {
    private final Halving halving;
    private final Findings findings;

    private Searching(Plan plan, Search search, Map<String, JobResult> results) {
      halving = new Halving(plan, search, results);
      findings = new Findings(plan, search, halving, results);
    }

    @Override
    public Map<String, Job> jobs() {
      return halving.jobs;
    }

    /** The last round's too: a retry can turn one of them into a job of an earlier round. */
    @Override
    public Set<String> prerequisites() {
      return halving.jobs.keySet();
    }

    @Override
    public boolean allJobsKnown() {
      return halving.allJobsKnown;
    }

    @Override
    public long mostJobs() {
      return halving.mostJobs;
    }

    @Override
    public Report report() {
      return findings.report();
    }
  }
}
