package dev.weft.db.backup;

import dev.weft.db.blobs.BlobRegister;
import java.io.IOException;
import java.io.OutputStream;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import javax.sql.DataSource;
import org.postgresql.PGConnection;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;

/** One consistent view of the database, which may be taken while the service runs. */
public final class Snapshot implements AutoCloseable {
  private final Connection connection;
  private final JdbcClient jdbc;

  /** No blob is collected until the snapshot is closed. */
  public Snapshot(DataSource database) throws SQLException {
    connection = database.getConnection();
    jdbc = JdbcClient.create(new SingleConnectionDataSource(connection, true));
    jdbc.sql("select pg_advisory_lock_shared(?)")
        .param(BlobRegister.COLLECTION_LOCK)
        .query(row -> {});
    connection.setAutoCommit(false);
    connection.setTransactionIsolation(Connection.TRANSACTION_REPEATABLE_READ);
  }

  /** The last migration that has been applied. */
  public int schemaVersion() {
    return jdbc.sql("select max(version::integer) from flyway_schema_history where success")
        .query(Integer.class)
        .single();
  }

  public List<String> tables() {
    return Tables.parentsFirst(jdbc);
  }

  /** Writes a table in the text format of {@code COPY}. */
  public void copy(String table, OutputStream out) throws SQLException, IOException {
    connection.unwrap(PGConnection.class).getCopyAPI().copyOut("copy " + table + " to stdout", out);
  }

  /** The hashes of the blobs that something refers to. */
  public List<String> blobs() {
    return jdbc.sql(
            """
            select hash from upload union select hash from workload_blob
            union select hash from experiment_blob union select hash from job_blob order by hash
            """)
        .query((row, number) -> row.getString(1))
        .list();
  }

  @Override
  public void close() throws SQLException {
    connection.close();
  }
}
