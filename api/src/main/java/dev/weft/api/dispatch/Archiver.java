package dev.weft.api.dispatch;

import dev.weft.api.chores.Lanes;
import dev.weft.api.stored.Facet;
import dev.weft.api.stored.Gzip;
import dev.weft.api.stored.Shelf;
import dev.weft.db.experiments.Archive;
import dev.weft.db.experiments.Archive.Due;
import dev.weft.experiment.json.Json;
import dev.weft.experiment.plan.Plan;
import dev.weft.experiment.report.Report;
import dev.weft.experiment.report.ReportBuilder;
import dev.weft.experiment.report.ResultRow;
import java.util.List;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.dao.DataAccessException;
import org.springframework.stereotype.Component;
import org.springframework.transaction.TransactionException;

/**
 * Builds the report of each experiment that waits for nothing more, stores it and ends the
 * experiment.
 */
@Component
class Archiver {
  private static final Logger LOG = LoggerFactory.getLogger(Archiver.class);

  private final Shelf shelf;
  private final Archive archive;

  Archiver(Shelf shelf, Archive archive) {
    this.shelf = shelf;
    this.archive = archive;
  }

  void offerDue(Lanes lanes) {
    archive
        .due(ReportBuilder.VERSION, Lanes.COUNT)
        .forEach(due -> lanes.offer(due.id(), () -> close(due)));
  }

  private void close(Due due) {
    byte[] packed = null;
    List<Archive.Row> rows = List.of();
    try {
      Plan plan = shelf.plan(due.id());
      Report report = ReportBuilder.build(plan, shelf.results(due.id()));
      packed = Gzip.ofPrettyJson(report);
      rows =
          ResultRow.of(due.id().toString(), due.groupName(), plan, report).stream()
              .map(row -> new Archive.Row(Facet.keysOf(row), Json.write(row)))
              .toList();
    } catch (DataAccessException | TransactionException passing) {
      throw passing;
    } catch (RuntimeException | OutOfMemoryError e) {
      // The results are safe, and a request for the report builds it afresh.
      LOG.error("Cannot store the report of experiment {}", due.id(), e);
    }
    archive.close(due, ReportBuilder.VERSION, packed, rows);
  }
}
