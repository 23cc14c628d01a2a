package dev.weft.db.jobs;

import dev.weft.db.Page;
import dev.weft.db.Text;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.RowCallbackHandler;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/** Reads the jobs of an experiment. */
@Component
public class ExperimentJobs {
  private static final int BATCH = 200;
  private static final String OF_EXPERIMENT =
      " from experiment_job n join job j on j.id = n.job_id where experiment_id = ?";
  private static final String STATUS =
      """
      select job_id, kind, label, reused, j.state = 'RUNNING' as running, outcome, setbacks,
        case when outcome = 'FAILED' then failure end as failure,
        case when coalesce(outcome, 'SUCCEEDED') = 'SUCCEEDED' then worker end as worker,
        case when outcome = 'SUCCEEDED' then host_seconds end as host_seconds,
        case when outcome = 'SUCCEEDED' then due_at end as done_at
      """;

  /** How the wait for a job ended. */
  public enum Outcome {
    SUCCEEDED,
    FAILED,
    CANCELLED
  }

  /** Where a job stands, without its definition and result, which are large. */
  public record Status(
      String jobId,
      String kind,
      String label,
      boolean reused,
      boolean running,
      @Nullable Outcome outcome,
      @Nullable String failure,
      int setbacks,
      @Nullable String worker,
      @Nullable Double hostSeconds,
      @Nullable Instant doneAt) {}

  /** A job's result as JSON, or its failure. A job run after the experiment gave up has neither. */
  public record Ending(String jobId, @Nullable String result, @Nullable String failure) {}

  private static final String ENDING =
      "select job_id, case when outcome = 'SUCCEEDED' then result end as result,"
          + " case when outcome = 'FAILED' then failure end as failure";

  private final JdbcClient jdbc;
  private final TransactionTemplate transactions;

  ExperimentJobs(JdbcClient jdbc, TransactionTemplate transactions) {
    this.jdbc = jdbc;
    this.transactions = transactions;
  }

  public Set<String> ids(UUID experiment) {
    return jdbc.sql("select job_id from experiment_job where experiment_id = ?")
        .param(experiment)
        .query((row, number) -> row.getString(1))
        .set();
  }

  /** In the order planned. */
  public Page<Status> statuses(UUID experiment, boolean onlyFailed, Page.Request page) {
    String chosen =
        "select * from experiment_job where experiment_id = ?"
            + (onlyFailed ? " and outcome = 'FAILED'" : "")
            + " order by place limit ? offset ?";
    String total = onlyFailed ? "failed_jobs" : "total_jobs";
    return new Page<>(
        jdbc.sql(STATUS + "from (" + chosen + ") n join job j on j.id = job_id order by place")
            .params(experiment, page.size(), page.offset())
            .query(Status.class)
            .list(),
        jdbc.sql("select " + total + " from experiment where id = ?")
            .param(experiment)
            .query(Long.class)
            .optional()
            .orElse(0L));
  }

  /** Those that hold a slot now, in the order planned. */
  public Page<Status> running(UUID experiment, Page.Request page) {
    String chosen = OF_EXPERIMENT + " and j.state = 'RUNNING' and outcome is null";
    return new Page<>(
        jdbc.sql(STATUS + chosen + " order by place limit ? offset ?")
            .params(experiment, page.size(), page.offset())
            .query(Status.class)
            .list(),
        jdbc.sql("select count(*)" + chosen).param(experiment).query(Long.class).single());
  }

  public List<Status> statuses(UUID experiment, Collection<String> jobs) {
    return jdbc.sql(STATUS + OF_EXPERIMENT + " and job_id = any(?) order by place")
        .params(experiment, Text.array(jobs))
        .query(Status.class)
        .list();
  }

  /** A job's JSON. */
  public Optional<String> definition(UUID experiment, String job) {
    return jdbc.sql("select definition" + OF_EXPERIMENT + " and job_id = ?")
        .params(experiment, Text.storable(job))
        .query(String.class)
        .optional();
  }

  public Optional<Ending> ending(UUID experiment, String job) {
    return jdbc.sql(ENDING + OF_EXPERIMENT + " and job_id = ?")
        .params(experiment, job)
        .query(Ending.class)
        .optional();
  }

  /** Shows each job that has ended to {@code reader}, holding only a few at a time. */
  public void readEndings(UUID experiment, boolean onlyPrerequisites, Consumer<Ending> reader) {
    String sql =
        ENDING
            + OF_EXPERIMENT
            + " and outcome in ('SUCCEEDED', 'FAILED')"
            + (onlyPrerequisites ? " and prerequisite" : "");
    RowCallbackHandler read =
        row -> reader.accept(new Ending(row.getString(1), row.getString(2), row.getString(3)));
    // The driver fetches in batches only inside a transaction.
    transactions.executeWithoutResult(
        status -> jdbc.sql(sql).param(experiment).withFetchSize(BATCH).query(read));
  }
}
