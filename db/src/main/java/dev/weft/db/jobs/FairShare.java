package dev.weft.db.jobs;

import dev.weft.db.Ledger;
import java.util.List;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/**
 * Chooses which jobs run next. Each goes to the group that holds the fewest slots; within a group,
 * to the experiment of the highest priority, and then to the oldest.
 */
@Component
public class FairShare {
  /** A job on its way to a worker, for the {@code delivery}th time. */
  public record Outgoing(
      String id, int delivery, int setbacks, boolean crowded, String definition) {}

  /** Each group offers its first jobs, numbered on from the slots that it holds already. */
  private static final String TAKE =
      """
      with held as materialized (
        select group_name, count(*) as slots from job
        where state in ('SENT', 'RUNNING') group by group_name),
      offered as (
        select g.name, g.served_at, next.job_id,
          coalesce((select slots from held where group_name = g.name), 0) + next.place as turn
        from research_group g, lateral (
          select n.job_id,
            row_number() over (order by e.priority desc, e.created_at, n.place) as place
          from experiment e, lateral (
            select job_id, place from experiment_job
            where experiment_id = e.id and outcome is null and place > 0
              and (select state = 'PENDING' and due_at <= now() from job where id = job_id)
            order by place limit :count) n
          where e.group_name = g.name and e.finished_at is null and e.versions <@ :versions::jsonb
          order by e.priority desc, e.created_at, n.place limit :count) next),
      chosen as (
        select name, job_id, row_number() over (order by turn, served_at, name) as place
        from offered order by place limit :count),
      served as (
        update research_group g set served_at = now() + last.place * interval '1 microsecond'
        from (select name, max(place) as place from chosen group by name) last
        where g.name = last.name),
      sent as (
        update job set state = 'SENT', delivery = delivery + 1, worker = null, model = :model,
          group_name = chosen.name, sent_at = now() + chosen.place * interval '1 microsecond'
        from chosen where id = chosen.job_id
        returning id, delivery, setbacks, crowded, definition, chosen.place)
      select id, delivery, setbacks, crowded, definition from sent order by place
      """;

  private final JdbcClient jdbc;
  private final Ledger ledger;

  FairShare(JdbcClient jdbc, Ledger ledger) {
    this.jdbc = jdbc;
    this.ledger = ledger;
  }

  /** Marks as sent up to {@code count} pending jobs that a fleet's model can run. */
  public List<Outgoing> take(Workers.Fleet fleet, int count) {
    return ledger.call(
        () ->
            jdbc.sql(TAKE)
                .param("model", fleet.model())
                .param("versions", fleet.versions())
                .param("count", count)
                .query(Outgoing.class)
                .list());
  }
}
