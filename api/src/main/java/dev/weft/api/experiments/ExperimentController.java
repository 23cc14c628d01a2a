package dev.weft.api.experiments;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.springframework.http.MediaType.APPLICATION_JSON_VALUE;
import static org.springframework.http.MediaType.APPLICATION_YAML_VALUE;

import dev.weft.api.access.Caller;
import dev.weft.api.access.Groups;
import dev.weft.api.access.Quotas;
import dev.weft.api.blobs.Collector;
import dev.weft.api.dispatch.Planning;
import dev.weft.api.problems.Refusal;
import dev.weft.api.web.Bodies;
import dev.weft.api.web.Names;
import dev.weft.api.web.Paging;
import dev.weft.db.Page;
import dev.weft.db.Text;
import dev.weft.db.experiments.Heading;
import dev.weft.db.experiments.Submissions;
import dev.weft.db.jobs.Interventions;
import dev.weft.experiment.blob.Sha256;
import dev.weft.experiment.json.Json;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;
import java.io.IOException;
import java.net.URI;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PatchMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(path = ExperimentController.ROUTE, produces = APPLICATION_JSON_VALUE)
@Tag(name = ExperimentController.TAG, description = "Experiments, their jobs and their reports")
class ExperimentController {
  static final String ROUTE = "/api/v1/experiments";
  static final String TAG = "experiments";
  static final String KEY = "Idempotency-Key";

  private static final int MOST_TAGS = 20;
  private static final int TOP_PRIORITY = 100;
  private static final String PRIORITY = "Within the group, higher goes first; 0 by default";

  @Schema(description = "What is left out stays as it is")
  record ExperimentChange(
      @Schema(description = PRIORITY) @Min(-TOP_PRIORITY) @Max(TOP_PRIORITY)
          @Nullable Integer priority,
      @Size(max = MOST_TAGS)
          @Nullable List<@NotNull @Pattern(regexp = Names.LABEL, message = Names.LABEL_RULE) String>
              tags,
      @Schema(description = "Shows all but its files to every user") @Nullable Boolean published) {}

  record Options(
      @Parameter(description = Groups.PARAMETER) @Nullable String group,
      @Parameter(description = PRIORITY) @Min(-TOP_PRIORITY) @Max(TOP_PRIORITY)
          @Nullable Integer priority,
      @Parameter(description = "Labels to find it by") @Size(max = MOST_TAGS)
          @Nullable List<@Pattern(regexp = Names.LABEL, message = Names.LABEL_RULE) String> tag) {}

  private final Experiments experiments;
  private final Groups groups;
  private final Quotas quotas;
  private final Admission admission;
  private final Submissions submissions;
  private final Interventions interventions;
  private final Planning planning;
  private final Collector collector;

  ExperimentController(
      Experiments experiments,
      Groups groups,
      Quotas quotas,
      Admission admission,
      Submissions submissions,
      Interventions interventions,
      Planning planning,
      Collector collector) {
    this.experiments = experiments;
    this.groups = groups;
    this.quotas = quotas;
    this.admission = admission;
    this.submissions = submissions;
    this.interventions = interventions;
    this.planning = planning;
    this.collector = collector;
  }

  @PostMapping(consumes = {APPLICATION_YAML_VALUE, APPLICATION_JSON_VALUE})
  @ResponseStatus(HttpStatus.CREATED)
  @Operation(
      summary = "Submit a spec",
      description =
          "Name your own programs and inputs as sha256:HASH, after storing them as blobs.")
  @SpecBody
  ResponseEntity<Experiment> submitExperiment(
      @AuthenticationPrincipal Caller caller,
      @Valid @ParameterObject Options options,
      @RequestHeader(name = KEY, required = false)
          @Parameter(
              description = "A repeated request with the same key gives the first one's experiment")
          @Nullable String key,
      HttpServletRequest request)
      throws IOException {
    if (key != null && !key.matches("[ -~]{1,200}")) {
      throw new Refusal(HttpStatus.BAD_REQUEST, KEY, "use 1 to 200 characters of ASCII");
    }
    String group = groups.actingFor(caller, options.group());
    int priority = Objects.requireNonNullElse(options.priority(), 0);
    List<String> tags = Objects.requireNonNullElse(options.tag(), List.of());
    byte[] spec = Bodies.document(request);
    String hash =
        Sha256.of(Json.write(List.of(group, priority, tags, Sha256.of(spec))).getBytes(UTF_8));
    UUID id =
        admission.admit(
            new Submissions.Request(group, caller.name(), priority, tags, key, hash), spec);
    Experiment queued = getExperiment(caller, id.toString());
    planning.wake();
    return ResponseEntity.created(URI.create(ROUTE + "/" + id)).body(queued);
  }

  @GetMapping
  @Operation(summary = "List your groups' experiments and the published ones, newest first")
  ResponseEntity<List<Experiment>> listExperiments(
      @AuthenticationPrincipal Caller caller,
      @Valid @ParameterObject ExperimentFilter filter,
      @Valid @ParameterObject Paging paging) {
    Page<Experiment> page =
        experiments.list(filter.selectionFor(caller), paging.request()).map(Experiment::of);
    return Paging.counted(page).body(page.items());
  }

  @GetMapping("/{id}")
  @Operation(summary = "Get an experiment's state and job counts")
  Experiment getExperiment(@AuthenticationPrincipal Caller caller, @PathVariable String id) {
    return Experiment.of(experiments.visible(caller, id));
  }

  @PatchMapping("/{id}")
  @Operation(summary = "Change an experiment's priority or tags, or publish it")
  Experiment changeExperiment(
      @AuthenticationPrincipal Caller caller,
      @PathVariable String id,
      @Valid @RequestBody ExperimentChange change) {
    submissions.amend(
        experiments.controlled(caller, id).id(),
        change.priority(),
        change.tags(),
        change.published());
    return getExperiment(caller, id);
  }

  @PostMapping("/{id}/cancel")
  @Operation(
      summary = "Cancel an experiment",
      description = "Results so far are kept. An experiment that has ended is left as it is.")
  Experiment cancelExperiment(@AuthenticationPrincipal Caller caller, @PathVariable String id) {
    interventions.cancel(experiments.controlled(caller, id).id());
    planning.wake();
    return getExperiment(caller, id);
  }

  @PostMapping("/{id}/retry")
  @Operation(summary = "Run an experiment's failed jobs again, and no other")
  Experiment retryExperiment(
      @AuthenticationPrincipal Caller caller,
      @PathVariable String id,
      @RequestParam(required = false) @Parameter(description = "Only this one")
          @Nullable String job) {
    Heading heading = experiments.controlled(caller, id);
    quotas.requireRoom(heading.groupName(), job == null ? heading.failedJobs() : 1);
    if (interventions.retry(heading.id(), job == null ? null : Text.storable(job)) == 0) {
      throw new Refusal(
          HttpStatus.CONFLICT,
          job == null ? "id" : "job",
          heading.state() == Heading.State.CANCELLED || heading.failure() != null
              ? "it was ended early; submit its spec again, which reuses the finished jobs"
              : "there is no failed job to retry");
    }
    planning.wake();
    return getExperiment(caller, id);
  }

  @DeleteMapping(path = "/{id}", produces = MediaType.ALL_VALUE)
  @ResponseStatus(HttpStatus.NO_CONTENT)
  @Operation(
      summary = "Delete an experiment, running or not",
      description = "Jobs that another experiment uses are kept.")
  void deleteExperiment(@AuthenticationPrincipal Caller caller, @PathVariable String id) {
    interventions.delete(experiments.controlled(caller, id).id());
    collector.wake();
  }
}
