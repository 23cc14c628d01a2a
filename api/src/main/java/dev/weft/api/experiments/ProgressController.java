package dev.weft.api.experiments;

import dev.weft.api.access.Caller;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletResponse;
import org.springframework.http.MediaType;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.servlet.mvc.method.annotation.SseEmitter;

@RestController
@Tag(name = ExperimentController.TAG)
class ProgressController {
  private final Experiments experiments;
  private final Watchers watchers;

  ProgressController(Experiments experiments, Watchers watchers) {
    this.experiments = experiments;
    this.watchers = watchers;
  }

  @GetMapping(path = ExperimentController.ROUTE + "/{id}/events", produces = MediaType.ALL_VALUE)
  @Operation(
      summary = "Follow an experiment, as server-sent events",
      description =
          "Each event's data is the experiment. One comes at once and then whenever it changes, at most"
              + " once a second. The stream closes when the experiment ends, or after five minutes.")
  @ApiResponse(
      responseCode = "200",
      description = "The events",
      content =
          @Content(
              mediaType = MediaType.TEXT_EVENT_STREAM_VALUE,
              schema = @Schema(type = "string")))
  SseEmitter followExperiment(
      @AuthenticationPrincipal Caller caller,
      @PathVariable String id,
      HttpServletResponse response) {
    // Asks a proxy not to hold the events back.
    response.setHeader("X-Accel-Buffering", "no");
    return watchers.add(caller, experiments.visible(caller, id));
  }
}
