package dev.weft.worker;

import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.util.Assert;
import org.springframework.util.unit.DataSize;

/**
 * A worker's settings; {@code apiUrl} is read from {@code WEFT_API_URL}, and so on.
 *
 * @param cacheSize beyond which the oldest copies of blobs are deleted
 * @param slots jobs to run at once; by default, one for each core
 */
@ConfigurationProperties("weft")
record WorkerSettings(
    String apiUrl,
    String workerToken,
    String cacheDir,
    @DefaultValue("20GB") DataSize cacheSize,
    @Nullable Integer slots) {
  WorkerSettings {
    Assert.isTrue(apiUrl.matches("https?://\\S+"), "WEFT_API_URL must look like http://HOST:PORT");
    Assert.isTrue(slots == null || slots >= 1, "WEFT_SLOTS must be at least 1");
  }

  int slotCount() {
    return slots == null ? Runtime.getRuntime().availableProcessors() : slots;
  }

  /** Keeps the token out of logs. */
  @Override
  public String toString() {
    return "WorkerSettings";
  }
}
