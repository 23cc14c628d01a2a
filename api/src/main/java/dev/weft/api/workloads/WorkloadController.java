package dev.weft.api.workloads;

import static org.springframework.http.MediaType.APPLICATION_JSON_VALUE;
import static org.springframework.http.MediaType.APPLICATION_YAML_VALUE;

import dev.weft.api.access.Caller;
import dev.weft.api.access.Groups;
import dev.weft.api.blobs.Collector;
import dev.weft.api.web.Bodies;
import dev.weft.api.web.Names;
import dev.weft.experiment.catalog.Catalogs;
import dev.weft.experiment.catalog.WorkloadView;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Pattern;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PatchMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(path = "/api/v1/workloads", produces = APPLICATION_JSON_VALUE)
@Tag(name = "workloads", description = "Bundled programs, and those that groups have uploaded")
class WorkloadController {
  record WorkloadChange(
      @NotNull @Schema(description = "Whether every group may run it. None may fetch its files")
          Boolean published) {}

  private final Uploads uploads;
  private final Groups groups;
  private final Collector collector;

  WorkloadController(Uploads uploads, Groups groups, Collector collector) {
    this.uploads = uploads;
    this.groups = groups;
    this.collector = collector;
  }

  @GetMapping
  @Operation(summary = "List the bundled programs, your groups' uploads and the published ones")
  List<WorkloadView> listWorkloads(@AuthenticationPrincipal Caller caller) {
    return Stream.concat(Catalogs.workloads().stream(), uploads.visibleTo(caller).stream())
        .toList();
  }

  @PutMapping(
      path = "/{group}/{name}",
      consumes = {APPLICATION_YAML_VALUE, APPLICATION_JSON_VALUE})
  @Operation(
      summary = "Keep a workload, which specs can then name as GROUP/NAME",
      description =
          "The body is what an entry of a spec's workloads would be. It replaces any of that name,"
              + " and is private. Earlier experiments keep what they ran.")
  @io.swagger.v3.oas.annotations.parameters.RequestBody(
      required = true,
      content = {
        @Content(mediaType = APPLICATION_YAML_VALUE, schema = @Schema(type = "string")),
        @Content(mediaType = APPLICATION_JSON_VALUE, schema = @Schema(type = "object"))
      })
  WorkloadView putWorkload(
      @AuthenticationPrincipal Caller caller,
      @PathVariable String group,
      @PathVariable @Pattern(regexp = Names.HANDLE, message = Names.HANDLE_RULE) String name,
      HttpServletRequest request)
      throws IOException {
    return uploads.put(caller, groups.actingFor(caller, group), name, Bodies.document(request));
  }

  @PatchMapping("/{group}/{name}")
  @Operation(summary = "Publish a workload, or make it private again")
  WorkloadView changeWorkload(
      @AuthenticationPrincipal Caller caller,
      @PathVariable String group,
      @PathVariable String name,
      @Valid @RequestBody WorkloadChange change) {
    return uploads.publish(caller, group, name, change.published());
  }

  @DeleteMapping(path = "/{group}/{name}", produces = MediaType.ALL_VALUE)
  @ResponseStatus(HttpStatus.NO_CONTENT)
  @Operation(summary = "Delete a workload", description = "Experiments that ran it keep its files.")
  void deleteWorkload(
      @AuthenticationPrincipal Caller caller,
      @PathVariable String group,
      @PathVariable String name) {
    uploads.delete(caller, group, name);
    collector.wake();
  }
}
