package dev.weft.api.experiments;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.springframework.http.HttpStatus.BAD_REQUEST;
import static org.springframework.http.MediaType.APPLICATION_JSON_VALUE;

import dev.weft.api.access.Caller;
import dev.weft.api.problems.Refusal;
import dev.weft.api.stored.Gzip;
import dev.weft.api.stored.Shelf;
import dev.weft.api.web.Bodies;
import dev.weft.api.web.BytesAnswer;
import dev.weft.api.web.Export;
import dev.weft.api.web.Paging;
import dev.weft.db.Page;
import dev.weft.db.jobs.ExperimentJobs;
import dev.weft.experiment.job.JobRecord;
import dev.weft.experiment.report.Report;
import dev.weft.experiment.report.ReportFormat;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.validation.Valid;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.core.io.Resource;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** What an experiment holds: its spec, its report and its jobs. */
@RestController
@RequestMapping(path = ExperimentController.ROUTE + "/{id}", produces = APPLICATION_JSON_VALUE)
@Tag(name = ExperimentController.TAG)
class ContentController {
  private final Experiments experiments;
  private final Shelf shelf;
  private final ExperimentJobs jobs;

  ContentController(Experiments experiments, Shelf shelf, ExperimentJobs jobs) {
    this.experiments = experiments;
    this.shelf = shelf;
    this.jobs = jobs;
  }

  @GetMapping(path = "/spec", produces = MediaType.ALL_VALUE)
  @BytesAnswer
  @Operation(summary = "Get the spec, byte for byte as it was submitted")
  ResponseEntity<Resource> getSpec(
      @AuthenticationPrincipal Caller caller, @PathVariable String id) {
    return Bodies.bytes(shelf.spec(experiments.visible(caller, id).id()));
  }

  @GetMapping(
      path = "/report",
      produces = {APPLICATION_JSON_VALUE, "text/csv", "text/plain", "image/svg+xml"})
  @Operation(
      summary = "Get the report",
      description = "Rows whose jobs have failed or are still to run are marked partial.")
  @ApiResponse(
      responseCode = "200",
      description = "The report",
      content = {
        @Content(
            mediaType = APPLICATION_JSON_VALUE,
            schema = @Schema(implementation = Report.class)),
        @Content(mediaType = "text/csv", schema = @Schema(type = "string")),
        @Content(mediaType = "text/plain", schema = @Schema(type = "string")),
        @Content(mediaType = "image/svg+xml", schema = @Schema(type = "string"))
      })
  void getReport(
      @AuthenticationPrincipal Caller caller,
      @PathVariable String id,
      @RequestParam(defaultValue = "json")
          @Parameter(
              schema =
                  @Schema(
                      type = "string",
                      allowableValues = {"json", "csv", "latex", "gem5", "svg"}))
          String format,
      HttpServletRequest request,
      HttpServletResponse response)
      throws IOException {
    Export export = Export.ofReport(format);
    UUID experiment = experiments.visible(caller, id).id();
    ReportFormat form = ReportFormat.valueOf(export.name());
    byte[] packed = shelf.packedReport(experiment, form).orElse(null);
    response.setContentType(export.type().toString());
    if (packed == null) {
      String text = form.render(shelf.report(experiment));
      response.getOutputStream().write(text.getBytes(UTF_8));
    } else if (acceptsGzip(request)) {
      response.setHeader(HttpHeaders.CONTENT_ENCODING, "gzip");
      response.addHeader(HttpHeaders.VARY, HttpHeaders.ACCEPT_ENCODING);
      response.getOutputStream().write(packed);
    } else {
      try (InputStream text = Gzip.open(packed)) {
        text.transferTo(response.getOutputStream());
      }
    }
  }

  @GetMapping("/jobs")
  @Operation(summary = "List an experiment's jobs, with any failures")
  ResponseEntity<List<JobStatus>> listJobs(
      @AuthenticationPrincipal Caller caller,
      @PathVariable String id,
      @RequestParam(defaultValue = "false") boolean onlyFailed,
      @RequestParam(defaultValue = "false") boolean onlyRunning,
      @Valid @ParameterObject Paging paging) {
    UUID experiment = experiments.visible(caller, id).id();
    if (onlyFailed && onlyRunning) {
      throw new Refusal(
          BAD_REQUEST, "onlyRunning", "a failed job is not running; give this or onlyFailed");
    }
    Page<JobStatus> page =
        (onlyRunning
                ? jobs.running(experiment, paging.request())
                : jobs.statuses(experiment, onlyFailed, paging.request()))
            .map(JobStatus::of);
    return Paging.counted(page).body(page.items());
  }

  @GetMapping("/jobs/{jobId}")
  @Operation(summary = "Get a job's full definition and its counters and epochs, or its failure")
  JobRecord getJob(
      @AuthenticationPrincipal Caller caller, @PathVariable String id, @PathVariable String jobId) {
    UUID experiment = experiments.visible(caller, id).id();
    return shelf
        .job(experiment, jobId)
        .orElseThrow(() -> Refusal.notFound("jobId", "/experiments/" + experiment + "/jobs"));
  }

  /** A client that gives it a weight is left to the web server, which reads those. */
  private static boolean acceptsGzip(HttpServletRequest request) {
    String accepted =
        Objects.requireNonNullElse(request.getHeader(HttpHeaders.ACCEPT_ENCODING), "");
    return Stream.of(accepted.split(",")).anyMatch(coding -> coding.strip().equals("gzip"));
  }
}
