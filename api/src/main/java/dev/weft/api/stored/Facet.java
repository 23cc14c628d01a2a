package dev.weft.api.stored;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.weft.experiment.blob.Sha256;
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

  /** Well within what the index can hold. */
  private static final int LONGEST_KEY = 256;

  private final Function<ResultRow, List<String>> values;

  Facet(Function<ResultRow, List<String>> values) {
    this.values = values;
  }

  /** Returns the key under which rows with this value are stored. */
  public String key(String value) {
    String key = (name() + ":" + value.strip()).toLowerCase(Locale.ROOT);
    return key.length() <= LONGEST_KEY ? key : Sha256.of(key.getBytes(UTF_8));
  }

  public static List<String> keysOf(ResultRow row) {
    return Stream.of(values())
        .flatMap(facet -> facet.values.apply(row).stream().map(facet::key))
        .distinct()
        .toList();
  }
}
