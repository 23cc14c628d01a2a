package dev.weft.experiment.report;

import dev.weft.experiment.plan.Search.SearchSpace;
import dev.weft.experiment.report.SearchReport.Finalist;
import dev.weft.experiment.report.SearchReport.SearchRound;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Writes a search for a terminal. */
final class SearchTable {
  private SearchTable() {}

  static String render(SearchReport search, String baseline) {
    return "Search for the best "
        + String.join(" and ", search.objectives())
        + (search.constraints().isEmpty() ? "" : " with " + String.join(", ", search.constraints()))
        + "\n"
        + space(search)
        + rounds(search.rounds())
        + cost(search)
        + (search.finished() ? finalists(search, baseline) : "The search has not finished.\n");
  }

  private static String space(SearchReport search) {
    SearchSpace space = search.space();
    return format(
        "Of %,d combinations%s: %,d refused by validation, %,d repeats, %,d outside the limit on"
            + " area, %,d candidates.\n",
        space.combinations(),
        isSampled(search) ? format(", %,d were drawn", space.examined()) : "",
        space.refused(),
        space.repeats(),
        space.excluded(),
        search.candidates());
  }

  private static String rounds(List<SearchRound> rounds) {
    TextTable table = new TextTable("round", "candidates", "mixes", "tuples each", "new jobs");
    for (int i = 0; i < rounds.size(); i++) {
      SearchRound round = rounds.get(i);
      table.add(
          "" + (i + 1),
          "" + round.candidates(),
          "" + round.mixes(),
          "" + round.tuples(),
          "" + round.jobs(),
          round.failed() == 0 ? "" : round.failed() + " dropped for a failed job");
    }
    return rounds.isEmpty() ? "" : table.toString();
  }

  private static String cost(SearchReport search) {
    Long whole = search.sweepJobs();
    return format("%,d jobs of a budget of %,d", search.jobs(), search.budget())
        + (whole == null
            ? ".\n"
            : format("; the whole sweep has %s%,d.\n", isSampled(search) ? "about " : "", whole));
  }

  private static String finalists(SearchReport search, String baseline) {
    List<String> keys = search.figureKeys();
    List<String> headings = new ArrayList<>(List.of("measured in full"));
    headings.addAll(keys);
    TextTable table = new TextTable(headings.toArray(String[]::new));
    for (Finalist finalist : search.finalists()) {
      List<String> line = new ArrayList<>();
      line.add(finalist.name() + (finalist.name().equals(baseline) ? " (baseline)" : ""));
      keys.forEach(key -> line.add(Sheet.shown(finalist.figures().get(key))));
      line.add(
          finalist.unmet().isEmpty()
              ? (finalist.onFront() ? "*" : "")
              : "breaks " + String.join(", ", finalist.unmet()));
      table.add(line.toArray(String[]::new));
    }
    return (search.finalists().isEmpty() ? "" : "\n" + table)
        + (search.best() == null
            ? "No feasible design was found.\n"
            : "* on the Pareto front. Figures are geometric means over the mixes.\nBest: "
                + search.best()
                + "\n");
  }

  private static boolean isSampled(SearchReport search) {
    return search.space().examined() < search.space().combinations();
  }

  private static String format(String format, Object... values) {
    return String.format(Locale.ROOT, format, values);
  }
}
