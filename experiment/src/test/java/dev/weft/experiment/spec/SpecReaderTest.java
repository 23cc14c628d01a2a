package dev.weft.experiment.spec;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import dev.weft.experiment.blob.DirectoryBlobStore;
import dev.weft.experiment.catalog.Catalogs;
import dev.weft.experiment.catalog.MechanismView;
import dev.weft.experiment.job.Core;
import dev.weft.experiment.job.Stop;
import dev.weft.experiment.json.Json;
import dev.weft.experiment.plan.Plan;
import dev.weft.experiment.plan.Planner;
import dev.weft.workloads.BundledWorkloads;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SpecReaderTest {
  private static final String MIXES = "mixes: [[chase, matmul]]\n";
  private static final String CLEAN =
      """
      name: é
      machine: {preset: smt-8wide, set: {rob.entries: 128}}
      mixes:
        - [chase, matmul]
      policies: [icount, round-robin+arpa]
      sampling: {interval: 1000000, maxRegions: 3}
      """;

  @TempDir Path directory;

  @Test
  void onlyMixesAndPoliciesAreRequired() throws IOException {
    Plan plan = read(MIXES + "policies: [arpa, icount]");

    assertThat(plan.baseline()).isEqualTo("arpa");
    assertThat(plan.stop()).isEqualTo(Stop.FIRST);
    assertThat(plan.mixes())
        .containsExactly(new Plan.Mix("chase+matmul", "MIX", List.of("chase", "matmul")));
    assertThat(plan.variants().get(0).core().mechanisms()).containsOnlyKeys("arpa", "icount");
    assertThat(new DirectoryBlobStore(directory).read(plan.workloads().get("chase").program()))
        .isEqualTo(BundledWorkloads.named("chase").orElseThrow().program());
  }

  @Test
  void theManualsExampleIsValidAndSurvivesStorage() throws IOException {
    Path manual = Path.of(System.getProperty("weft.root"), "docs", "spec.md");
    Plan plan = read(Files.readString(manual).split("```(yaml)?\n")[1]);

    assertThat(plan.variants()).hasSize(3 * 2);
    assertThat(Json.read(Json.write(plan), Plan.class)).isEqualTo(plan);
  }

  @Test
  void theQuickStartSettlesLongEnoughForEveryPolicy() throws IOException {
    Path quickStart = Path.of(System.getProperty("weft.root"), "examples", "quickstart.yaml");
    Plan plan = read(Files.readString(quickStart));

    assertThat(plan.variants())
        .flatMap(variant -> variant.settleNeeded().values())
        .anyMatch(need -> need > 0)
        .allMatch(need -> need <= plan.sampling().settle());
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void anyUnicodeEncodingGivesTheCleanPlan(String charset) throws IOException {
    for (String text : List.of(CLEAN, "\ufeff" + CLEAN.replace("\n", "\r\n"))) {
      assertThat(SpecReader.read(text.getBytes(charset), new DirectoryBlobStore(directory)))
          .isEqualTo(read(CLEAN));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          1000000          | 1e6
          1000000          | 1_000_000
          1000000          | 1M
          128              | "128"
          128              | ' 128 '
          rob.entries: 128 | ROB: {Entries: 128}
          smt-8wide        | SMT-8wide
          maxRegions       | MAXREGIONS
          policies         | Policies
          chase            | ' Chase '
          round-robin+arpa | Round-Robin + ARPA
          round-robin+arpa | {use: [round-robin, {arpa: }]}
          mixes:           | mixes :   # a comment
          maxRegions: 3    | <<: {maxRegions: 3, interval: 7K}
          """)
  void otherSpellingsGiveTheCleanPlan(String clean, String other) throws IOException {
    assertThat(read(CLEAN.replace(clean, other))).isEqualTo(read(CLEAN));
  }

  @Test
  void blankLinesStraySpacesAndNoFinalNewlineGiveTheCleanPlan() throws IOException {
    assertThat(read("\n# A note.\n" + CLEAN.replace("\n", "  \n\n").strip()))
        .isEqualTo(read(CLEAN));
    assertThat(read(CLEAN.replace('\n', '\r'))).isEqualTo(read(CLEAN));
  }

  @Test
  void planStoredWithoutImportedRegionsIsRead() throws IOException {
    String stored = Json.write(read(CLEAN)).replace(",\"imported\":{}", "");

    assertThat(stored).doesNotContain("imported");
    assertThat(Json.read(stored, Plan.class)).isEqualTo(read(CLEAN));
  }

  @Test
  void noBreakSpacesInTheLayoutAreSpaces() throws IOException {
    String pasted = CLEAN.replace("  - ", "\u00a0\u00a0-\u00a0").replace("name: ", "name:\u00a0");

    assertThat(read(pasted)).isEqualTo(read(CLEAN));
  }

  @Test
  void jsonIndentedWithTabsIsRead() throws IOException {
    String json =
        "{\n\t\"name\":\"a\\/b\",\n\t\"mixes\":\t[[\"chase\",\"matmul\"]],\n\t\"policies\":[\"arpa\"]\n}\t\n";

    assertThat(read(json)).isEqualTo(read("name: a/b\n" + MIXES + "policies: [arpa]"));
  }

  @Test
  void argumentsAndEnvironmentStayAsWritten() throws IOException {
    Plan plan =
        read(
            "workloads: {chase: {args: [010, no, 1e3, ' x '], env: {Mode: Off}}}\n"
                + MIXES
                + "policies: [icount]");

    assertThat(plan.workloads().get("chase").args()).containsExactly("010", "no", "1e3", " x ");
    assertThat(plan.workloads().get("chase").env()).containsExactly(entry("Mode", "Off"));
  }

  @Test
  void sweepGivesEveryCombinationAndAParameterTouchesOnlyItsMechanism() throws IOException {
    Plan plan =
        read(
            MIXES
                + "policies: [icount, arpa]\nsweep: {iq.entries: [40, 80], arpa.epoch: [8192, 16384]}");

    assertThat(plan.variants())
        .hasSize(8)
        .map(Plan.Variant::core)
        .satisfies(cores -> assertThat(Set.copyOf(cores)).hasSize(2 + 4));
    Plan.Variant last = plan.variants().get(7);
    assertThat(last.sweep()).containsOnly(entry("iq.entries", 80L), entry("arpa.epoch", 16384L));
    assertThat(last.core().machine()).containsEntry("iq.entries", "80");
    assertThat(last.core().mechanisms().get("arpa")).containsEntry("epoch", "16384");
  }

  @Test
  void policyKeepsItsOwnValueOfASweptKeyAndTheReportSaysSo() throws IOException {
    Plan plan =
        read(
            MIXES
                + "policies: [icount, {name: own, set: {registers.int: 200}}]\n"
                + "sweep: {registers.intRename: [40]}");

    assertThat(plan.variants().get(1).core().machine())
        .containsEntry("registers.int", "200")
        .doesNotContainKey("registers.intRename");
    assertThat(plan.warnings()).singleElement().asString().contains("own", "registers.intRename");
  }

  @Test
  void aloneRunsUseIcountOnTheMachineBeforeAnySweepOrPolicy() throws IOException {
    String spec =
        MIXES
            + """
            machine: {set: {rob.entries: 128}}
            policies: [round-robin, {use: arpa, set: {rob.entries: 192}}]
            sweep: {iq.entries: [20, 40]}
            """;
    Core plain = read(CLEAN).variants().get(0).core();

    assertThat(read(spec).variants()).extracting(Plan.Variant::alone).containsOnly(plain);
    assertThat(read(spec + "alone: per-machine").variants())
        .allSatisfy(
            variant -> {
              assertThat(variant.alone().machine()).isEqualTo(variant.core().machine());
              assertThat(variant.alone().mechanisms()).containsOnlyKeys("icount");
            });
  }

  @Test
  void namesChangeNoJob() throws IOException {
    Plan named =
        read(
            """
            name: other
            workloads: {x: {program: chase}}
            mixes: [{name: m, threads: [x]}]
            policies: [{name: p, use: icount}]
            """);
    Plan plain = read("mixes: [[chase]]\npolicies: [icount]");

    assertThat(Planner.jobs(named, Map.of())).isEqualTo(Planner.jobs(plain, Map.of()));
    assertThat(named.variants().get(0).core()).isEqualTo(plain.variants().get(0).core());
  }

  @Test
  void everyMechanismsExampleIsAValidExperiment() throws IOException {
    for (MechanismView mechanism : Catalogs.mechanisms()) {
      MechanismView.Example example = mechanism.example();
      Map<String, Object> spec =
          Map.of(
              "machine",
              Map.of("preset", example.machine(), "set", example.set()),
              "mixes",
              List.of(
                  mechanism.id().equals("conventional-windows")
                      ? List.of("chase")
                      : List.of("chase", "matmul")),
              "policies",
              List.of(example.policy(), example.baseline()));

      assertThat(read(Json.write(spec)).variants()).hasSize(2);
    }
  }

  private Plan read(String spec) throws IOException {
    return SpecReader.read(spec.getBytes(UTF_8), new DirectoryBlobStore(directory));
  }
}
