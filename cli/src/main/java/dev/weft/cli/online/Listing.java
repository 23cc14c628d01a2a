package dev.weft.cli.online;

import dev.weft.cli.console.Output;
import dev.weft.cli.remote.Connection;
import dev.weft.experiment.report.Metric;
import dev.weft.experiment.report.Sheet;
import dev.weft.simcore.setting.Suggestions;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import picocli.CommandLine.Spec.Target;

/** How a command prints a list that a server gave it. */
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class Listing {
  enum Format {
    TABLE,
    JSON,
    CSV,
    LATEX
  }

  @Spec(Target.MIXEE)
  CommandSpec command;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "table (default), json, csv or latex.")
  Format format = Format.TABLE;

  /** Takes the data as the client gave it, and as a sheet. */
  void print(Connection connection, Object data, Sheet sheet) {
    Output.print(
        command,
        switch (format) {
          case TABLE -> sheet.table();
          case JSON -> connection.json(data);
          case CSV -> sheet.csv();
          case LATEX -> sheet.latex();
        });
  }

  <T> void print(
      Connection connection,
      List<T> items,
      Consumer<Map<String, Function<T, @Nullable Object>>> columns) {
    Map<String, Function<T, @Nullable Object>> chosen = new LinkedHashMap<>();
    columns.accept(chosen);
    print(connection, items, new Sheet(items, chosen));
  }

  /** The metrics that the format has room for, unless some were asked for. */
  List<String> metrics(List<String> asked) {
    if (asked.isEmpty()) {
      return format == Format.CSV ? Metric.KEYS : Metric.MAIN;
    }
    return asked.stream().map(key -> Suggestions.require("metric", key, Metric.KEYS)).toList();
  }
}
