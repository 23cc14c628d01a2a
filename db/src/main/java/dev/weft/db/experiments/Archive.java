package dev.weft.db.experiments;

import dev.weft.db.Ledger;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/** Ends experiments, and keeps their reports. */
@Component
public class Archive {
  private static final String COMPLETE =
      "open_jobs = 0 and (finished_at is not null or inputs = planned_inputs)";

  /**
   * An experiment that waits for no job, but has no current report.
   *
   * @param inputs changes if jobs are retried, which outdates a report that is being built
   */
  public record Due(UUID id, String groupName, int inputs) {}

  /** A report as it is kept: whole in two formats, gzipped, and row by row. */
  public record Kept(byte[] json, byte[] csv, List<Results.Row> rows) {}

  private final JdbcClient jdbc;
  private final Ledger ledger;
  private final Results results;
  private final TransactionTemplate transactions;

  Archive(JdbcClient jdbc, Ledger ledger, Results results, TransactionTemplate transactions) {
    this.results = results;
    this.jdbc = jdbc;
    this.ledger = ledger;
    this.transactions = transactions;
  }

  /** Those that are waiting to end come first. */
  public List<Due> due(int reportVersion, int most) {
    return jdbc.sql(
            "select id, group_name, inputs from experiment where report_version < ? and "
                + COMPLETE
                + " order by finished_at desc nulls first limit ?")
        .params(reportVersion, most)
        .query(Due.class)
        .list();
  }

  /**
   * Stores a report and ends its experiment, unless that has changed since it was {@link #due}.
   *
   * @param report null if it could not be built
   */
  public void close(Due due, int reportVersion, @Nullable Kept report) {
    // The rows may be many, so they are written outside the ledger. Readers ignore them until then.
    transactions.executeWithoutResult(status -> write(due, reportVersion, report));
    String sql =
        """
        update experiment set report_version = ?, finished_at = coalesce(finished_at, now()),
          state = case when finished_at is not null then state
                       when failed_jobs > 0 then 'FAILED' else 'SUCCEEDED' end
        where id = ? and inputs = ? and
        """;
    ledger.run(
        () -> jdbc.sql(sql + COMPLETE).params(reportVersion, due.id(), due.inputs()).update());
  }

  /** The document's lock makes API processes take turns, and a late one then finds itself stale. */
  private void write(Due due, int version, @Nullable Kept report) {
    jdbc.sql("select 1 from experiment_document where experiment_id = ? for update")
        .param(due.id())
        .query(row -> {});
    String current =
        "(select id from experiment where id = ? and inputs = ? and report_version < ?)";
    String sql =
        "update experiment_document set report = ?, report_csv = ? where experiment_id = "
            + current;
    if (jdbc.sql(sql)
            .param(report == null ? null : report.json())
            .param(report == null ? null : report.csv())
            .param(due.id())
            .param(due.inputs())
            .param(version)
            .update()
        > 0) {
      results.replace(due.id(), report == null ? List.of() : report.rows());
    }
  }
}
