package dev.weft.api.experiments;

import static org.springframework.http.MediaType.APPLICATION_JSON_VALUE;
import static org.springframework.http.MediaType.APPLICATION_YAML_VALUE;

import dev.weft.api.settings.ApiSettings;
import dev.weft.experiment.blob.BlobStore;
import dev.weft.experiment.blob.ScratchBlobs;
import dev.weft.experiment.dryrun.DryRun;
import dev.weft.experiment.dryrun.JobStore;
import dev.weft.experiment.spec.SpecReader;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.parameters.RequestBody;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.validation.constraints.Min;
import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "planning", description = "What an experiment would cost")
class DryRunController {
  private final BlobStore blobs;
  private final JobStore store;
  private final int defaultSlots;

  DryRunController(BlobStore blobs, JobStore store, ApiSettings settings) {
    this.blobs = blobs;
    this.store = store;
    this.defaultSlots = settings.slots();
  }

  @PostMapping(
      path = "/api/v1/dry-run",
      consumes = {APPLICATION_YAML_VALUE, APPLICATION_JSON_VALUE},
      produces = APPLICATION_JSON_VALUE)
  @Operation(
      summary = "Count a spec's jobs and estimate their time",
      description = "Nothing is run or stored. slots is the number of jobs that run at once.")
  @RequestBody(
      required = true,
      content = {
        @Content(mediaType = APPLICATION_YAML_VALUE, schema = @Schema(type = "string")),
        @Content(mediaType = APPLICATION_JSON_VALUE, schema = @Schema(type = "object"))
      })
  DryRun dryRun(
      HttpServletRequest request, @RequestParam(required = false) @Min(1) @Nullable Integer slots)
      throws IOException {
    try (ScratchBlobs scratch = new ScratchBlobs(blobs)) {
      return DryRun.of(
          SpecReader.read(SpecBody.of(request), scratch),
          store,
          Objects.requireNonNullElse(slots, defaultSlots));
    }
  }
}
