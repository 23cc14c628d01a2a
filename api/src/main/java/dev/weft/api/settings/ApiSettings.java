package dev.weft.api.settings;

import java.time.Duration;
import java.time.temporal.ChronoUnit;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.boot.convert.DurationUnit;
import org.springframework.util.Assert;

/**
 * The API's settings; {@code workerToken} is read from {@code WEFT_WORKER_TOKEN}, and so on.
 *
 * @param token the first operator's
 * @param workerToken opens only the blobs of jobs
 * @param metricsToken opens only the metrics
 * @param blobGrace how long a file that nothing uses is kept
 * @param lease how long a worker may be silent before its jobs go to another
 * @param dispatchWindow the most jobs left waiting in Kafka
 * @param embeddedWorkers whether the broker and all workers start and stop with this process
 */
@ConfigurationProperties("weft")
public record ApiSettings(
    String token,
    String workerToken,
    @DefaultValue("") String metricsToken,
    String blobDir,
    @DefaultValue("24") @DurationUnit(ChronoUnit.HOURS) Duration blobGrace,
    @DefaultValue("30") @DurationUnit(ChronoUnit.SECONDS) Duration lease,
    @DefaultValue("3") int maxAttempts,
    @DefaultValue("1000") int dispatchWindow,
    boolean embeddedWorkers) {

  /** Workers send a heartbeat every two seconds. */
  private static final int SHORTEST_LEASE_SECONDS = 5;

  public ApiSettings {
    requireBearerToken("WEFT_TOKEN", token);
    requireBearerToken("WEFT_WORKER_TOKEN", workerToken);
    Assert.isTrue(!token.equals(workerToken), "WEFT_WORKER_TOKEN must differ from WEFT_TOKEN");
    if (!metricsToken.isEmpty()) {
      requireBearerToken("WEFT_METRICS_TOKEN", metricsToken);
    }
    Assert.isTrue(
        !metricsToken.equals(token) && !metricsToken.equals(workerToken),
        "WEFT_METRICS_TOKEN must differ from the other tokens");
    Assert.isTrue(
        lease.toSeconds() >= SHORTEST_LEASE_SECONDS,
        "WEFT_LEASE must be at least " + SHORTEST_LEASE_SECONDS + " seconds");
    Assert.isTrue(maxAttempts >= 1, "WEFT_MAX_ATTEMPTS must be at least 1");
    Assert.isTrue(blobGrace.toSeconds() >= 1, "WEFT_BLOB_GRACE must be at least a second");
    Assert.isTrue(dispatchWindow >= 1, "WEFT_DISPATCH_WINDOW must be at least 1");
  }

  /** Refuses a token that an Authorization header could not carry (RFC 6750). */
  public static void requireBearerToken(String source, String token) {
    Assert.isTrue(
        token.matches("[A-Za-z0-9._~+/-]+=*"),
        source + " may hold only letters, digits and -._~+/; try: openssl rand -hex 24");
  }

  /** Keeps the tokens out of logs. */
  @Override
  public String toString() {
    return "ApiSettings";
  }
}
