package dev.weft.simcore.branch;

/** Predicts whether conditional branches are taken. */
interface DirectionPredictor {
  boolean predict(Prediction branch);

  /**
   * Enters {@code branch.taken} in any history that the predictor keeps itself. It may be a jump.
   */
  default void speculate(Prediction branch) {}

  /** Takes back {@link #speculate}. A thread's branches are undone youngest first. */
  default void undo(Prediction branch) {}

  /** Learns from a committed branch, whose {@code taken} is by now the real outcome. */
  void train(Prediction branch);
}
