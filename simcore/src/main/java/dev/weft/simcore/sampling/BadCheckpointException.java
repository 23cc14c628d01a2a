package dev.weft.simcore.sampling;

/** A checkpoint cannot be restored. It is only a cache, so the remedy is to make it again. */
public class BadCheckpointException extends RuntimeException {
  BadCheckpointException(String problem) {
    super("the checkpoint " + problem + "; delete it, so that it is made again");
  }
}
