package dev.weft.api.access;

import dev.weft.api.problems.Refusal;
import dev.weft.api.settings.Limits;
import dev.weft.db.blobs.BlobRegister;
import dev.weft.db.experiments.Headings;
import java.time.Duration;
import java.util.function.LongConsumer;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;

/** Keeps one group from filling the disk or the queue. */
@Component
public class Quotas {
  private static final Duration A_WHILE = Duration.ofMinutes(10);

  private final Limits limits;
  private final BlobRegister blobs;
  private final Headings experiments;

  Quotas(Limits limits, BlobRegister blobs, Headings experiments) {
    this.limits = limits;
    this.blobs = blobs;
    this.experiments = experiments;
  }

  public Limits limits() {
    return limits;
  }

  public long storedBytes(String group) {
    return blobs.bytesOf(group);
  }

  public long queuedJobs(String group) {
    return experiments.queuedJobsOf(group);
  }

  /**
   * Returns a check that refuses the size of an upload if it is too large, by itself or for the
   * group.
   */
  public LongConsumer uploadCheck(String group, boolean hasItAlready) {
    long largest = limits.maxUpload().toBytes();
    long room = hasItAlready ? largest : limits.maxGroupStorage().toBytes() - storedBytes(group);
    return bytes -> {
      if (bytes > largest) {
        throw new Refusal(
            HttpStatus.CONTENT_TOO_LARGE,
            "",
            "a file may have at most "
                + largest
                + " bytes; the server's WEFT_MAX_UPLOAD sets this");
      }
      if (bytes > room) {
        throw new Refusal(HttpStatus.CONTENT_TOO_LARGE, "", storageIsFull(group));
      }
    };
  }

  /** Refuses an experiment for which the group has no room now. */
  public void requireRoom(String group, long jobs) {
    long queued = queuedJobs(group);
    if (queued + jobs > limits.maxQueuedJobs()) {
      throw Refusal.tooMany(
          "",
          "group %s has up to %d jobs queued, and %d more would pass WEFT_MAX_QUEUED_JOBS of %d; wait, or cancel an experiment"
              .formatted(group, queued, jobs, limits.maxQueuedJobs()),
          A_WHILE);
    }
    if (storedBytes(group) > limits.maxGroupStorage().toBytes()) {
      throw Refusal.tooMany("", storageIsFull(group), A_WHILE);
    }
  }

  private String storageIsFull(String group) {
    return "group %s would store more than WEFT_MAX_GROUP_STORAGE of %d bytes; delete experiments or workloads"
        .formatted(group, limits.maxGroupStorage().toBytes());
  }
}
