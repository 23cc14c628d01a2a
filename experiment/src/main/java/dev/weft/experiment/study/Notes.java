package dev.weft.experiment.study;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** What a reader must be told about the rows behind a figure, a claim or a table. */
final class Notes {
  private final Set<String> gaps = new LinkedHashSet<>();
  private final Set<Observation> starved = new LinkedHashSet<>();

  /** Notes why a value is missing, and returns the NaN that stands for it. */
  double missing(String why) {
    gaps.add(why);
    return Double.NaN;
  }

  boolean hasGaps() {
    return !gaps.isEmpty();
  }

  void read(Observation row) {
    if (row.starved()) {
      starved.add(row);
    }
  }

  List<String> sentences() {
    List<String> sentences = new ArrayList<>();
    summarise("Missing data: ", gaps, sentences);
    summarise("A thread starved in a job of ", starved, sentences);
    return sentences;
  }

  private static void summarise(String lead, Set<?> cases, List<String> sentences) {
    if (!cases.isEmpty()) {
      String others = cases.size() > 1 ? " (and " + (cases.size() - 1) + " more)" : "";
      sentences.add(lead + cases.iterator().next() + others + ".");
    }
  }
}
