package dev.weft.experiment.report;

import dev.weft.experiment.job.Core;
import dev.weft.experiment.job.JobResult;
import dev.weft.experiment.job.Measurement;
import dev.weft.experiment.job.Measurement.ThreadCounts;
import dev.weft.experiment.job.Profile;
import dev.weft.experiment.plan.Planner;
import java.util.List;
import java.util.Optional;

/** The figures of a workload with the core to itself. */
public final class AloneRuns {
  private AloneRuns() {}

  /** Weighs its regions as a report weighs tuples. Empty unless every region has a result. */
  public static Optional<Report.ThreadRow> of(Planner planner, Core reference, String workload) {
    List<Profile.Region> regions = planner.regions(workload);
    List<Optional<JobResult>> results = planner.aloneResults(reference, workload);
    ThreadTotals totals = new ThreadTotals();
    for (int region = 0; region < regions.size(); region++) {
      Optional<Measurement> run = results.get(region).map(JobResult::measurement);
      if (run.isEmpty()) {
        return Optional.empty();
      }
      ThreadCounts counts = run.get().threads().get(0);
      totals.add(regions.get(region).weight(), counts, counts);
    }
    return regions.isEmpty() ? Optional.empty() : Optional.of(totals.toRow(workload, null));
  }
}
