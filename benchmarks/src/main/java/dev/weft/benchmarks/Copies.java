package dev.weft.benchmarks;

import java.io.IOException;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import javax.sql.DataSource;

/** Fills a database with copies of its one experiment, each with jobs and results of its own. */
final class Copies {
  static final int GROUPS = 10;

  private static final String JOB = "encode(sha256((n || %s)::bytea), 'hex')";
  private static final String SQL =
      """
      set synchronous_commit = off;
      set session_replication_role = replica;
      insert into research_group select 'group' || n from generate_series(0, %2$d - 1) n;
      create temp table copy as select n, gen_random_uuid() as new_id from generate_series(1, %1$d) n;
      insert into job (id, kind, definition, state, due_at, worker, result, host_seconds)
        select %3$s, kind, definition, state, due_at, worker, result, host_seconds from copy, job;
      insert into experiment_job
          (experiment_id, job_id, label, prerequisite, reused, work, seconds, outcome)
        select new_id, %4$s, label, prerequisite, reused, work, seconds, outcome
        from copy, experiment_job order by n, place;
      insert into experiment_document select new_id, spec, plan, report from copy, experiment_document;
      insert into result select new_id, place, content from copy, result order by n, place;
      insert into result_facet
        select facet, new_id, first_place, bits from copy, result_facet
        union all select 'setting:copy=' || n, new_id, first_place, bits from copy, result_facet
        where facet = 'policy:arpa';
      insert into experiment
        select (jsonb_populate_record(e, jsonb_build_object(
          'id', new_id, 'name', 'copy ' || n, 'group_name', 'group' || n %% %2$d,
          'published', n %% 3 = 0, 'tags', array['tag' || n %% 50],
          'created_at', created_at - n * interval '1 hour'))).*
        from copy, experiment e;
      """;

  private Copies() {}

  /** Returns the number of results that are then stored. */
  static long make(DataSource database, int count) throws IOException {
    try (Connection connection = database.getConnection();
        Statement statement = connection.createStatement()) {
      statement.execute(SQL.formatted(count, GROUPS, JOB.formatted("id"), JOB.formatted("job_id")));
      // Autovacuum would have kept up with a year's work; here it would run during the timing.
      statement.execute("vacuum analyze");
      statement.execute("checkpoint");
      try (ResultSet stored =
          statement.executeQuery(
              "select count(*), pg_database_size(current_database()) from job where state = 'DONE'")) {
        stored.next();
        Benchmarks.note("%,d results in %.1f GB", stored.getLong(1), stored.getLong(2) / 1e9);
        return stored.getLong(1);
      }
    } catch (SQLException e) {
      throw new IOException(e);
    }
  }
}
