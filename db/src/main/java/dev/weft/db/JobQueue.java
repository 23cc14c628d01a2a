package dev.weft.db;

import dev.weft.db.ExperimentJob.Outcome;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;

/**
 * Moves jobs from pending through sent and running to done. Every step names the state that it
 * starts from, so a message that is repeated or late changes nothing.
 */
public class JobQueue {
  /** A job on its way to a worker, for the {@code delivery}th time. */
  public record Outgoing(String id, int delivery, String definition) {}

  /** A job that a worker has taken. */
  public record Lease(String id, int delivery, String worker) {}

  private static final String IN_FLIGHT =
      "id = ? and delivery = ? and state in ('SENT', 'RUNNING')";

  private final JdbcClient jdbc;
  private final Ledger ledger;

  JobQueue(JdbcClient jdbc, Ledger ledger) {
    this.jdbc = jdbc;
    this.ledger = ledger;
  }

  /** The one clock by which all API processes time leases. */
  public Instant now() {
    return jdbc.sql("select now()").query(OffsetDateTime.class).single().toInstant();
  }

  /** Marks the oldest pending jobs as sent, until {@code window} are waiting for a worker. */
  public List<Outgoing> takeToSend(int window) {
    String sql =
        """
        with next as (
          select id from job where state = 'PENDING' and due_at <= now() order by queue_order
          limit greatest(0, ? - (select count(*) from job where state = 'SENT'))),
        sent as (
          update job set state = 'SENT', delivery = delivery + 1, due_at = now(), worker = null
          where id in (select id from next) returning id, delivery, definition, queue_order)
        select id, delivery, definition from sent order by queue_order
        """;
    return ledger.call(() -> jdbc.sql(sql).param(window).query(Outgoing.class).list());
  }

  /** Takes or renews a lease. Returns false if the worker should drop the job. */
  public boolean hold(Lease lease, Duration length) {
    String sql =
        "update job set state = 'RUNNING', worker = ?, due_at = now() + ? * interval '1 ms' where "
            + IN_FLIGHT
            + " and (state = 'SENT' or worker = ?)";
    String worker = Text.storable(lease.worker());
    return ledger.call(
        () -> {
          boolean held =
              update(sql, worker, length.toMillis(), lease.id(), lease.delivery(), worker);
          if (held) {
            markExperimentsRunning(lease.id());
          }
          return held;
        });
  }

  private void markExperimentsRunning(String job) {
    update(
        """
        update experiment set state = 'RUNNING' where state = 'QUEUED'
          and id in (select experiment_id from experiment_job where job_id = ?)
        """,
        job);
  }

  /** Keeps a job's first result, whichever delivery it comes from: all give the same. */
  public void succeed(String job, String worker, String result, double hostSeconds) {
    String sql =
        """
        update job set state = 'DONE', worker = ?, result = ?, host_seconds = ?
        where id = ? and state <> 'DONE'
        """;
    ledger.run(
        () -> {
          if (update(sql, Text.storable(worker), result, hostSeconds, job)) {
            settle(job, Outcome.SUCCEEDED, null);
          }
        });
  }

  /**
   * Fails a job for the experiments that wait for it now. A later one runs it again, since the
   * cause may by then have gone: an outdated worker, a full disk, a bug that has been mended.
   */
  public void fail(String job, int delivery, String cause) {
    ledger.run(
        () -> {
          if (update("update job set state = 'SHELVED' where " + IN_FLIGHT, job, delivery)) {
            settle(job, Outcome.FAILED, Text.storable(cause));
          }
        });
  }

  /** Queues a job again after a pause that grows, or gives it up after {@code maxAttempts}. */
  public void setBack(String job, int delivery, String cause, int maxAttempts) {
    String sql =
        "update job set setbacks = setbacks + 1 where " + IN_FLIGHT + " returning setbacks";
    ledger.run(
        () -> {
          int attempts =
              jdbc.sql(sql).params(job, delivery).query(Integer.class).optional().orElse(0);
          if (attempts >= maxAttempts) {
            fail(job, delivery, "given up after attempt " + attempts + ": " + cause);
          } else if (attempts > 0) {
            update(
                "update job set state = 'PENDING', due_at = now() + ? * interval '2 s' where id = ?",
                attempts - 1,
                job);
          }
        });
  }

  private void settle(String job, Outcome outcome, @Nullable String failure) {
    update(
        """
        with settled as (
          update experiment_job set outcome = ?, failure = ? where job_id = ? and outcome is null
          returning experiment_id, prerequisite)
        update experiment set inputs = inputs + 1
        where id in (select experiment_id from settled where prerequisite)
        """,
        outcome.name(),
        failure,
        job);
  }

  /** Queues a job again without counting an attempt. */
  public void takeBack(String job, int delivery) {
    requeue(IN_FLIGHT, job, delivery);
  }

  /** Queues again every job that is out, without counting an attempt. */
  public void takeBackAll() {
    requeue("state in ('SENT', 'RUNNING')");
  }

  /** Queues again the jobs that had waited in Kafka for {@code wait} at the time {@code seen}. */
  public void takeBackUnclaimed(Instant seen, Duration wait) {
    requeue(
        "state = 'SENT' and due_at < least(now(), ?) - ? * interval '1 ms'",
        seen.atOffset(ZoneOffset.UTC),
        wait.toMillis());
  }

  private void requeue(String condition, Object... parameters) {
    String sql = "update job set state = 'PENDING', due_at = now() where " + condition;
    ledger.run(() -> update(sql, parameters));
  }

  /** The leases that end before {@code time}. */
  public List<Lease> leasesEndingBefore(Instant time) {
    return jdbc.sql("select id, delivery, worker from job where state = 'RUNNING' and due_at < ?")
        .param(time.atOffset(ZoneOffset.UTC))
        .query(Lease.class)
        .list();
  }

  private boolean update(String sql, @Nullable Object... parameters) {
    return jdbc.sql(sql).params(parameters).update() > 0;
  }
}
