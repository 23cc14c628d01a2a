package dev.weft.db.jobs;

import dev.weft.db.Ledger;
import dev.weft.db.Text;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Records which jobs each experiment needs. */
@Component
public class Agenda {
  /**
   * A job that an experiment has come to need.
   *
   * @param label what the job is, in the experiment's own names
   * @param prerequisite whether its result may lead to more jobs
   * @param work the seconds that it should take on the reference machine
   */
  public record Need(
      String jobId,
      String kind,
      String definition,
      String label,
      boolean prerequisite,
      double work) {}

  /**
   * An experiment that has new results to plan from.
   *
   * @param inputs rises with each of those
   */
  public record Unplanned(UUID id, int inputs) {}

  private final JdbcClient jdbc;
  private final Ledger ledger;

  Agenda(JdbcClient jdbc, Ledger ledger) {
    this.jdbc = jdbc;
    this.ledger = ledger;
  }

  /** The smallest first, since they are the quickest to plan. */
  public List<Unplanned> unplanned() {
    return jdbc.sql(
            """
            select id, inputs from experiment where finished_at is null and inputs > planned_inputs
            order by max_jobs, created_at
            """)
        .query(Unplanned.class)
        .list();
  }

  /** Adds jobs to an experiment. Returns false, and adds none, if it has ended or is gone. */
  public boolean extend(UUID experiment, List<Need> needs) {
    String active = "select count(*) from experiment where id = ? and finished_at is null";
    return ledger.call(
        () -> {
          if (jdbc.sql(active).param(experiment).query(Long.class).single() == 0) {
            return false;
          }
          link(experiment, needs, add(experiment, needs));
          return true;
        });
  }

  /**
   * Notes that all that follows from an experiment's inputs has been added.
   *
   * @param expectedWork a bound on its mix runs' work if more jobs may follow, and otherwise 0
   */
  public void markPlanned(Unplanned experiment, double expectedWork) {
    String sql =
        "update experiment set planned_inputs = ?, expected_work = ? where id = ? and planned_inputs < ?";
    ledger.run(
        () ->
            jdbc.sql(sql)
                .params(experiment.inputs(), expectedWork, experiment.id(), experiment.inputs())
                .update());
  }

  /**
   * Passes over an experiment's inputs if it has been planned before and still has open jobs. These
   * must all be prerequisites, so that the end of the last one has it planned again.
   */
  public boolean putOffWhileBusy(Unplanned experiment) {
    String sql =
        """
        update experiment set planned_inputs = greatest(planned_inputs, ?)
        where id = ? and planned_inputs > 0 and open_jobs > 0
        """;
    return ledger.call(
        () -> jdbc.sql(sql).params(experiment.inputs(), experiment.id()).update() > 0);
  }

  /**
   * Drops the jobs that an experiment no longer needs, unless it has had news since. A retried
   * alone run can change which tuples are drawn.
   */
  public void drop(Unplanned experiment, Collection<String> jobs) {
    String sql =
        """
        with unlinked as (
          delete from experiment_job where job_id = any(:jobs) and experiment_id =
            (select id from experiment where id = :id and inputs = :inputs and finished_at is null)
          returning job_id)
        delete from job where id in (select job_id from unlinked) and not exists
          (select 1 from experiment_job where job_id = job.id and experiment_id <> :id)
        """;
    if (!jobs.isEmpty()) {
      ledger.run(
          () ->
              jdbc.sql(sql)
                  .param("jobs", Text.array(jobs))
                  .param("id", experiment.id())
                  .param("inputs", experiment.inputs())
                  .update());
    }
  }

  /** Queues the jobs that no other experiment has run or is waiting for, and returns their ids. */
  private List<String> add(UUID experiment, List<Need> needs) {
    return jdbc.sql(
            """
            insert into job (id, kind, definition, state)
            select *, 'PENDING' from unnest(?, ?, ?) as need (id, kind, definition)
            on conflict (id) do update
              set definition = excluded.definition, state = 'PENDING', due_at = now(),
                setbacks = 0, crowded = false
              where job.state = 'SHELVED' and not exists
                (select 1 from experiment_job where job_id = job.id and experiment_id = ?)
            returning id
            """)
        .param(Text.column(needs, Need::jobId))
        .param(Text.column(needs, Need::kind))
        .param(Text.column(needs, Need::definition))
        .param(experiment)
        .query((row, number) -> row.getString(1))
        .list();
  }

  private void link(UUID experiment, List<Need> needs, List<String> queued) {
    Set<String> own = Set.copyOf(queued);
    jdbc.sql(
            """
            insert into experiment_job
              (experiment_id, job_id, label, prerequisite, work, reused, outcome)
            select ?, need.id, label, prerequisite::boolean, work::float8, reused::boolean,
              (select 'SUCCEEDED' from job where job.id = need.id collate "C" and state = 'DONE')
            from unnest(?, ?, ?, ?, ?)
              with ordinality as need (id, label, prerequisite, work, reused, place)
            order by need.place
            on conflict do nothing
            """)
        .param(experiment)
        .param(Text.column(needs, Need::jobId))
        .param(Text.column(needs, Need::label))
        .param(Text.column(needs, Need::prerequisite))
        .param(Text.column(needs, Need::work))
        .param(Text.column(needs, need -> !own.contains(need.jobId())))
        .update();
  }
}
