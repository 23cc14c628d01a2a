package dev.weft.db.accounts;

import dev.weft.db.Text;
import java.time.Duration;
import java.util.Objects;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/** Counts the guesses at passwords, across all API processes. */
@Component
public class SignInAttempts {
  /** The attempts that have failed or are under way, by their account and by their address. */
  public record Counts(int ofAccount, int ofAddress) {}

  private static final long LOCK = 0x7369676e;

  private final JdbcClient jdbc;
  private final TransactionTemplate transactions;

  SignInAttempts(JdbcClient jdbc, TransactionTemplate transactions) {
    this.jdbc = jdbc;
    this.transactions = transactions;
  }

  /**
   * Counts an attempt before its password is checked, so that parallel ones count too.
   *
   * @return false, without counting it, if either limit has been reached within {@code period}
   */
  public boolean admit(String account, String address, Counts limits, Duration period) {
    String sql =
        """
        insert into sign_in_attempt (account, address) select :account, :address
        where (select count(*) from sign_in_attempt where account = :account) < :ofAccount
          and (select count(*) from sign_in_attempt where address = :address) < :ofAddress
        """;
    return Objects.requireNonNull(
        transactions.execute(
            status -> {
              jdbc.sql("select pg_advisory_xact_lock(?)").param(LOCK).query(row -> {});
              jdbc.sql("delete from sign_in_attempt where started_at < now() - ? * interval '1 s'")
                  .param(period.toSeconds())
                  .update();
              return jdbc.sql(sql)
                      .param("account", Text.storable(account))
                      .param("address", Text.storable(address))
                      .param("ofAccount", limits.ofAccount())
                      .param("ofAddress", limits.ofAddress())
                      .update()
                  > 0;
            }));
  }

  /** For when an account's password has been given, or replaced. */
  public void forget(String account) {
    jdbc.sql("delete from sign_in_attempt where account = ?").param(account).update();
  }
}
