package dev.weft.db.experiments;

import dev.weft.db.Ledger;
import dev.weft.db.Page;
import dev.weft.db.Text;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/** Ends experiments, keeps their reports, and finds rows across them. */
@Component
public class Archive {
  /** Counting further would take longer than fetching the page. */
  public static final int COUNTED_AHEAD = 10_000;

  private static final String COMPLETE =
      "open_jobs = 0 and (finished_at is not null or inputs = planned_inputs)";

  /**
   * An experiment that waits for no job, but has no current report.
   *
   * @param inputs changes if jobs are retried, which outdates a report that is being built
   */
  public record Due(UUID id, String groupName, int inputs) {}

  /** A report's row: what it can be found by, and JSON. */
  public record Row(List<String> facets, String content) {}

  private final JdbcClient jdbc;
  private final Ledger ledger;
  private final TransactionTemplate transactions;

  Archive(JdbcClient jdbc, Ledger ledger, TransactionTemplate transactions) {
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
   * @param report gzipped; null if it could not be built
   */
  public void close(Due due, int reportVersion, byte @Nullable [] report, List<Row> rows) {
    // The rows may be many, so they are written outside the ledger. Readers ignore them until then.
    transactions.executeWithoutResult(status -> write(due, reportVersion, report, rows));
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
  private void write(Due due, int version, byte @Nullable [] report, List<Row> rows) {
    jdbc.sql("select 1 from experiment_document where experiment_id = ? for update")
        .param(due.id())
        .query(row -> {});
    String current =
        "(select id from experiment where id = ? and inputs = ? and report_version < ?)";
    String sql = "update experiment_document set report = ? where experiment_id = " + current;
    if (jdbc.sql(sql).param(report).param(due.id()).param(due.inputs()).param(version).update()
        == 0) {
      return;
    }
    jdbc.sql("delete from result where experiment_id = ?").param(due.id()).update();
    jdbc.sql(
            """
            insert into result
            select ?, place - 1, string_to_array(facets, e'\\n'), content
            from unnest(?, ?) with ordinality as given (facets, content, place)
            """)
        .param(due.id())
        .param(Text.column(rows, row -> String.join("\n", row.facets())))
        .param(Text.column(rows, Row::content))
        .update();
  }

  /**
   * Finds the JSON of the rows that have all the facets, newest experiment first. The total stops
   * at {@link #COUNTED_AHEAD} rows past the start of the page.
   */
  public Page<String> find(Selection experiments, List<String> facets, Page.Request page) {
    Selection selection = experiments.facets(facets);
    String rows =
        " from experiment e join result r on r.experiment_id = e.id"
            + selection.sql()
            + " and e.report_version > 0";
    return new Page<>(
        jdbc.sql(
                "select content"
                    + rows
                    + " order by e.created_at desc, e.id, place limit ? offset ?")
            .params(selection.parameters(page.size(), page.offset()))
            .query((row, number) -> row.getString(1))
            .list(),
        jdbc.sql("select count(*) from (select 1" + rows + " limit ?) counted")
            .params(selection.parameters(page.offset() + COUNTED_AHEAD))
            .query(Long.class)
            .single());
  }
}
