package dev.weft.simcore.pipeline;

/** The seam for limits on what each thread may hold. */
public interface Limiter {
  /**
   * Puts the current limits into force. Called at the start, and after each call that may change
   * them.
   */
  void impose(Limits limits);
}
