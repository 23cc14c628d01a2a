package dev.weft.api.experiments;

import static dev.weft.experiment.spec.InvalidSpecException.check;
import static org.springframework.http.MediaType.APPLICATION_JSON_VALUE;

import dev.weft.api.access.Caller;
import dev.weft.api.stored.Shelf;
import dev.weft.experiment.markov.Markov;
import dev.weft.experiment.markov.MarkovReport;
import dev.weft.experiment.markov.NumberLists;
import dev.weft.experiment.plan.Plan;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(path = "/api/v1", produces = APPLICATION_JSON_VALUE)
@Tag(name = "markov", description = "The Markov model of the rename file")
class MarkovController {
  private static final String OPTIONS = " variant is absorption or drop; caps is such as 8,14-18.";

  private final Experiments experiments;
  private final Shelf shelf;

  MarkovController(Experiments experiments, Shelf shelf) {
    this.shelf = shelf;
    this.experiments = experiments;
  }

  @GetMapping("/markov")
  @Operation(
      summary = "Predict each register cap's effect from given rates",
      description = "arrival and release have a rate for each thread, as in 0.01,0.5." + OPTIONS)
  MarkovReport predictFromRates(
      @RequestParam(required = false) @Parameter(required = true) @Nullable String arrival,
      @RequestParam(required = false) @Parameter(required = true) @Nullable String release,
      @RequestParam(defaultValue = "" + Markov.DEFAULT_POOL) int pool,
      @RequestParam(defaultValue = "" + Markov.DEFAULT_WIDTH) int width,
      @RequestParam(defaultValue = Markov.DEFAULT_VARIANT) String variant,
      @RequestParam(required = false) @Nullable String caps) {
    Markov markov = markov(variant, caps);
    List<Double> arrivals = check("arrival", () -> NumberLists.rates(arrival));
    List<Double> releases = check("release", () -> NumberLists.rates(release));
    return check("", () -> markov.predict(arrivals, releases, pool, width));
  }

  @GetMapping("/experiments/{id}/markov")
  @Operation(
      summary = "Predict from an experiment's alone runs, beside the caps that it simulated",
      description = "It runs no job. mix names the only mix to predict for." + OPTIONS)
  MarkovReport predictForExperiment(
      @AuthenticationPrincipal Caller caller,
      @PathVariable String id,
      @RequestParam(required = false) @Nullable String mix,
      @RequestParam(defaultValue = Markov.DEFAULT_VARIANT) String variant,
      @RequestParam(required = false) @Nullable String caps) {
    Markov markov = markov(variant, caps);
    UUID experiment = experiments.visible(caller, id).id();
    Plan plan = check("mix", () -> Markov.narrowed(shelf.plan(experiment), mix));
    return check(
        "",
        () -> {
          markov.checkTotalSize(plan);
          return markov.predict(plan, shelf.results(experiment));
        });
  }

  private static Markov markov(String variant, @Nullable String caps) {
    List<Integer> asked = check("caps", () -> NumberLists.caps(caps));
    return check("variant", () -> Markov.of(variant, asked));
  }
}
