package dev.weft.experiment.wire;

/** Names and sizes on which the API and the workers must agree. */
public final class Topics {
  /** Each {@link Assignment} goes to one member of the share group {@link #WORKERS}. */
  public static final String JOBS = "weft.jobs";

  /** Carries {@link Event}s to the API, in one partition so that their order means something. */
  public static final String RESULTS = "weft.results";

  /** Every worker reads every {@link Revocation}. */
  public static final String REVOCATIONS = "weft.revocations";

  public static final String WORKERS = "weft-workers";

  public static final int MAX_MESSAGE_BYTES = 32 << 20;

  private Topics() {}
}
