package dev.weft.db.jobs;

import dev.weft.db.Ledger;
import dev.weft.db.Text;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/**
 * Moves jobs from sent through running to done. Every step names the state that it starts from, so
 * a message that is repeated or late changes nothing.
 */
@Component
public class JobQueue {
  /** A job that a worker has taken. */
  public record Lease(String id, int delivery, String worker) {}

  /**
   * A job's result.
   *
   * @param result JSON
   * @param blobs the hashes of the files that it made
   */
  public record Success(
      String id, String worker, String result, double hostSeconds, List<String> blobs) {}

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

  /** Takes or renews leases, and returns those whose workers should drop their jobs. */
  public List<Lease> hold(Collection<Lease> leases, Duration length) {
    String sql =
        """
        with held as (
          update job set state = 'RUNNING', worker = asked.worker,
            due_at = now() + ? * interval '1 ms'
          from unnest(?, ?, ?) as asked (id, delivery, worker)
          where job.id = asked.id and job.delivery = asked.delivery::integer
            and case job.state when 'SENT' then true
                               when 'RUNNING' then job.worker = asked.worker end
          returning job.id, job.delivery, job.worker),
        begun as (
          update experiment set state = 'RUNNING' where state = 'QUEUED' and id in
            (select experiment_id from held join experiment_job on job_id = held.id))
        select * from held
        """;
    if (leases.isEmpty()) {
      return List.of();
    }
    Set<Lease> held =
        ledger.call(
            () ->
                jdbc.sql(sql)
                    .param(length.toMillis())
                    .param(Text.column(leases, Lease::id))
                    .param(Text.column(leases, Lease::delivery))
                    .param(Text.column(leases, Lease::worker))
                    .query(Lease.class)
                    .set());
    return leases.stream().filter(lease -> !held.contains(lease)).toList();
  }

  /** Keeps each job's first result, whichever delivery it comes from: all give the same. */
  public void succeed(Collection<Success> results) {
    String sql =
        """
        with done as (
          update job set state = 'DONE', due_at = now(), worker = given.worker,
            result = given.result, host_seconds = given.seconds::float8
          from unnest(?, ?, ?, ?, ?) as given (id, worker, result, seconds, blobs)
          where job.id = given.id and job.state <> 'DONE'
          returning job.id, kind, host_seconds, group_name, given.blobs),
        files as (
          insert into job_blob
          select done.id, blob.hash, group_name
          from done, string_to_table(done.blobs, ' ') as made (hash)
            join blob on blob.hash = made.hash collate "C"
          on conflict do nothing)
        update experiment_job
        set outcome = 'SUCCEEDED', failure = null,
          seconds = case when kind = 'simulation' then host_seconds end
        from done where job_id = done.id and outcome is null
        """;
    if (!results.isEmpty()) {
      ledger.run(
          () ->
              update(
                  sql,
                  Text.column(results, Success::id),
                  Text.column(results, Success::worker),
                  Text.column(results, Success::result),
                  Text.column(results, Success::hostSeconds),
                  Text.column(results, result -> String.join(" ", result.blobs()))));
    }
  }

  /**
   * Fails a job for the experiments that wait for it now. A later one runs it again, since the
   * cause may by then have gone: an outdated worker, a full disk, a bug that has been mended.
   */
  public void fail(String job, int delivery, String cause) {
    String settle =
        "update experiment_job set outcome = 'FAILED', failure = ? where job_id = ? and outcome is null";
    ledger.run(
        () -> {
          if (update("update job set state = 'SHELVED' where " + IN_FLIGHT, job, delivery)) {
            update(settle, Text.storable(cause), job);
          }
        });
  }

  /** Queues a job again after a pause that grows, or gives it up after {@code maxAttempts}. */
  public void setBack(String job, int delivery, String cause, boolean crowded, int maxAttempts) {
    String sql =
        "update job set setbacks = setbacks + 1, crowded = crowded or ? where "
            + IN_FLIGHT
            + " returning setbacks";
    ledger.run(
        () -> {
          int attempts =
              jdbc.sql(sql)
                  .params(crowded, job, delivery)
                  .query(Integer.class)
                  .optional()
                  .orElse(0);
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

  /** Queues a job again without counting an attempt. */
  public void takeBack(String job, int delivery) {
    requeue(IN_FLIGHT, job, delivery);
  }

  /** Queues again every job that is out, without counting an attempt. */
  public void takeBackAll() {
    requeue("state in ('SENT', 'RUNNING')");
  }

  /**
   * Of the jobs sent to a model before a time and not taken, queues again all but the first few.
   */
  public void takeBackUnclaimed(String model, Instant sentBefore, int kept) {
    requeue(
        "id in (select id from job where state = 'SENT' and model = ? and sent_at < ?"
            + " order by sent_at offset ?)",
        model,
        sentBefore.atOffset(ZoneOffset.UTC),
        kept);
  }

  /** Queues again the jobs that have been overtaken by one sent more than {@code margin} later. */
  public void takeBackOvertaken(Duration margin) {
    String overtaken =
        """
        id in (
          select waiting.id from job waiting join (
            select model, max(sent_at) as sent_at from (
              select model, sent_at from job where state = 'RUNNING' union all
              (select model, sent_at from job where state = 'DONE' order by due_at desc limit 100)
            ) taken group by model) latest using (model)
          where state = 'SENT' and waiting.sent_at < latest.sent_at - ? * interval '1 ms')
        """;
    requeue(overtaken, margin.toMillis());
  }

  /** Queues again the jobs that were sent to a model of which no worker is left. */
  public void takeBackStranded() {
    requeue(
        "state = 'SENT' and not exists (select 1 from worker where model = job.model and slots > 0)");
  }

  /** The leases that end before {@code time}. */
  public List<Lease> leasesEndingBefore(Instant time) {
    return jdbc.sql("select id, delivery, worker from job where state = 'RUNNING' and due_at < ?")
        .param(time.atOffset(ZoneOffset.UTC))
        .query(Lease.class)
        .list();
  }

  private void requeue(String condition, Object... parameters) {
    String sql = "update job set state = 'PENDING', due_at = now() where " + condition;
    ledger.run(() -> update(sql, parameters));
  }

  private boolean update(String sql, Object... parameters) {
    return jdbc.sql(sql).params(parameters).update() > 0;
  }
}
