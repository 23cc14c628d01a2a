package dev.weft.api.experiments;

import static org.springframework.http.MediaType.APPLICATION_JSON_VALUE;
import static org.springframework.http.MediaType.APPLICATION_YAML_VALUE;

import dev.weft.api.access.Caller;
import dev.weft.api.access.Groups;
import dev.weft.api.web.Bodies;
import dev.weft.db.jobs.Workers;
import dev.weft.experiment.dryrun.DryRun;
import dev.weft.experiment.dryrun.JobStore;
import dev.weft.experiment.plan.Plan;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.validation.constraints.Min;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "planning", description = "What an experiment would cost")
class DryRunController {
  private final Groups groups;
  private final Admission admission;
  private final JobStore store;
  private final Workers workers;

  DryRunController(Groups groups, Admission admission, JobStore store, Workers workers) {
    this.groups = groups;
    this.admission = admission;
    this.store = store;
    this.workers = workers;
  }

  @PostMapping(
      path = "/api/v1/dry-run",
      consumes = {APPLICATION_YAML_VALUE, APPLICATION_JSON_VALUE},
      produces = APPLICATION_JSON_VALUE)
  @Operation(
      summary = "Count a spec's jobs and estimate their time",
      description =
          "Nothing is run or stored. slots is the number of jobs that run at once: by default, all the workers'.")
  @SpecBody
  DryRun dryRun(
      @AuthenticationPrincipal Caller caller,
      HttpServletRequest request,
      @RequestParam(required = false) @Parameter(description = Groups.PARAMETER)
          @Nullable String group,
      @RequestParam(required = false) @Min(1) @Nullable Integer slots)
      throws IOException {
    Plan plan = admission.rehearse(groups.actingFor(caller, group), Bodies.document(request));
    return DryRun.of(plan, store, slots != null ? slots : Math.max(1, workers.totals().slots()));
  }
}
