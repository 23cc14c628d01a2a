package dev.weft.experiment.study;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.weft.experiment.job.JobResult;
import dev.weft.experiment.json.Json;
import dev.weft.experiment.local.LocalRunner;
import dev.weft.experiment.local.UserCache;
import dev.weft.experiment.markov.Markov;
import dev.weft.experiment.markov.MarkovReport.MarkovCase;
import dev.weft.experiment.plan.Plan;
import dev.weft.experiment.spec.SpecReader;
import dev.weft.experiment.study.Laboratory.Experiment;
import dev.weft.experiment.study.Laboratory.Outcome;
import dev.weft.experiment.study.Study.Size;
import dev.weft.experiment.study.StudyResult.Verdict;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.node.ObjectNode;

class BundledStudiesTest {
  private static final Path STUDIES = Path.of(System.getProperty("weft.root"), "studies");

  private static UserCache cache;

  @BeforeAll
  static void openCache(@TempDir Path directory) throws IOException {
    cache = UserCache.keepingSimulations(directory);
  }

  static List<String> names() {
    return Study.bundled().stream().map(Study::name).toList();
  }

  @Test
  void everyDirectoryIsInTheIndex() throws IOException {
    assertThat(entries(STUDIES))
        .filteredOn(name -> Files.exists(STUDIES.resolve(name).resolve("study.yaml")))
        .containsExactlyInAnyOrderElementsOf(names());
  }

  @ParameterizedTest
  @MethodSource("names")
  void everySpecIsUsed(String name) throws IOException {
    assertThat(entries(STUDIES.resolve(name)).stream().map(file -> file.replace(".yaml", "")))
        .filteredOn(file -> !List.of("study", "explanations").contains(file))
        .containsExactlyInAnyOrderElementsOf(Study.bundled(name).definition().specs().keySet());
  }

  @ParameterizedTest
  @MethodSource("names")
  void atBothSizesEverySelectorMatchesAndNothingHoldsWithoutResults(String name) throws Exception {
    for (Size size : Size.values()) {
      StudyResult result = Study.bundled(name).run(size, cache.blobs(), Study::withoutResults);
      assertThat(result.partial()).isTrue();
      assertThat(result.claims()).isNotEmpty().allMatch(it -> it.verdict() == Verdict.UNDECIDED);
      assertThat(result.figures())
          .filteredOn(figure -> !figure.what().contains("the paper's rates"))
          .isNotEmpty()
          .allMatch(figure -> figure.ours() == null);
    }
  }

  @ParameterizedTest
  @MethodSource("names")
  void everyPolicyHasTimeToSettleButInATimeline(String name) throws IOException {
    for (Size size : Size.values()) {
      for (Experiment experiment : Study.bundled(name).experiments(size, cache.blobs())) {
        Plan plan = experiment.plan();
        assertThat(plan.variants().stream().flatMap(it -> it.settleNeeded().values().stream()))
            .as("%s at %s size", plan.name(), size)
            .allMatch(
                needed ->
                    needed <= plan.sampling().settle() || experiment.name().equals("timeline"));
      }
    }
  }

  /** Only a run shows which fields a row has. */
  @ParameterizedTest
  @MethodSource("names")
  void everyFieldThatAFormulaReadsIsInTheReports(String name) throws Exception {
    StudyResult result =
        Study.bundled(name).run(Size.QUICK, cache.blobs(), BundledStudiesTest::runInMiniature);

    assertThat(result.partial()).isFalse();
    assertThat(StudyText.of(result)).doesNotContain(" has no ");
  }

  @Test
  void theFormulasOfTheRegisterStudyGiveWhatTheMarkovCommandDoes() throws Exception {
    Study study = Study.bundled("001");
    Plan plan = miniature(study.experiments(Size.QUICK, cache.blobs()).get(0));
    Map<String, JobResult> results = run(plan);
    results.putAll(run(Markov.aloneRuns(plan, results)));
    MarkovCase expected =
        Markov.of("drop", List.of(4)).predict(plan, results).cases().stream()
            .filter(each -> "MIX.2.1".equals(each.mix()))
            .findFirst()
            .orElseThrow();

    StudyResult.Table table =
        study.run(Size.QUICK, cache.blobs(), BundledStudiesTest::runInMiniature).tables().get(0);
    StudyResult.Line line =
        table.lines().stream()
            .filter(each -> each.at().equals(List.of("MIX", "4")))
            .findFirst()
            .orElseThrow();
    assertThat(line.values().get(table.columns().indexOf("IPC, drop")))
        .isCloseTo(expected.caps().get(0).model().totalIpc(), withinPercentage(0.01));
  }

  private static Outcome runInMiniature(Experiment experiment)
      throws IOException, InterruptedException {
    Plan plan = miniature(experiment);
    return Outcome.of(plan, run(plan));
  }

  private static Map<String, JobResult> run(Plan plan) throws IOException, InterruptedException {
    return new LocalRunner(cache, 1).run(plan, (done, total) -> {});
  }

  private static Plan miniature(Experiment experiment) throws IOException {
    ObjectNode spec = Json.read(experiment.spec(), ObjectNode.class);
    ObjectNode workloads = spec.putObject("workloads");
    for (String program : experiment.plan().workloads().keySet()) {
      workloads.putObject(program).putArray("args").add("256");
    }
    spec.putObject("sampling")
        .put("interval", "2K")
        .put("warmup", 0)
        .put("settle", 0)
        .put("maxRegions", 1);
    return SpecReader.read(Json.write(spec).getBytes(UTF_8), cache.blobs());
  }

  private static List<String> entries(Path directory) throws IOException {
    try (Stream<Path> paths = Files.list(directory)) {
      return paths.map(path -> path.getFileName().toString()).toList();
    }
  }
}
