package dev.weft.simcore.storage;

import java.io.IOException;

/**
 * A checkpoint cannot be used, which may come to light whenever a restored process first touches a
 * page or file. The process must then be dropped. A checkpoint is only a cache, so the remedy is to
 * do without it or make it again.
 */
public final class BadCheckpointException extends RuntimeException {
  private final String checkpoint;

  public BadCheckpointException(String checkpoint, String problem) {
    super("the checkpoint " + checkpoint + " " + problem + "; delete it, so that it is made again");
    this.checkpoint = checkpoint;
  }

  public BadCheckpointException(String checkpoint, IOException cause) {
    this(checkpoint, "cannot be read: " + cause);
    initCause(cause);
  }

  /** The hash of the checkpoint's index. */
  public String checkpoint() {
    return checkpoint;
  }
}
