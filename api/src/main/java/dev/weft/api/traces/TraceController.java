package dev.weft.api.traces;

import static org.springframework.http.HttpStatus.UNPROCESSABLE_CONTENT;
import static org.springframework.http.MediaType.TEXT_PLAIN_VALUE;

import dev.weft.api.access.Caller;
import dev.weft.api.experiments.Experiments;
import dev.weft.api.problems.Refusal;
import dev.weft.api.stored.Gzip;
import dev.weft.api.stored.Shelf;
import dev.weft.db.blobs.BlobRegister;
import dev.weft.experiment.catalog.Catalogs;
import dev.weft.experiment.catalog.WorkloadView;
import dev.weft.experiment.job.JobRecord;
import dev.weft.experiment.job.JobResult;
import dev.weft.experiment.job.Measurement;
import dev.weft.experiment.job.SimulationJob;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import java.io.IOException;
import java.io.InputStream;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "traces", description = "Pipeline traces of short windows")
class TraceController {
  private static final int MOST_CYCLES = 10_000;
  private static final long LATEST_START = 1_000_000_000_000L;

  private final Experiments experiments;
  private final Shelf shelf;
  private final BlobRegister register;
  private final Tracer tracer;
  private final Set<String> bundled =
      Catalogs.workloads().stream().map(WorkloadView::program).collect(Collectors.toSet());

  TraceController(Experiments experiments, Shelf shelf, BlobRegister register, Tracer tracer) {
    this.experiments = experiments;
    this.shelf = shelf;
    this.register = register;
    this.tracer = tracer;
  }

  @GetMapping("/api/v1/experiments/{id}/jobs/{jobId}/trace")
  @Operation(
      summary = "Trace the pipeline in a window of a simulation job",
      description =
          "The server runs the job again up to the window, one at a time (429 meanwhile). Each"
              + " program must be bundled, or uploaded by one of the caller's groups (403).")
  @ApiResponse(
      responseCode = "200",
      description = "The trace in the Kanata format, which Konata opens",
      content = @Content(mediaType = TEXT_PLAIN_VALUE, schema = @Schema(type = "string")))
  void getTrace(
      @AuthenticationPrincipal Caller caller,
      @PathVariable String id,
      @PathVariable String jobId,
      @RequestParam(defaultValue = "0")
          @Parameter(description = "In cycles from the start of measurement")
          @Min(0)
          @Max(LATEST_START)
          long start,
      @RequestParam(defaultValue = "1000")
          @Parameter(description = "Every instruction fetched in so many cycles is followed")
          @Min(1)
          @Max(MOST_CYCLES)
          int cycles,
      HttpServletResponse response)
      throws IOException {
    UUID experiment = experiments.visible(caller, id).id();
    JobRecord stored =
        shelf
            .job(experiment, jobId)
            .orElseThrow(() -> Refusal.notFound("jobId", "/experiments/" + experiment + "/jobs"));
    if (!(stored.job() instanceof SimulationJob job)) {
      throw new Refusal(
          UNPROCESSABLE_CONTENT,
          "jobId",
          "a " + stored.job().kind() + " job has no pipeline; choose a simulation job");
    }
    requireOpenPrograms(caller, job);
    requireWithinRun(start, stored.result());
    try (InputStream text = Gzip.open(tracer.trace(job, start, cycles))) {
      response.setContentType(TEXT_PLAIN_VALUE + ";charset=UTF-8");
      text.transferTo(response.getOutputStream());
    }
  }

  private void requireOpenPrograms(Caller caller, SimulationJob job) {
    for (int thread = 0; thread < job.threads().size(); thread++) {
      String program = job.threads().get(thread).workload().program();
      if (!bundled.contains(program)
          && register.uploadersOf(program).stream().noneMatch(caller::belongsTo)) {
        throw Refusal.forbidden(
            "a trace shows a program's instructions, and that of thread "
                + thread
                + " is neither bundled nor uploaded by one of your groups; publishing an"
                + " experiment leaves its programs private");
      }
    }
  }

  private static void requireWithinRun(long start, @Nullable JobResult result) {
    Measurement run = result == null ? null : result.measurement();
    if (run != null && start >= run.cycles()) {
      throw new Refusal(
          UNPROCESSABLE_CONTENT,
          "start",
          "the run has " + run.cycles() + " cycles; start within them");
    }
  }
}
