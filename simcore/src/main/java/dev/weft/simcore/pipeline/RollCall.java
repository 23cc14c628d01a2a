package dev.weft.simcore.pipeline;

/**
 * Finds, as a cycle of a shared core begins, the threads that may have something to commit or to
 * dispatch in it. Most have not, and the host would mispredict a branch on each. Nothing that comes
 * before those stages can give a thread work in the same cycle, but a squash can take it away.
 */
final class RollCall {
  // Sets of threads, as an arbiter takes them.
  int mayCommit;
  int mayDispatch;

  private final ThreadContext first;

  RollCall(ThreadContext first) {
    this.first = first;
  }

  void take() {
    int committing = 0;
    int dispatching = 0;
    for (ThreadContext thread = first; thread != null; thread = thread.next) {
      committing |= thread.bit & (int) thread.ifMayCommit();
      dispatching |= thread.bit & (int) thread.ifMayDispatch();
    }
    mayCommit = committing;
    mayDispatch = dispatching;
  }
}
