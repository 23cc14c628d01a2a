package dev.weft.cli;

import dev.weft.experiment.catalog.PairsView;
import java.util.List;
import java.util.stream.Collectors;

/** Writes what a mechanism combines with, for a terminal. */
final class PairsText {
  private static final int WIDTH = 100;

  private PairsText() {}

  static String of(PairsView pairs) {
    StringBuilder text = new StringBuilder();
    text.append(section("Combines, " + with(pairs.threads()) + ", with:", pairs.combines()));
    for (PairsView.RefusedPairs group : pairs.refused()) {
      String when = group.threads().equals(pairs.threads()) ? "" : " " + with(group.threads());
      text.append(section("Refused" + when + ": " + group.reason(), group.mechanisms()));
    }
    return text
        + section("Alternatives in its slot, of which a policy has one:", pairs.alternatives());
  }

  private static String with(List<Integer> threads) {
    return "at "
        + threads.stream().map(String::valueOf).collect(Collectors.joining(" and "))
        + (threads.equals(List.of(1)) ? " thread" : " threads");
  }

  private static String section(String heading, List<String> ids) {
    StringBuilder text = new StringBuilder("\n" + heading);
    int column = WIDTH;
    for (String id : ids) {
      if (column + 1 + id.length() > WIDTH) {
        text.append("\n ");
        column = 1;
      }
      text.append(' ').append(id);
      column += 1 + id.length();
    }
    return ids.isEmpty() ? "" : text + "\n";
  }
}
