package dev.weft.simcore.pipeline;

import dev.weft.simcore.branch.Prediction;

/** The state of a branch or jump in flight. */
final class Transfer extends Prediction {
  long predictedPc;
  long nextPc;

  /** The sequence number of its thread's previous branch or jump, which may have committed. */
  long previous;
}
