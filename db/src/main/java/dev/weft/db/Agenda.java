package dev.weft.db;

import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;

/** Records which jobs each experiment needs, and ends experiments. */
public class Agenda {
  /**
   * A job that an experiment has come to need.
   *
   * @param label what the job is, in the experiment's own names
   * @param prerequisite whether its result may lead to more jobs
   */
  public record Need(
      String jobId, String kind, String definition, String label, boolean prerequisite) {}

  private final JdbcClient jdbc;
  private final Ledger ledger;

  Agenda(JdbcClient jdbc, Ledger ledger) {
    this.jdbc = jdbc;
    this.ledger = ledger;
  }

  /**
   * Adds the jobs that planning found, and ends the experiment if nothing more can come.
   *
   * @param inputs the experiment's {@link StoredExperiment#inputs} before its results were read
   */
  public void extend(UUID experiment, int inputs, List<Need> needs) {
    ledger.run(
        () -> {
          if (markPlanned(experiment, inputs)) {
            if (!needs.isEmpty()) {
              add(experiment, needs);
            }
            finishIfComplete(experiment);
          }
        });
  }

  /** Has no effect on an experiment that has ended. */
  public void cancel(UUID experiment) {
    abort(experiment, StoredExperiment.State.CANCELLED, null);
  }

  /** Ends an experiment that cannot be planned any further. */
  public void fail(UUID experiment, String cause) {
    abort(experiment, StoredExperiment.State.FAILED, Text.storable(cause));
  }

  private boolean markPlanned(UUID experiment, int inputs) {
    String sql =
        """
        update experiment set planned_inputs = greatest(planned_inputs, ?)
        where id = ? and finished_at is null
        """;
    return jdbc.sql(sql).params(inputs, experiment).update() > 0;
  }

  private void add(UUID experiment, List<Need> needs) {
    String[] ids = column(needs, Need::jobId);
    jdbc.sql(
            """
            insert into job (id, kind, definition, state)
            select *, 'SHELVED' from unnest(:ids, :kinds, :definitions)
            on conflict (id) do update set definition = excluded.definition
              where job.state = 'SHELVED'
            """)
        .param("ids", ids)
        .param("kinds", column(needs, Need::kind))
        .param("definitions", column(needs, Need::definition))
        .update();
    link(experiment, needs);
    jdbc.sql(
            """
            with turn as (
              select id, nextval('job_queue_order_seq') as place from unnest(:ids) as id)
            update job set state = 'PENDING', queue_order = place, due_at = now(), setbacks = 0
            from turn where job.id = turn.id and state = 'SHELVED'
            """)
        .param("ids", ids)
        .update();
  }

  /** A job that is not on the shelf has been run, or is being run, for another experiment. */
  private void link(UUID experiment, List<Need> needs) {
    jdbc.sql(
            """
            with linked as (
              insert into experiment_job
                (experiment_id, job_id, label, prerequisite, reused, outcome)
              select :experiment, id, label, prerequisite::boolean, state <> 'SHELVED',
                case when state = 'DONE' then 'SUCCEEDED' end
              from unnest(:ids, :labels, :prerequisites)
                with ordinality as need (id, label, prerequisite, place)
              join job using (id) order by place
              on conflict do nothing
              returning job_id, prerequisite, outcome)
            update experiment set
              inputs = inputs + (select count(outcome) from linked where prerequisite),
              state = case when exists (select 1 from linked join job on job.id = job_id
                                        where job.state in ('RUNNING', 'DONE'))
                           then 'RUNNING' else state end
            where id = :experiment
            """)
        .param("experiment", experiment)
        .param("ids", column(needs, Need::jobId))
        .param("labels", column(needs, need -> Text.storable(need.label())))
        .param("prerequisites", column(needs, need -> String.valueOf(need.prerequisite())))
        .update();
  }

  private static String[] column(List<Need> needs, Function<Need, String> field) {
    return needs.stream().map(field).toArray(String[]::new);
  }

  private void finishIfComplete(UUID experiment) {
    jdbc.sql(
            """
            update experiment set finished_at = now(),
              state = case when exists (select 1 from experiment_job
                                        where experiment_id = :id and failure is not null)
                           then 'FAILED' else 'SUCCEEDED' end
            where id = :id and inputs = planned_inputs and not exists
              (select 1 from experiment_job where experiment_id = :id and outcome is null)
            """)
        .param("id", experiment)
        .update();
  }

  private void abort(UUID experiment, StoredExperiment.State state, @Nullable String failure) {
    ledger.run(
        () -> {
          jdbc.sql(
                  """
                  update experiment set state = ?, failure = ?, finished_at = now()
                  where id = ? and finished_at is null
                  """)
              .param(state.name())
              .param(failure)
              .param(experiment)
              .update();
          dropOpenJobs(experiment);
        });
  }

  /** A job that another experiment waits for goes on. */
  private void dropOpenJobs(UUID experiment) {
    jdbc.sql(
            """
            with dropped as (
              update experiment_job set outcome = 'CANCELLED'
              where experiment_id = :id and outcome is null returning job_id)
            update job set state = 'SHELVED'
            where id in (select job_id from dropped) and not exists
              (select 1 from experiment_job
               where job_id = job.id and experiment_id <> :id and outcome is null)
            """)
        .param("id", experiment)
        .update();
  }
}
