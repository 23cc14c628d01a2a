package dev.weft.api.stored;

import dev.weft.experiment.report.ResultRow;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;

/** What a result can be found by. */
public enum Facet {
  MACHINE(row -> List.of(row.machine())),
  SETTING(ResultRow::changedSettings),
  MIX(row -> List.of(row.mix(), String.join("+", row.workloads()))),
  WORKLOAD(ResultRow::workloads),
  POLICY(row -> List.of(row.policy())),
  MECHANISM(ResultRow::mechanisms),
  MODEL(row -> List.of(row.modelVersion()));

  private final Function<ResultRow, List<String>> values;

  Facet(Function<ResultRow, List<String>> values) {
    this.values = values;
  }

  /** Returns the key under which rows with this value are stored. */
  public String key(String value) {
    return (name() + ":" + value.strip()).toLowerCase(Locale.ROOT);
  }

  public static List<String> keysOf(ResultRow row) {
    return Stream.of(values())
        .flatMap(facet -> facet.values.apply(row).stream().map(facet::key))
        .distinct()
        .toList();
  }
}
