package dev.weft.experiment.study;

import dev.weft.experiment.blob.BlobStore;
import dev.weft.experiment.study.Study.Size;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A bundled study, with the result that comes with Weft.
 *
 * @param name its key, which is also the paper's key in the list of mechanisms
 * @param about how the study differs from the paper
 * @param claims what the paper says, whether or not there is a result to judge it by
 * @param result at full size; absent until one is recorded
 * @param caveats reasons why this build might not give that result
 * @param explanations by claim id
 */
public record StudyView(
    String name,
    String title,
    String paper,
    String about,
    List<String> claims,
    List<QuickSpec> quickSpecs,
    @Nullable StudyResult result,
    List<String> caveats,
    Map<String, Explanation> explanations) {

  /**
   * One of its experiments at the quick size.
   *
   * @param spec as JSON, ready to submit
   */
  public record QuickSpec(String name, String spec) {}

  /**
   * Describes a bundled study.
   *
   * @param blobs receives the bundled programs that the specs use
   */
  public static StudyView of(Study study, BlobStore blobs) throws IOException {
    StudyFiles results = StudyFiles.bundled("results/");
    String file = study.name() + ".json";
    return of(study, results.has(file) ? results.readSaved(file, StudyResult.class) : null, blobs);
  }

  static StudyView of(Study study, @Nullable StudyResult saved, BlobStore blobs)
      throws IOException {
    StudyResult result = saved != null && saved.size().equals(Size.FULL.toString()) ? saved : null;
    Definition definition = study.definition();
    return new StudyView(
        study.name(),
        study.title(),
        study.paper(),
        definition.about(),
        definition.claims().stream().map(Definition.Claim::says).toList(),
        definition.specs().keySet().stream()
            .map(each -> new QuickSpec(each, study.spec(each, Size.QUICK)))
            .toList(),
        result,
        result == null ? List.of() : caveats(study, result, blobs),
        study.explanations());
  }

  private static List<String> caveats(Study study, StudyResult result, BlobStore blobs)
      throws IOException {
    String version =
        Study.modelVersion(
            study.experiments(Size.FULL, blobs).stream().map(each -> each.plan().modelVersion()));
    List<String> caveats = new ArrayList<>();
    if (!result.modelVersion().equals(version)) {
      caveats.add(
          "These results are of model version "
              + result.modelVersion()
              + "; this is "
              + version
              + ".");
    }
    if (!result.fingerprint().equals(study.fingerprint(Size.FULL))) {
      caveats.add("The study's specs or formulas have changed since it was run.");
    }
    if (result.partial()) {
      caveats.add("Some of its jobs failed.");
    }
    return caveats;
  }
}
