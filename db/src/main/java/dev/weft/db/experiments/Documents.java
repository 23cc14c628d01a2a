package dev.weft.db.experiments;

import java.util.Optional;
import java.util.UUID;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Reads an experiment's documents, gzipped. They are absent once it has been deleted. */
@Component
public class Documents {
  private final JdbcClient jdbc;

  Documents(JdbcClient jdbc) {
    this.jdbc = jdbc;
  }

  public Optional<byte[]> spec(UUID experiment) {
    return read("select spec from experiment_document where experiment_id = ?", experiment);
  }

  public Optional<byte[]> plan(UUID experiment) {
    return read("select plan from experiment_document where experiment_id = ?", experiment);
  }

  /** Absent too if the experiment has not ended, or another version built its report. */
  public Optional<byte[]> report(UUID experiment, int version, boolean asCsv) {
    return read(
        """
        select case when ? then report_csv else report end
        from experiment_document join experiment on id = experiment_id
        where id = ? and report_version = ? and report is not null
        """,
        asCsv,
        experiment,
        version);
  }

  private Optional<byte[]> read(String sql, Object... parameters) {
    return jdbc.sql(sql).params(parameters).query((row, number) -> row.getBytes(1)).optional();
  }
}
