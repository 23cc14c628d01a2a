package dev.weft.experiment.job;

/** A job cannot succeed here, however often it is tried. */
final class JobFailure extends RuntimeException {
  JobFailure(String message) {
    super(message);
  }

  /** Another model's counts must never be stored under a job's id. */
  static void requireVersion(Object planned, Object present) {
    if (!planned.equals(present)) {
      throw new JobFailure(
          "the job was planned for model version "
              + planned
              + ", but this is "
              + present
              + ". Submit the experiment again, with one release of Weft on all machines.");
    }
  }
}
