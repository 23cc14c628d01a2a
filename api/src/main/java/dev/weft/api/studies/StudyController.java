package dev.weft.api.studies;

import static org.springframework.http.MediaType.APPLICATION_JSON_VALUE;

import dev.weft.api.problems.Refusal;
import dev.weft.experiment.study.StudyResult;
import dev.weft.experiment.study.StudyView;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.io.IOException;
import java.util.List;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(path = "/api/v1/studies", produces = APPLICATION_JSON_VALUE)
@Tag(name = "studies", description = "Papers' figures and claims beside ours")
class StudyController {
  record StudySummary(
      @Schema(description = "Also the paper's key in the list of mechanisms") String name,
      String title,
      @Schema(description = "Its authors and title") String paper,
      @Schema(description = "Of each claim; empty if no result is recorded")
          List<StudyResult.Verdict> verdicts,
      @Schema(description = "Reasons why this build might not give the recorded result")
          List<String> caveats) {

    static StudySummary of(StudyView study) {
      StudyResult result = study.result();
      return new StudySummary(
          study.name(),
          study.title(),
          study.paper(),
          result == null
              ? List.of()
              : result.claims().stream().map(StudyResult.Claim::verdict).toList(),
          study.caveats());
    }
  }

  private final BundledStudies studies;

  StudyController(BundledStudies studies) {
    this.studies = studies;
  }

  @GetMapping
  @Operation(summary = "List the bundled studies")
  List<StudySummary> listStudies() throws IOException {
    return studies.all().stream().map(StudySummary::of).toList();
  }

  @GetMapping("/{study}")
  @Operation(
      summary = "Get a study with its recorded result",
      description =
          "A value that is missing from a table is null. To run the quick size, submit each of"
              + " quickSpecs as an experiment.")
  StudyView getStudy(@PathVariable String study) throws IOException {
    return studies.all().stream()
        .filter(each -> each.name().equals(study))
        .findFirst()
        .orElseThrow(() -> Refusal.notFound("study", "/studies"));
  }
}
