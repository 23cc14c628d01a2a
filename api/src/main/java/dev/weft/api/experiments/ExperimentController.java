package dev.weft.api.experiments;

import static org.springframework.http.MediaType.APPLICATION_JSON_VALUE;
import static org.springframework.http.MediaType.APPLICATION_YAML_VALUE;

import dev.weft.api.problems.Refusal;
import dev.weft.experiment.job.JobRecord;
import dev.weft.experiment.report.Report;
import dev.weft.experiment.report.ReportFormat;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.parameters.RequestBody;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.PageRequest;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(path = ExperimentController.ROUTE, produces = APPLICATION_JSON_VALUE)
@Tag(name = "experiments", description = "Experiments, their jobs and their reports")
class ExperimentController {
  static final String ROUTE = "/api/v1/experiments";

  private static final int MAX_PAGE = 1_000_000;
  private static final int MAX_PAGE_SIZE = 1000;
  private static final String PAGED = "Pages count from 0. X-Total-Count gives the list's length.";
  private static final MediaType CSV = new MediaType("text", "csv", StandardCharsets.UTF_8);
  private static final MediaType TEXT = new MediaType("text", "plain", StandardCharsets.UTF_8);

  private final Experiments experiments;

  ExperimentController(Experiments experiments) {
    this.experiments = experiments;
  }

  @PostMapping(consumes = {APPLICATION_YAML_VALUE, APPLICATION_JSON_VALUE})
  @ResponseStatus(HttpStatus.CREATED)
  @Operation(
      summary = "Submit a spec",
      description =
          "Name your own programs and inputs as sha256:HASH, after storing them as blobs.")
  @RequestBody(
      required = true,
      content = {
        @Content(mediaType = APPLICATION_YAML_VALUE, schema = @Schema(type = "string")),
        @Content(mediaType = APPLICATION_JSON_VALUE, schema = @Schema(type = "object"))
      })
  ResponseEntity<Experiment> submitExperiment(HttpServletRequest request) throws IOException {
    Experiment experiment = experiments.submit(SpecBody.of(request));
    return ResponseEntity.created(URI.create(ROUTE + "/" + experiment.id())).body(experiment);
  }

  @GetMapping
  @Operation(summary = "List experiments, newest first", description = PAGED)
  ResponseEntity<List<Experiment>> listExperiments(
      @RequestParam(defaultValue = "0") @Min(0) @Max(MAX_PAGE) int page,
      @RequestParam(defaultValue = "100") @Min(1) @Max(MAX_PAGE_SIZE) int size) {
    return counted(experiments.list(PageRequest.of(page, size)));
  }

  @GetMapping("/{id}")
  @Operation(summary = "Get an experiment's state and job counts")
  Experiment getExperiment(@PathVariable String id) {
    return experiments.get(id);
  }

  @PostMapping("/{id}/cancel")
  @Operation(
      summary = "Cancel an experiment",
      description = "Results so far are kept. An experiment that has ended is left as it is.")
  Experiment cancelExperiment(@PathVariable String id) {
    return experiments.cancel(id);
  }

  @GetMapping(
      path = "/{id}/report",
      produces = {APPLICATION_JSON_VALUE, "text/csv", "text/plain"})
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
        @Content(mediaType = "text/plain", schema = @Schema(type = "string"))
      })
  ResponseEntity<String> getReport(
      @PathVariable String id,
      @RequestParam(defaultValue = "json")
          @Parameter(
              schema =
                  @Schema(
                      type = "string",
                      allowableValues = {"json", "csv", "gem5"}))
          String format) {
    return switch (format) {
      case "json" -> report(id, ReportFormat.JSON, MediaType.APPLICATION_JSON);
      case "csv" -> report(id, ReportFormat.CSV, CSV);
      case "gem5" -> report(id, ReportFormat.GEM5, TEXT);
      default -> throw new Refusal(HttpStatus.BAD_REQUEST, "format", "use json, csv or gem5");
    };
  }

  @GetMapping("/{id}/jobs")
  @Operation(summary = "List an experiment's jobs, with any failures", description = PAGED)
  ResponseEntity<List<JobStatus>> listJobs(
      @PathVariable String id,
      @RequestParam(defaultValue = "false") boolean onlyFailed,
      @RequestParam(defaultValue = "0") @Min(0) @Max(MAX_PAGE) int page,
      @RequestParam(defaultValue = "100") @Min(1) @Max(MAX_PAGE_SIZE) int size) {
    return counted(experiments.jobs(id, onlyFailed, PageRequest.of(page, size)));
  }

  @GetMapping("/{id}/jobs/{jobId}")
  @Operation(summary = "Get a job's full definition and its counters and epochs, or its failure")
  JobRecord getJob(@PathVariable String id, @PathVariable String jobId) {
    return experiments.job(id, jobId);
  }

  private ResponseEntity<String> report(String id, ReportFormat format, MediaType type) {
    return ResponseEntity.ok().contentType(type).body(format.render(experiments.report(id)));
  }

  private static <T> ResponseEntity<List<T>> counted(Page<T> page) {
    return ResponseEntity.ok()
        .header("X-Total-Count", Long.toString(page.getTotalElements()))
        .body(page.getContent());
  }
}
