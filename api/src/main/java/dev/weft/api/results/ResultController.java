package dev.weft.api.results;

import static org.springframework.http.MediaType.APPLICATION_JSON_VALUE;

import dev.weft.api.access.Caller;
import dev.weft.api.experiments.ExperimentFilter;
import dev.weft.api.experiments.Experiments;
import dev.weft.api.experiments.JobStatus;
import dev.weft.api.problems.Refusal;
import dev.weft.api.stored.Facet;
import dev.weft.api.stored.Shelf;
import dev.weft.api.web.Export;
import dev.weft.api.web.Paging;
import dev.weft.db.Page;
import dev.weft.db.experiments.Heading;
import dev.weft.db.experiments.Results;
import dev.weft.db.jobs.ExperimentJobs;
import dev.weft.experiment.compare.Comparison;
import dev.weft.experiment.compare.Contender;
import dev.weft.experiment.compare.Pairing;
import dev.weft.experiment.json.Json;
import dev.weft.experiment.plan.Plan;
import dev.weft.experiment.plan.Planner;
import dev.weft.experiment.report.ResultRow;
import dev.weft.experiment.spec.InvalidSpecException;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.ArraySchema;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Size;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(path = "/api/v1", produces = APPLICATION_JSON_VALUE)
@Tag(name = "results", description = "Results across experiments")
class ResultController {
  private static final int MOST_COMPARED = 20;
  private static final int MOST_ROWS = 100_000;

  record ResultFilter(
      @Parameter(description = "The preset") @Nullable String machine,
      @Parameter(description = "A change to it or to a default parameter, such as rob.entries=128")
          @Nullable List<String> setting,
      @Parameter(description = "Its name, or its workloads joined by +") @Nullable String mix,
      @Parameter(description = "Its name in the spec") @Nullable String policy,
      @Parameter(description = "As the report gives it") @Nullable String modelVersion) {}

  private final Experiments experiments;
  private final Results results;
  private final Shelf shelf;
  private final ExperimentJobs jobs;

  ResultController(Experiments experiments, Results results, Shelf shelf, ExperimentJobs jobs) {
    this.experiments = experiments;
    this.results = results;
    this.shelf = shelf;
    this.jobs = jobs;
  }

  @GetMapping(
      path = "/results",
      produces = {APPLICATION_JSON_VALUE, "text/csv", "text/plain"})
  @Operation(summary = "Find rows in the reports of ended experiments, newest first")
  @ApiResponse(
      responseCode = "200",
      description = "The rows",
      content = {
        @Content(
            mediaType = APPLICATION_JSON_VALUE,
            array = @ArraySchema(schema = @Schema(implementation = ResultRow.class))),
        @Content(mediaType = "text/csv", schema = @Schema(type = "string")),
        @Content(mediaType = "text/plain", schema = @Schema(type = "string"))
      })
  ResponseEntity<String> listResults(
      @AuthenticationPrincipal Caller caller,
      @Valid @ParameterObject ResultFilter filter,
      @Valid @ParameterObject ExperimentFilter among,
      @Valid @ParameterObject Paging paging,
      @RequestParam(defaultValue = "json")
          @Parameter(
              schema =
                  @Schema(
                      type = "string",
                      allowableValues = {"json", "csv", "latex"}))
          String format) {
    Export export = Export.ofTable(format);
    Page<ResultRow> page =
        results
            .find(among.selectionFor(caller), facets(filter, among), paging.request())
            .map(json -> Json.read(json, ResultRow.class));
    return export.send(
        Paging.counted(page), page.items(), metrics -> ResultRow.sheet(page.items(), metrics));
  }

