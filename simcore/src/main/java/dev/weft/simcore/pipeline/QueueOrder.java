package dev.weft.simcore.pipeline;

/** Divides the issue queue into at most 64 parts, which take their turns in a circle. */
public interface QueueOrder {
  /** The part that a dispatched instruction waits in, for good. */
  int partOf(Uop uop);

  /** The part whose candidates come first in this cycle. */
  int firstPart();

  /** A bit for each part that can select nothing more in this cycle, and so need not be asked. */
  long closedParts();
}
