package dev.weft.db.jobs;

import dev.weft.db.Ledger;
import dev.weft.db.Text;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Collection;
import java.util.List;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The workers that are alive. */
@Component
public class Workers {
  /**
   * A worker.
   *
   * @param model a short name for its versions
   * @param versions JSON: the version of each part of its simulator
   */
  public record Worker(String name, String model, String versions, int slots) {}

  /** The workers of one model, with the jobs that they are running or have been sent. */
  public record Fleet(String model, String versions, int slots, int running, int sent) {}

  /** A worker with the number of jobs that it runs. */
  public record Load(String name, String model, int slots, int running, Instant seenAt) {}

  /** The state of the whole installation. */
  public record Totals(int workers, int slots, int experiments, long openJobs, int running) {}

  private final JdbcClient jdbc;
  private final Ledger ledger;

  Workers(JdbcClient jdbc, Ledger ledger) {
    this.jdbc = jdbc;
    this.ledger = ledger;
  }

  /** Takes workers of distinct names. Tells whether any is new or has changed its slots. */
  public boolean seen(Collection<Worker> workers) {
    String sql =
        """
        with given as (
          select name, model, versions::jsonb, slots::integer
          from unnest(?, ?, ?, ?) as given (name, model, versions, slots)),
        kept as (
          insert into worker select *, now() from given
          on conflict (name) do update set slots = excluded.slots, seen_at = now())
        select exists (select 1 from given
                       where slots is distinct from (select slots from worker where name = given.name))
        """;
    return !workers.isEmpty()
        && ledger.call(
            () ->
                jdbc.sql(sql)
                    .param(Text.column(workers, Worker::name))
                    .param(Text.column(workers, Worker::model))
                    .param(Text.column(workers, Worker::versions))
                    .param(Text.column(workers, Worker::slots))
                    .query(Boolean.class)
                    .single());
  }

  public void forgetSilentSince(Instant time) {
    ledger.run(
        () ->
            jdbc.sql("delete from worker where seen_at < ?")
                .param(time.atOffset(ZoneOffset.UTC))
                .update());
  }

  public List<Fleet> fleets() {
    return jdbc.sql(
            """
            select model, versions::text, sum(slots) as slots,
              (select count(*) from job where state = 'RUNNING' and model = w.model) as running,
              (select count(*) from job where state = 'SENT' and model = w.model) as sent
            from worker w where slots > 0 group by model, versions
            """)
        .query(Fleet.class)
        .list();
  }

  public List<Load> loads() {
    return jdbc.sql(
            """
            select name, model, slots, coalesce(running, 0) as running, seen_at
            from worker left join (select worker as name, count(*) as running from job
                                   where state = 'RUNNING' group by worker) jobs using (name)
            where slots > 0 order by name
            """)
        .query(Load.class)
        .list();
  }

  public Totals totals() {
    return jdbc.sql(
            """
            select * from
              (select count(*) as workers, coalesce(sum(slots), 0) as slots
               from worker where slots > 0) w,
              (select count(*) as experiments,
                 coalesce(sum(open_jobs), 0) as open_jobs
               from experiment where finished_at is null) e,
              (select count(*) as running from job where state = 'RUNNING') j
            """)
        .query(Totals.class)
        .single();
  }
}
