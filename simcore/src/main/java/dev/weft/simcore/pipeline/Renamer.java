package dev.weft.simcore.pipeline;

/**
 * The seam that maps register names to storage and holds the values. The rest of the core knows
 * only {@link Tag}s, which name a value for wake-up and for reading, wherever it is kept. Registers
 * are numbered as in {@link Instruction}.
 */
public interface Renamer {
  /** Whether there is storage for the instruction's result. Asked only if it has one. */
  boolean canRename(Uop uop);

  /**
   * Gives the instruction its source and destination tags. A thread's instructions come in program
   * order.
   */
  void rename(Uop uop);

  long read(Tag tag);

  void write(Tag tag, long value);

  void commit(Uop uop);

  /** Takes back {@link #rename}. A thread's instructions are undone youngest first. */
  void undo(Uop uop);

  /** An architectural register, while the thread has no renamed instruction in flight. */
  long committed(int thread, int register);

  /**
   * Sets an architectural register other than x0, while the thread has no renamed instruction in
   * flight.
   */
  void setCommitted(int thread, int register, long value);

  /** The thread has left the core, with nothing in flight; its registers go to the others. */
  void threadLeft(int thread);
}
