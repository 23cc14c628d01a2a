package dev.weft.experiment.study;

import java.util.List;

/** Keeps the rows whose label has one of some values, or, if {@code negated}, none of them. */
record Filter(String key, boolean negated, List<String> values) {
  static Filter is(String key, String value) {
    return new Filter(key, false, List.of(value));
  }

  boolean keeps(Observation row) {
    return row.labels().containsKey(key)
        && row.label(key).stream().anyMatch(values::contains) != negated;
  }

  @Override
  public String toString() {
    return key + (negated ? "!=" : "=") + String.join("|", values);
  }
}
