package dev.weft.api.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.weft.api.problems.Refusal;
import dev.weft.experiment.json.Json;
import dev.weft.experiment.report.Metric;
import dev.weft.experiment.report.Sheet;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;

/** The forms in which figures leave the service. */
public enum Export {
  JSON(MediaType.APPLICATION_JSON),
  CSV(new MediaType("text", "csv", UTF_8)),
  LATEX(new MediaType("text", "plain", UTF_8)),
  GEM5(new MediaType("text", "plain", UTF_8)),
  SVG(new MediaType("image", "svg+xml", UTF_8));

  private final MediaType type;

  Export(MediaType type) {
    this.type = type;
  }

  public MediaType type() {
    return type;
  }

  /** Reads the parameter {@code format} of a route that gives a report. */
  public static Export ofReport(String format) {
    return among(format, List.of(values()));
  }

  /** Reads the parameter {@code format} of a route that gives a table. */
  public static Export ofTable(String format) {
    return among(format, List.of(JSON, CSV, LATEX));
  }

  /**
   * Answers with some data, or with its sheet: of every metric in CSV, of the main ones in LaTeX.
   */
  public ResponseEntity<String> send(
      ResponseEntity.BodyBuilder response, Object data, Function<List<String>, Sheet> sheet) {
    return response
        .contentType(type)
        .body(
            switch (this) {
              case CSV -> sheet.apply(Metric.KEYS).csv();
              case LATEX -> sheet.apply(Metric.MAIN).latex();
              default -> Json.write(data);
            });
  }

  private static Export among(String format, List<Export> allowed) {
    String names = allowed.stream().map(Export::name).collect(Collectors.joining(", "));
    return allowed.stream()
        .filter(each -> each.name().equalsIgnoreCase(format))
        .findFirst()
        .orElseThrow(
            () ->
                new Refusal(
                    HttpStatus.BAD_REQUEST,
                    "format",
                    "use one of " + names.toLowerCase(Locale.ROOT)));
  }
}
