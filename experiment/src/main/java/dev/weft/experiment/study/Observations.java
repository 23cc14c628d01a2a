package dev.weft.experiment.study;

import dev.weft.simcore.setting.Suggestions;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The rows of every experiment of a study. Formulas ask for the same ones over and over. */
final class Observations {
  private final Map<String, Set<String>> valuesByLabel = new LinkedHashMap<>();
  private final Map<List<Filter>, List<Observation>> matches = new HashMap<>();

  Observations(List<Observation> rows) {
    matches.put(List.of(), rows);
    for (Observation row : rows) {
      row.labels()
          .forEach(
              (key, values) ->
                  valuesByLabel.computeIfAbsent(key, any -> new LinkedHashSet<>()).addAll(values));
    }
  }

  List<Observation> matching(List<Filter> filters) {
    List<Observation> rows = matches.get(filters);
    if (rows == null) {
      int last = filters.size() - 1;
      rows = matching(filters.subList(0, last)).stream().filter(filters.get(last)::keeps).toList();
      matches.put(filters, rows);
    }
    return rows;
  }

  /** A misspelt value among several would otherwise drop its rows unnoticed. */
  void requireKnown(Filter filter) {
    Set<String> known = valuesByLabel.get(filter.key());
    if (known == null) {
      throw new InvalidStudyException(
          Suggestions.unknown("label", filter.key(), valuesByLabel.keySet()));
    }
    for (String value : filter.values()) {
      if (!known.contains(value)) {
        throw new InvalidStudyException(Suggestions.unknown(filter.key(), value, known));
      }
    }
  }
}