  @GetMapping("/experiments/{id}/rows/{row}/provenance")
  @Operation(
      summary = "Get all that a row of a report came from",
      description = "Rows count from 0.")
  Provenance getProvenance(
      @AuthenticationPrincipal Caller caller,
      @PathVariable String id,
      @PathVariable @Min(0) int row) {
    UUID experiment = experiments.visible(caller, id).id();
    Plan plan = shelf.planOfRows(experiment);
    if (row >= plan.cells().size()) {
      throw Refusal.notFound("row", "/experiments/" + experiment + "/report");
    }
    Planner planner = new Planner(plan, shelf.prerequisites(experiment));
    return Provenance.of(
        experiment,
        row,
        plan,
        planner,
        ids -> jobs.statuses(experiment, ids).stream().map(JobStatus::of).toList());
  }

  @GetMapping(
      path = "/comparison",
      produces = {APPLICATION_JSON_VALUE, "text/csv", "text/plain"})
  @Operation(
      summary = "Compare experiments with a baseline experiment",
      description =
          "Gives the ratios of the metrics, the settings that differ, and why any mix cannot be compared.")
  @ApiResponse(
      responseCode = "200",
      description = "The comparison",
      content = {
        @Content(
            mediaType = APPLICATION_JSON_VALUE,
            schema = @Schema(implementation = Comparison.class)),
        @Content(mediaType = "text/csv", schema = @Schema(type = "string")),
        @Content(mediaType = "text/plain", schema = @Schema(type = "string"))
      })
  ResponseEntity<String> compareExperiments(
      @AuthenticationPrincipal Caller caller,
      @RequestParam @Parameter(description = "The id of the experiment to divide by")
          String baseline,
      @RequestParam
          @Parameter(description = "The ids of the others")
          @Size(min = 1, max = MOST_COMPARED)
          List<String> experiment,
      @RequestParam(required = false)
          @Parameter(
              description =
                  "The baseline's policy to divide by; by default, each policy's namesake")
          @Nullable String policy,
      @RequestParam(defaultValue = "json")
          @Parameter(
              schema =
                  @Schema(
                      type = "string",
                      allowableValues = {"json", "csv", "latex"}))
          String format) {
    Export export = Export.ofTable(format);
    Heading base = experiments.visible(caller, baseline, "baseline");
    List<Heading> others =
        experiment.stream().map(id -> experiments.visible(caller, id, "experiment")).toList();
    requireBearable(others);
    Pairing pairing =
        InvalidSpecException.check("policy", () -> new Pairing(contender(base), policy));
    Comparison comparison =
        new Comparison(
            base.id().toString(),
            base.name(),
            others.stream()
                .flatMap(other -> pairing.contrasts(contender(other)).stream())
                .toList());
    return export.send(ResponseEntity.ok(), comparison, comparison::sheet);
  }

  private void requireBearable(List<Heading> others) {
    long rows = 0;
    for (Heading other : others) {
      rows += shelf.planOfRows(other.id()).cells().size();
      if (rows > MOST_ROWS) {
        throw new Refusal(
            HttpStatus.UNPROCESSABLE_CONTENT,
            "experiment",
            "they have more than " + MOST_ROWS + " rows together; compare fewer");
      }
    }
  }

  private Contender contender(Heading heading) {
    return new Contender(
        heading.id().toString(), shelf.plan(heading.id()), shelf.report(heading.id()));
  }

  /** A workload or mechanism must be the row's own, not only its experiment's. */
  private static List<String> facets(ResultFilter filter, ExperimentFilter among) {
    List<String> keys = new ArrayList<>();
    BiConsumer<Facet, @Nullable String> ask =
        (facet, value) -> Optional.ofNullable(value).map(facet::key).ifPresent(keys::add);
    ask.accept(Facet.MACHINE, filter.machine());
    ask.accept(Facet.MIX, filter.mix());
    ask.accept(Facet.POLICY, filter.policy());
    ask.accept(Facet.MODEL, filter.modelVersion());
    ask.accept(Facet.WORKLOAD, among.workload());
    ask.accept(Facet.MECHANISM, among.mechanism());
    Objects.requireNonNullElse(filter.setting(), List.<String>of())
        .forEach(it -> keys.add(Facet.SETTING.key(it)));
    return keys;
  }
}
