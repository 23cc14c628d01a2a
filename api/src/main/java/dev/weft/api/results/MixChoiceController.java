package dev.weft.api.results;

import static org.springframework.http.MediaType.APPLICATION_JSON_VALUE;

import dev.weft.api.access.Caller;
import dev.weft.api.experiments.Experiments;
import dev.weft.api.problems.Refusal;
import dev.weft.api.stored.Shelf;
import dev.weft.db.experiments.Heading;
import dev.weft.experiment.choice.MixChoice;
import dev.weft.experiment.choice.MixChooser;
import dev.weft.experiment.spec.InvalidSpecException;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(path = "/api/v1", produces = APPLICATION_JSON_VALUE)
@Tag(name = "results", description = "Results across experiments")
class MixChoiceController {
  private final Experiments experiments;
  private final Shelf shelf;

  MixChoiceController(Experiments experiments, Shelf shelf) {
    this.experiments = experiments;
    this.shelf = shelf;
  }

  @GetMapping("/experiments/{id}/mix-choice")
  @Operation(
      summary = "Choose a representative few of an ended experiment's mixes",
      description =
          "By principal components and clustering, for each number of threads. It runs no job.")
  MixChoice chooseMixes(
      @AuthenticationPrincipal Caller caller,
      @PathVariable String id,
      @RequestParam(required = false)
          @Parameter(description = "The policy whose results are used; by default the baseline")
          @Nullable String policy,
      @RequestParam(required = false)
          @Parameter(
              description = "Swept values, such as iq.entries=32; by default the first point")
          @Nullable List<String> at,
      @RequestParam(required = false)
          @Parameter(
              description =
                  "The mixes to choose for each number of threads; by default the BIC decides")
          @Nullable Integer count) {
    Heading heading = experiments.visible(caller, id);
    if (heading.state() == Heading.State.QUEUED || heading.state() == Heading.State.RUNNING) {
      throw new Refusal(
          HttpStatus.CONFLICT, "id", "the experiment has not ended; wait for it, or cancel it");
    }
    List<String> values = Objects.requireNonNullElse(at, List.of());
    return new MixChooser(
            shelf.plan(heading.id()), policy, values, count, InvalidSpecException::check)
        .choose(shelf.results(heading.id()));
  }
}
