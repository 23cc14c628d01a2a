package dev.weft.api.dispatch;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.weft.api.chores.Lanes;
import dev.weft.api.stored.Facet;
import dev.weft.api.stored.Gzip;
import dev.weft.api.stored.Shelf;
import dev.weft.db.experiments.Archive;
import dev.weft.db.experiments.Archive.Due;
import dev.weft.db.experiments.Results;
import dev.weft.experiment.json.Json;
import dev.weft.experiment.plan.Plan;
import dev.weft.experiment.report.Report;
import dev.weft.experiment.report.ReportBuilder;
import dev.weft.experiment.report.ReportFormat;
import dev.weft.experiment.report.ResultRow;
import dev.weft.experiment.search.Course;
import java.util.List;
import org.springframework.stereotype.Component;

/**
 * Builds the report of each experiment that waits for nothing more, stores it and ends the
 * experiment.
 */
@Component
class Archiver {
  private final Shelf shelf;
  private final Archive archive;

  Archiver(Shelf shelf, Archive archive) {
    this.shelf = shelf;
    this.archive = archive;
  }

  /** Without a stored report the results are still safe, and each request builds it afresh. */
  void offerDue(Lanes lanes) {
    for (Due due : archive.due(ReportBuilder.VERSION, Lanes.COUNT)) {
      lanes.offer(
          due.id(), () -> close(due), cause -> archive.close(due, ReportBuilder.VERSION, null));
    }
  }

  private void close(Due due) {
    Plan plan = shelf.plan(due.id());
    Report report = Course.of(plan, shelf.results(due.id())).report();
    List<Results.Row> rows =
        ResultRow.of(due.id().toString(), due.groupName(), plan, report).stream()
            .map(row -> new Results.Row(Facet.keysOf(row), Json.write(row)))
            .toList();
    byte[] csv = Gzip.of(ReportFormat.CSV.render(report).getBytes(UTF_8));
    archive.close(
        due, ReportBuilder.VERSION, new Archive.Kept(Gzip.ofPrettyJson(report), csv, rows));
  }
}
