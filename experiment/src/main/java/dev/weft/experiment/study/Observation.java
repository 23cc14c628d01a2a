package dev.weft.experiment.study;

import dev.weft.experiment.job.Measurement;
import dev.weft.experiment.json.Json;
import dev.weft.experiment.report.Report;
import dev.weft.experiment.study.Laboratory.Experiment;
import dev.weft.experiment.study.Laboratory.Measurements;
import dev.weft.experiment.study.Laboratory.Outcome;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** A report's row, with the labels that select it and the fields that formulas read. */
final class Observation {
  private final Report.Row row;
  private final Measurements measurements;
  private final List<String> programs;
  private final Map<String, List<String>> labels = new LinkedHashMap<>();
  private @Nullable JsonNode fields;
  private @Nullable List<Measurement.Epoch> epochs;

  Observation(String spec, List<String> programs, Report.Row row, Measurements measurements) {
    this.row = row;
    this.programs = programs;
    this.measurements = measurements;
    labels.put("spec", List.of(spec));
    labels.put("mix", List.of(row.mix()));
    labels.put("policy", List.of(row.policy()));
    labels.put("class", row.mixClass() == null ? List.of() : List.of(row.mixClass()));
    labels.put("threads", List.of(String.valueOf(programs.size())));
    labels.put("program", programs);
    row.sweep().forEach((key, value) -> labels.put(key, List.of(value.toString())));
  }

  static List<Observation> allOf(Experiment experiment, Outcome outcome) {
    Map<String, List<String>> programs = new HashMap<>();
    experiment.plan().mixes().forEach(mix -> programs.put(mix.name(), mix.threads()));
    return outcome.report().rows().stream()
        .map(
            row ->
                new Observation(
                    experiment.name(),
                    programs.getOrDefault(row.mix(), List.of()),
                    row,
                    outcome.measurements()))
        .toList();
  }

  Map<String, List<String>> labels() {
    return labels;
  }

  List<String> label(String key) {
    return labels.getOrDefault(key, List.of());
  }

  List<String> programs() {
    return programs;
  }

  Set<String> sweptKeys() {
    return row.sweep().keySet();
  }

  boolean partial() {
    return row.partial();
  }

  boolean starved() {
    return row.starved();
  }

  /** A metric, or any number in the row by its path in the report; NaN if there is none. */
  double field(String path) {
    Double metric = row.metrics().get(path);
    return metric != null ? metric : number(fields(), path);
  }

  double threadField(int thread, String path) {
    return number(fields().path("threads").path(thread), path);
  }

  /** The timeline of the tuple that weighs most. It is asked for only once, being a request. */
  List<Measurement.Epoch> epochs() {
    if (epochs == null) {
      epochs =
          row.tuples().stream()
              .max(
                  Comparator.comparingDouble(
                      run -> run.weights().stream().reduce(0.0, Double::sum)))
              .filter(Report.TupleRun::measured)
              .map(run -> measurement(run.job()))
              .map(Measurement::epochs)
              .orElse(List.of());
    }
    return epochs;
  }

  double epochField(int index, int thread, String name) {
    Measurement.Epoch epoch = epochs().get(index);
    return switch (name) {
      case "cycles" -> epoch.endCycle() - (index == 0 ? 0 : epochs().get(index - 1).endCycle());
      case "ipc" -> epoch.ipc().get(thread);
      case "share" -> epoch.share().get(thread);
      case "inFlight" -> epoch.inFlight().get(thread);
      default -> Double.NaN;
    };
  }

  @Override
  public String toString() {
    String point = row.sweep().isEmpty() ? "" : " at " + row.sweep();
    return row.mix() + " under " + row.policy() + point + " in " + label("spec").get(0);
  }

  private @Nullable Measurement measurement(String job) {
    try {
      return measurements.of(job);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private JsonNode fields() {
    if (fields == null) {
      fields = Json.read(Json.write(row), JsonNode.class);
    }
    return fields;
  }

  /** A counter's name may itself hold dots, so the rest of the path is tried as one key first. */
  private static double number(JsonNode node, String path) {
    if (node.path(path).isNumber() || node.path(path).isObject() && !node.path(path).isEmpty()) {
      return total(node.path(path));
    }
    int dot = path.indexOf('.');
    return dot < 0
        ? Double.NaN
        : number(node.path(path.substring(0, dot)), path.substring(dot + 1));
  }

  /** A group of numbers, such as {@code area}, stands for their sum. */
  private static double total(JsonNode node) {
    if (node.isObject()) {
      return node.valueStream().map(Observation::total).reduce(0.0, Double::sum);
    }
    return node.isNumber() ? node.asDouble() : Double.NaN;
  }
}
