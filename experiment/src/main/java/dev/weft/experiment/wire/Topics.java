package dev.weft.experiment.wire;

import dev.weft.experiment.job.Model;

/** Names and sizes on which the API and the workers must agree. */
public final class Topics {
  /** Carries {@link Event}s to the API, in one partition so that their order means something. */
  public static final String RESULTS = "weft.results";

  /** Every worker reads every {@link Revocation}. */
  public static final String REVOCATIONS = "weft.revocations";

  public static final String WORKERS = "weft-workers";

  public static final int MAX_MESSAGE_BYTES = 32 << 20;

  private Topics() {}

  /**
   * Names the topic of the workers of one {@link Model#key}. Each {@link Assignment} in it goes to
   * one of them, as members of the share group {@link #WORKERS}.
   */
  public static String jobs(String model) {
    return "weft.jobs." + model;
  }
}
