package dev.weft.simcore.pipeline;

/**
 * A part that follows instructions from dispatch on. Those that run alone pass it by. Every other
 * one is dispatched, then issued, written back and committed, unless it is squashed first.
 */
public interface Monitor {
  /** Comes after the cycle's writebacks and squashes, and before its commits. */
  default void beginCycle() {}

  /** Comes after the issue stage, in a cycle in which that runs. */
  default void endIssue() {}

  /** The instruction has been renamed, and is about to enter the issue queue. */
  default void dispatched(Uop uop) {}

  /** The instruction has some operands for good, a bit for each. They may be absent, or x0. */
  default void operandsTaken(Uop uop, int operands) {}

  /** The instruction has started for good: a load that must wait for a store has not. */
  default void issued(Uop uop) {}

  /** The instruction's result is on the bypass, and its consumers are about to wake. */
  default void produced(Uop uop) {}

  /**
   * False spares the core the event of an instruction's {@link #writtenBack}, which may then not be
   * called.
   */
  default boolean followsWriteback(Uop uop) {
    return true;
  }

  /** Any result goes to its register now, and any squash that it causes has happened. */
  default void writtenBack(Uop uop) {}

  /** The instruction has passed the commit check. A store has yet to go to the cache. */
  default void committed(Uop uop) {}

  /** A thread's instructions are squashed youngest first, each before it is unrenamed. */
  default void squashed(Uop uop) {}

  /** A squash has removed everything of the thread's from {@code sequence} on. */
  default void recovered(int thread, long sequence) {}

  /** The thread has nothing renamed in flight, and its registers were set from outside. */
  default void drained(int thread) {}

  /** The thread has nothing in flight and no window but the root, whose registers are set next. */
  default void windowsDropped(int thread) {}

  /** The thread is back where its {@link Journal} was marked, but for its registers. */
  default void rolledBack(int thread) {}
}
