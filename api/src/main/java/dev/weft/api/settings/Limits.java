package dev.weft.api.settings;

import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.util.Assert;
import org.springframework.util.unit.DataSize;

/** What one request or one group may ask for; {@code maxUpload} is {@code WEFT_MAX_UPLOAD}. */
@ConfigurationProperties("weft")
public record Limits(
    @DefaultValue("1GB") DataSize maxUpload,
    @DefaultValue("100GB") DataSize maxGroupStorage,
    @DefaultValue("250000") long maxQueuedJobs,
    @DefaultValue("16GB") DataSize maxGuestMemory,
    @DefaultValue("100000000000000") long maxInstructions) {

  public Limits {
    Assert.isTrue(maxUpload.toBytes() > 0, "WEFT_MAX_UPLOAD must be above 0");
    Assert.isTrue(maxGroupStorage.toBytes() > 0, "WEFT_MAX_GROUP_STORAGE must be above 0");
    Assert.isTrue(maxQueuedJobs > 0, "WEFT_MAX_QUEUED_JOBS must be above 0");
    Assert.isTrue(maxGuestMemory.toMegabytes() > 0, "WEFT_MAX_GUEST_MEMORY must be at least 1MB");
    Assert.isTrue(maxInstructions > 0, "WEFT_MAX_INSTRUCTIONS must be above 0");
  }
}
