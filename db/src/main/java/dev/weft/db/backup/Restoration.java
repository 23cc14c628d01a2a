package dev.weft.db.backup;

import java.io.IOException;
import java.io.InputStream;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.postgresql.PGConnection;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;

/** Loads a {@link Snapshot} into a database that has never been used, all of it or none. */
public final class Restoration implements AutoCloseable {
  private final Connection connection;
  private final JdbcClient jdbc;
  private final List<String> tables;

  /**
   * Brings the database to the snapshot's schema. The API migrates it further when it starts.
   *
   * @throws IOException if it holds data, or is not of a version that can take the snapshot
   */
  public Restoration(DataSource database, int schemaVersion) throws SQLException, IOException {
    migrate(database, schemaVersion);
    connection = database.getConnection();
    connection.setAutoCommit(false);
    jdbc = JdbcClient.create(new SingleConnectionDataSource(connection, true));
    String used =
        """
        select exists (select 1 from experiment) or exists (select 1 from upload)
          or exists (select 1 from token) or (select count(*) > 1 from account)
          or (select count(*) > 1 from research_group)
        """;
    if (jdbc.sql(used).query(Boolean.class).single()) {
      connection.close();
      throw new IOException(
          "the database is in use; restore into a new one, so that nothing is lost");
    }
    tables = Tables.parentsFirst(jdbc);
    jdbc.sql("truncate " + String.join(", ", tables)).update();
    // The sums that the triggers keep are in the snapshot already.
    tables.forEach(table -> jdbc.sql("alter table " + table + " disable trigger user").update());
  }

  private static void migrate(DataSource database, int version) throws IOException {
    Flyway flyway = Flyway.configure().dataSource(database).target(version + "?").load();
    flyway.migrate();
    int reached = flyway.info().current().getVersion().getMajor().intValue();
    if (reached != version) {
      throw new IOException(
          reached < version
              ? "the backup is of a later release of Weft; restore it with that one"
              : "the database is of a later release than the backup; restore into a new one");
    }
  }

  /** The tables, in the order in which they must be loaded. */
  public List<String> tables() {
    return tables;
  }

  public void copy(String table, InputStream in) throws SQLException, IOException {
    connection.unwrap(PGConnection.class).getCopyAPI().copyIn("copy " + table + " from stdin", in);
  }

  /** Makes the loaded data lasting. Jobs that were running are queued again. */
  public void commit() throws SQLException {
    tables.forEach(table -> jdbc.sql("alter table " + table + " enable trigger user").update());
    String advanceCounters =
        """
        select format('select setval(pg_get_serial_sequence(%L, %L), max(%I)) from %I',
                      table_name, column_name, column_name, table_name)
        from information_schema.columns where table_schema = current_schema and is_identity = 'YES'
        """;
    for (String sql : jdbc.sql(advanceCounters).query((row, number) -> row.getString(1)).list()) {
      jdbc.sql(sql).query(row -> {});
    }
    jdbc.sql("update job set state = 'PENDING', due_at = now() where state in ('SENT', 'RUNNING')")
        .update();
    jdbc.sql("delete from worker").update();
    jdbc.sql("analyze " + String.join(", ", tables)).update();
    connection.commit();
  }

  @Override
  public void close() throws SQLException {
    connection.close();
  }
}
