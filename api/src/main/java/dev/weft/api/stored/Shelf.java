package dev.weft.api.stored;

import dev.weft.api.problems.Refusal;
import dev.weft.db.experiments.Documents;
import dev.weft.db.jobs.ExperimentJobs;
import dev.weft.experiment.job.Job;
import dev.weft.experiment.job.JobRecord;
import dev.weft.experiment.job.JobResult;
import dev.weft.experiment.json.Json;
import dev.weft.experiment.plan.Plan;
import dev.weft.experiment.report.Report;
import dev.weft.experiment.report.ReportBuilder;
import dev.weft.experiment.report.ReportFormat;
import dev.weft.experiment.search.Course;
import java.io.InputStream;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.springframework.stereotype.Component;

/** Reads what is kept of an experiment, as that experiment saw it. It checks no one's rights. */
@Component
public class Shelf {
  private final Documents documents;
  private final ExperimentJobs jobs;

  Shelf(Documents documents, ExperimentJobs jobs) {
    this.documents = documents;
    this.jobs = jobs;
  }

  public InputStream spec(UUID experiment) {
    return Gzip.open(documents.spec(experiment).orElseThrow(Shelf::deleted));
  }

  public Plan plan(UUID experiment) {
    return Json.read(Gzip.open(documents.plan(experiment).orElseThrow(Shelf::deleted)), Plan.class);
  }

  /** The plan whose cells are the report's rows. A search chooses those as it goes. */
  public Plan planOfRows(UUID experiment) {
    Plan plan = plan(experiment);
    return plan.search() == null ? plan : plan.showing(report(experiment).policies());
  }

  /** By job id, and without timelines. */
  public Map<String, JobResult> results(UUID experiment) {
    return read(experiment, false);
  }

  /** Only those from which the planner derives jobs. */
  public Map<String, JobResult> prerequisites(UUID experiment) {
    return read(experiment, true);
  }

  /** The gzipped report, if the experiment has ended and the format is one that is kept. */
  public Optional<byte[]> packedReport(UUID experiment, ReportFormat format) {
    return format == ReportFormat.JSON || format == ReportFormat.CSV
        ? documents.report(experiment, ReportBuilder.VERSION, format == ReportFormat.CSV)
        : Optional.empty();
  }

  public Report report(UUID experiment) {
    return packedReport(experiment, ReportFormat.JSON)
        .map(packed -> Json.read(Gzip.open(packed), Report.class))
        .orElseGet(() -> Course.of(plan(experiment), results(experiment)).report());
  }

  public Optional<JobRecord> job(UUID experiment, String id) {
    return jobs.definition(experiment, id)
        .map(
            definition ->
                new JobRecord(
                    id,
                    Json.read(definition, Job.class),
                    jobs.ending(experiment, id).flatMap(Shelf::result).orElse(null)));
  }

  private Map<String, JobResult> read(UUID experiment, boolean onlyPrerequisites) {
    Map<String, JobResult> results = new HashMap<>();
    jobs.readEndings(
        experiment,
        onlyPrerequisites,
        ending -> result(ending).ifPresent(it -> results.put(ending.jobId(), it.withoutEpochs())));
    return results;
  }

  private static Optional<JobResult> result(ExperimentJobs.Ending ending) {
    return Optional.ofNullable(ending.result())
        .map(json -> Json.read(json, JobResult.class))
        .or(
            () ->
                Optional.ofNullable(ending.failure())
                    .map(it -> JobResult.failed(ending.jobId(), it)));
  }

  private static Refusal deleted() {
    return Refusal.notFound("id", "/experiments");
  }
}
