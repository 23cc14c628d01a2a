package dev.weft.db.experiments;

import dev.weft.db.Page;
import java.sql.Array;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.springframework.core.convert.support.DefaultConversionService;
import org.springframework.jdbc.UncategorizedSQLException;
import org.springframework.jdbc.core.RowMapper;
import org.springframework.jdbc.core.SimplePropertyRowMapper;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Finds experiments. */
@Component
public class Headings {
  /** Time left is the work that is left, at the pace of the experiment's simulations so far. */
  private static final String COLUMNS =
      """
      with running as materialized (
        select experiment_id, count(*) as jobs from job j, lateral
          (select experiment_id from experiment_job where job_id = j.id and outcome is null offset 0) n
        where j.state = 'RUNNING' group by experiment_id)
      select id, name, group_name, owner, published, priority, tags, workloads, mechanisms,
        model_version, state, failure, created_at, finished_at,
        total_jobs, done_jobs, failed_jobs, reused_jobs,
        case when open_jobs = 0 then 0
             else coalesce((select jobs from running where experiment_id = e.id), 0)
             end as running_jobs,
        case when finished_at is not null then 0
             else (select coalesce(sum(slots), 0)::float8 from worker where versions @> e.versions)
               / (select count(distinct group_name) from experiment where finished_at is null)
             end as fair_slots,
        greatest(0, open_work, expected_work - (total_work - open_work))
          * case when timed_work > 1e-9 then timed_seconds / timed_work else 1 end as seconds_left
      """;

  private static final RowMapper<Heading> HEADING = mapperWithArrays();

  /** An earlier submission with the same key. */
  public record Earlier(UUID id, String requestHash) {}

  private final JdbcClient jdbc;

  Headings(JdbcClient jdbc) {
    this.jdbc = jdbc;
  }

  /** Newest first. */
  public Page<Heading> list(Selection selection, Page.Request page) {
    String order = " order by created_at desc, id";
    String chosen = "select * from experiment e" + selection.sql() + order + " limit ? offset ?";
    return new Page<>(
        jdbc.sql(COLUMNS + "from (" + chosen + ") e" + order)
            .params(selection.parameters(page.size(), page.offset()))
            .query(HEADING)
            .list(),
        jdbc.sql("select count(*) from experiment e" + selection.sql())
            .params(selection.parameters())
            .query(Long.class)
            .single());
  }

  public Optional<Heading> find(UUID id) {
    return jdbc.sql(COLUMNS + "from experiment e where id = ?").param(id).query(HEADING).optional();
  }

  public Optional<Earlier> findSubmitted(String owner, String idempotencyKey) {
    return jdbc.sql(
            "select id, request_hash from experiment where owner = ? and idempotency_key = ?")
        .params(owner, idempotencyKey)
        .query(Earlier.class)
        .optional();
  }

  /** The most jobs that a group's unfinished experiments may still need. */
  public long queuedJobsOf(String group) {
    return jdbc.sql(
            """
            select coalesce(sum(case when expected_work > 0 or planned_inputs = 0
                                     then greatest(open_jobs, max_jobs - done_jobs - failed_jobs)
                                     else open_jobs end), 0)
            from experiment where group_name = ? and finished_at is null
            """)
        .param(group)
        .query(Long.class)
        .single();
  }

  private static RowMapper<Heading> mapperWithArrays() {
    DefaultConversionService conversions = new DefaultConversionService();
    conversions.addConverter(Array.class, List.class, Headings::elements);
    return new SimplePropertyRowMapper<>(Heading.class, conversions);
  }

  private static List<?> elements(Array array) {
    try {
      return List.of((Object[]) array.getArray());
    } catch (SQLException e) {
      throw new UncategorizedSQLException("reading an array", null, e);
    }
  }
}
