package dev.weft.api.experiments;

import dev.weft.api.dispatch.Planning;
import dev.weft.api.dispatch.StoredResults;
import dev.weft.api.problems.Refusal;
import dev.weft.db.Agenda;
import dev.weft.db.ExperimentJob.Content;
import dev.weft.db.ExperimentJob.Tally;
import dev.weft.db.ExperimentJobRepository;
import dev.weft.db.ExperimentRepository;
import dev.weft.db.StoredExperiment;
import dev.weft.db.StoredExperiment.Heading;
import dev.weft.experiment.blob.BlobStore;
import dev.weft.experiment.blob.Sha256;
import dev.weft.experiment.job.Job;
import dev.weft.experiment.job.JobRecord;
import dev.weft.experiment.job.JobResult;
import dev.weft.experiment.json.Json;
import dev.weft.experiment.plan.Plan;
import dev.weft.experiment.report.Report;
import dev.weft.experiment.report.ReportBuilder;
import dev.weft.experiment.spec.SpecReader;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.Pageable;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Service;

/** What can be done with an experiment. Ids are as the client wrote them. */
@Service
class Experiments {
  private final ExperimentRepository experiments;
  private final ExperimentJobRepository jobs;
  private final Agenda agenda;
  private final Planning planning;
  private final BlobStore blobs;

  Experiments(
      ExperimentRepository experiments,
      ExperimentJobRepository jobs,
      Agenda agenda,
      Planning planning,
      BlobStore blobs) {
    this.experiments = experiments;
    this.jobs = jobs;
    this.agenda = agenda;
    this.planning = planning;
    this.blobs = blobs;
  }

  Experiment submit(byte[] spec) throws IOException {
    Plan plan = SpecReader.read(spec, blobs);
    UUID id = experiments.save(new StoredExperiment(plan.name(), spec, Json.write(plan))).id();
    Experiment queued = get(id.toString());
    planning.wake();
    return queued;
  }

  /** The state is read before the counts, so a final state never comes with stale counts. */
  Experiment get(String id) {
    Heading heading = find(id);
    return Experiment.of(heading, tally(List.of(heading)).get(heading.id()));
  }

  Page<Experiment> list(Pageable page) {
    Page<Heading> headings = experiments.findByOrderByCreatedAtDescIdAsc(page);
    Map<UUID, Tally> tallies = tally(headings.getContent());
    return headings.map(heading -> Experiment.of(heading, tallies.get(heading.id())));
  }

  Experiment cancel(String id) {
    agenda.cancel(find(id).id());
    return get(id);
  }

  Report report(String id) {
    return ReportBuilder.build(plan(id), results(id));
  }

  Plan plan(String id) {
    return Json.read(experiments.findById(find(id).id()).orElseThrow().plan(), Plan.class);
  }

  Map<String, JobResult> results(String id) {
    return StoredResults.byJobId(jobs.findSettled(find(id).id()));
  }

  Page<JobStatus> jobs(String id, boolean onlyFailed, Pageable page) {
    return jobs.findStatuses(find(id).id(), onlyFailed, page).map(JobStatus::of);
  }

  JobRecord job(String id, String jobId) {
    UUID experiment = find(id).id();
    Content job =
        Optional.of(jobId)
            .filter(Sha256::isHash)
            .flatMap(hash -> jobs.findContent(experiment, hash))
            .orElseThrow(() -> notFound("jobId", "/api/v1/experiments/" + experiment + "/jobs"));
    return new JobRecord(jobId, Json.read(job.definition(), Job.class), StoredResults.of(job));
  }

  private Map<UUID, Tally> tally(List<Heading> headings) {
    return jobs.tally(headings.stream().map(Heading::id).toList()).stream()
        .collect(Collectors.toMap(Tally::experimentId, tally -> tally));
  }

  private Heading find(String id) {
    return Optional.of(id)
        .filter(text -> text.matches("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}"))
        .map(UUID::fromString)
        .flatMap(experiments::findHeadingById)
        .orElseThrow(() -> notFound("id", "/api/v1/experiments"));
  }

  private static Refusal notFound(String parameter, String listRoute) {
    return new Refusal(
        HttpStatus.NOT_FOUND, parameter, "nothing has this id; GET " + listRoute + " lists them");
  }
}
