package dev.weft.db;

import java.util.Objects;
import java.util.function.Supplier;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/**
 * Makes changes to jobs and experiments take turns, across all API processes. Jobs are shared, so a
 * result, a cancellation and a new experiment can touch the same rows in any order; one lock around
 * short transactions rules out their races and deadlocks together.
 */
@Component
public class Ledger {
  private static final long LOCK = 0x77656674;

  /**
   * Tables here grow a thousandfold between two updates of their statistics. Every statement has an
   * index to use, and must not be planned as if they were still small.
   */
  private static final String ENTER =
      """
      select pg_advisory_xact_lock(?),
        set_config('enable_seqscan', 'off', true), set_config('enable_bitmapscan', 'off', true),
        set_config('enable_mergejoin', 'off', true), set_config('enable_hashjoin', 'off', true)
      """;

  private final JdbcClient jdbc;
  private final TransactionTemplate transactions;

  Ledger(JdbcClient jdbc, TransactionTemplate transactions) {
    this.jdbc = jdbc;
    this.transactions = transactions;
  }

  /** Runs {@code change} in a transaction that holds the lock. Calls may nest. */
  public <T> T call(Supplier<T> change) {
    return Objects.requireNonNull(
        transactions.execute(
            status -> {
              if (status.isNewTransaction()) {
                jdbc.sql(ENTER).param(LOCK).query(row -> {});
              }
              return change.get();
            }));
  }

  public void run(Runnable change) {
    call(
        () -> {
          change.run();
          return true;
        });
  }
}
