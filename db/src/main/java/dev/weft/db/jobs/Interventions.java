package dev.weft.db.jobs;

import dev.weft.db.Ledger;
import dev.weft.db.Text;
import dev.weft.db.experiments.Heading;
import java.sql.Types;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Cancels, retries and deletes experiments. A job that another experiment needs is left to it. */
@Component
public class Interventions {
  private final JdbcClient jdbc;
  private final Ledger ledger;

  Interventions(JdbcClient jdbc, Ledger ledger) {
    this.jdbc = jdbc;
    this.ledger = ledger;
  }

  /** Has no effect on an experiment that has ended. */
  public void cancel(UUID experiment) {
    abort(experiment, Heading.State.CANCELLED, null);
  }

  /** Ends an experiment that cannot be planned any further. */
  public void fail(UUID experiment, String cause) {
    abort(experiment, Heading.State.FAILED, Text.storable(cause));
  }

  /**
   * Queues an experiment's failed jobs again, or the one that is named. Returns their number, which
   * is 0 for an experiment that was cancelled or could not be planned.
   */
  public int retry(UUID experiment, @Nullable String job) {
    String reopened =
        """
        update experiment_job n set
          outcome = (select 'SUCCEEDED' from job where id = n.job_id and state = 'DONE'),
          reused = (select state <> 'SHELVED' from job where id = n.job_id)
        where outcome = 'FAILED' and job_id = coalesce(:job, job_id) and experiment_id =
          (select id from experiment where id = :id and state <> 'CANCELLED' and failure is null)
        returning job_id
        """;
    return ledger.call(
        () -> {
          List<String> jobs =
              jdbc.sql(reopened)
                  .param("id", experiment)
                  .param("job", job, Types.VARCHAR)
                  .query((row, number) -> row.getString(1))
                  .list();
          if (!jobs.isEmpty()) {
            reopen(experiment, jobs);
          }
          return jobs.size();
        });
  }

  /** Also deletes the jobs and results that no other experiment has. */
  public void delete(UUID experiment) {
    ledger.run(
        () -> {
          dropOpenJobs(experiment);
          // In the order in which the archive takes its locks.
          jdbc.sql("delete from experiment_document where experiment_id = ?")
              .param(experiment)
              .update();
          jdbc.sql(
                  """
                  with unlinked as (
                    delete from experiment_job where experiment_id = :id returning job_id)
                  delete from job where id in (select job_id from unlinked) and not exists
                    (select 1 from experiment_job where job_id = job.id and experiment_id <> :id)
                  """)
              .param("id", experiment)
              .update();
          handOverCheckpoints(experiment);
          jdbc.sql("delete from experiment where id = ?").param(experiment).update();
        });
  }

  /** Those that only other groups still use no longer count towards this one's storage. */
  private void handOverCheckpoints(UUID experiment) {
    jdbc.sql(
            """
            update job_blob b set group_name =
              (select e.group_name from experiment_job n join experiment e on e.id = n.experiment_id
               where n.job_id = b.job_id order by e.group_name <> b.group_name, e.created_at limit 1)
            where group_name = (select group_name from experiment where id = ?)
            """)
        .param(experiment)
        .update();
  }

  private void reopen(UUID experiment, List<String> jobs) {
    jdbc.sql(
            """
            with queued as (
              update job set state = 'PENDING', due_at = now(), setbacks = 0
              where id = any(?) and state = 'SHELVED')
            update experiment
            set state = 'RUNNING', finished_at = null, report_version = 0, inputs = inputs + 1
            where id = ?
            """)
        .params(Text.array(jobs), experiment)
        .update();
  }

  private void abort(UUID experiment, Heading.State state, @Nullable String failure) {
    String sql =
        """
        update experiment set state = ?, failure = ?, finished_at = now()
        where id = ? and finished_at is null
        """;
    ledger.run(
        () -> {
          jdbc.sql(sql).param(state.name()).param(failure).param(experiment).update();
          dropOpenJobs(experiment);
        });
  }

  private void dropOpenJobs(UUID experiment) {
    jdbc.sql(
            """
            with dropped as (
              update experiment_job
              set outcome = case when failure is null then 'CANCELLED' else 'FAILED' end
              where experiment_id = :id and outcome is null and place > 0 returning job_id)
            update job set state = 'SHELVED'
            where id in (select job_id from dropped) and not exists
              (select 1 from experiment_job
               where job_id = job.id and experiment_id <> :id and outcome is null)
            """)
        .param("id", experiment)
        .update();
  }
}
