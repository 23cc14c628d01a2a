package dev.weft.experiment.study;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.weft.experiment.blob.BlobStore;
import dev.weft.experiment.blob.Sha256;
import dev.weft.experiment.json.Json;
import dev.weft.experiment.report.Report;
import dev.weft.experiment.spec.InvalidSpecException;
import dev.weft.experiment.spec.SpecReader;
import dev.weft.experiment.study.Laboratory.Experiment;
import dev.weft.experiment.study.Laboratory.Outcome;
import dev.weft.simcore.setting.Suggestions;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** A paper's experiments, published figures and claims. */
public final class Study {
  private static final String FILE = "study.yaml";
  private static final String EXPLANATIONS = "explanations.yaml";

  private static final class Explanations extends LinkedHashMap<String, Explanation> {
    private static final long serialVersionUID = 1;
  }

  /** How much of a study to run. */
  public enum Size {
    /** A few mixes and short regions, to see the study work. */
    QUICK,
    /** The specs as they are written. */
    FULL;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private final String name;
  private final StudyFiles files;
  private final Definition definition;

  private Study(String name, StudyFiles files) {
    this.name = name;
    this.files = files;
    this.definition = files.read(FILE, Definition.class);
  }

  /** Returns the studies that come with Weft. */
  public static List<Study> bundled() {
    return bundledNames().stream().map(Study::bundled).toList();
  }

  /** Returns one of them. */
  public static Study bundled(String name) {
    String known = Suggestions.require("study", name, bundledNames());
    return new Study(known, StudyFiles.bundled(known + "/"));
  }

  /** Reads a study from its directory, whose name it takes. */
  public static Study in(Path directory) {
    Path name = directory.toAbsolutePath().normalize().getFileName();
    return new Study(String.valueOf(name), StudyFiles.in(directory));
  }

  private static List<String> bundledNames() {
    return List.of(StudyFiles.bundled("").read("index.yaml", String[].class));
  }

  /** Returns its key, which for a paper's study is the paper's. */
  public String name() {
    return name;
  }

  /** Returns its subject, in a few words. */
  public String title() {
    return definition.title();
  }

  /** Returns the paper's authors and title. */
  public String paper() {
    return definition.paper();
  }

  Definition definition() {
    return definition;
  }

  /** By claim id. */
  Map<String, Explanation> explanations() {
    return files.has(EXPLANATIONS) ? files.read(EXPLANATIONS, Explanations.class) : Map.of();
  }

  /**
   * Checks every spec and formula, then runs the experiments in turn and judges the claims.
   *
   * @param blobs receives the bundled programs that the specs use
   * @throws InvalidStudyException if the study is at fault
   */
  public StudyResult run(Size size, BlobStore blobs, Laboratory laboratory)
      throws IOException, InterruptedException {
    List<Experiment> experiments = experiments(size, blobs);
    evaluate(size, experiments, Study::withoutResults);
    return evaluate(size, experiments, laboratory);
  }

  List<Experiment> experiments(Size size, BlobStore blobs) throws IOException {
    List<Experiment> experiments = new ArrayList<>();
    for (String each : definition.specs().keySet()) {
      String spec = spec(each, size);
      try {
        experiments.add(new Experiment(each, spec, SpecReader.read(spec.getBytes(UTF_8), blobs)));
      } catch (InvalidSpecException e) {
        throw InvalidStudyException.of(files.place(each + ".yaml") + " at " + size + " size", e);
      }
    }
    return experiments;
  }

  /** Changes when a spec, figure, claim or table does, but not with the prose about the study. */
  String fingerprint(Size size) {
    List<Object> parts = new ArrayList<>();
    definition.specs().keySet().forEach(each -> parts.add(tree(spec(each, size))));
    parts.addAll(
        List.of(
            definition.define(), definition.figures(), definition.claims(), definition.tables()));
    return Sha256.of(Json.canonical(parts).getBytes(UTF_8)).substring(0, 16);
  }

  static String modelVersion(Stream<String> ofExperiments) {
    return ofExperiments.distinct().sorted().collect(Collectors.joining(", "));
  }

  /** Every row is there before any job has run, so a selector's faults already show. */
  static Outcome withoutResults(Experiment experiment) {
    return Outcome.of(experiment.plan(), Map.of());
  }

  String spec(String each, Size size) {
    String json = files.json(each + ".yaml");
    Map<String, JsonNode> quick = definition.specs().get(each);
    return size == Size.QUICK && quick != null && tree(json) instanceof ObjectNode spec
        ? Json.write(spec.setAll(quick))
        : json;
  }

  private static JsonNode tree(String json) {
    return Json.read(json, JsonNode.class);
  }

  private StudyResult evaluate(Size size, List<Experiment> experiments, Laboratory laboratory)
      throws IOException, InterruptedException {
    List<Observation> rows = new ArrayList<>();
    Map<String, Report> reports = new LinkedHashMap<>();
    for (Experiment experiment : experiments) {
      Outcome outcome = laboratory.run(experiment);
      rows.addAll(Observation.allOf(experiment, outcome));
      reports.put(experiment.name(), outcome.report());
    }
    try {
      return InvalidStudyException.at(files.place(FILE), () -> result(size, rows, reports));
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  private StudyResult result(Size size, List<Observation> rows, Map<String, Report> reports) {
    Evaluation evaluation = new Evaluation(rows, definition.define());
    Map<String, List<String>> warnings = new LinkedHashMap<>();
    reports.forEach((spec, report) -> warnings.put(spec, report.warnings()));
    warnings.values().removeIf(List::isEmpty);
    return new StudyResult(
        name,
        title(),
        size.toString(),
        modelVersion(reports.values().stream().map(Report::modelVersion)),
        fingerprint(size),
        rows.stream().anyMatch(Observation::partial),
        definition.figures().stream().map(evaluation::figure).toList(),
        definition.claims().stream().map(evaluation::claim).toList(),
        definition.tables().stream().map(evaluation::table).toList(),
        warnings);
  }
}
