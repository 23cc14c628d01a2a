package dev.weft.experiment.report;

import dev.weft.experiment.report.Report.Row;
import dev.weft.experiment.report.SearchReport.Finalist;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What a search adds to each line of a report's CSV. */
final class SearchColumns {
  private final Map<String, Function<Row, @Nullable Object>> columns = new LinkedHashMap<>();
  private final Map<String, Finalist> finalists;

  private SearchColumns(SearchReport search) {
    finalists = search.finalists().stream().collect(Collectors.toMap(Finalist::name, it -> it));
    add("policy", Finalist::policy);
    search.finalists().stream()
        .flatMap(it -> it.settings().keySet().stream())
        .sorted()
        .forEach(key -> add(key, it -> it.settings().get(key)));
    search.figureKeys().forEach(key -> add(key, it -> it.figures().get(key)));
    add("feasible", it -> it.unmet().isEmpty());
    add("onFront", Finalist::onFront);
    add("best", it -> it.name().equals(search.best()));
    columns.put("search.rounds", row -> search.rounds().size());
    columns.put("search.jobs", row -> search.jobs());
    columns.put("search.sweepJobs", row -> search.sweepJobs());
  }

  static Map<String, Function<Row, @Nullable Object>> of(SearchReport search) {
    return new SearchColumns(search).columns;
  }

  private void add(String name, Function<Finalist, @Nullable Object> cell) {
    columns.put(
        "search." + name,
        row -> Optional.ofNullable(finalists.get(row.policy())).map(cell).orElse(null));
  }
}
