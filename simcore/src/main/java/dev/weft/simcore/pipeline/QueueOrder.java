package dev.weft.simcore.pipeline;

/**
 * Divides the issue queue into at most 64 parts, which take their turns in a circle. {@link
 * Uop#queueIn} chooses among them.
 */
public interface QueueOrder {
  /** The part whose candidates come first in this cycle. */
  int firstPart();

  /** A bit for each part that can select nothing more in this cycle, and so need not be asked. */
  long closedParts();
}
