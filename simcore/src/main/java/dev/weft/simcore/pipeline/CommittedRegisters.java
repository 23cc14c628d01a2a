package dev.weft.simcore.pipeline;

/** What a renamer answers for between one instruction and the next. */
public interface CommittedRegisters {
  /** An architectural register, while the thread has no renamed instruction in flight. */
  long committed(int thread, int register);

  /**
   * Sets an architectural register other than x0, while the thread has no renamed instruction in
   * flight.
   */
  void setCommitted(int thread, int register, long value);

  /** The thread has left the core, with nothing in flight; its registers go to the others. */
  void threadLeft(int thread);

  /** The registers that have been taken and not given back, the threads' own included. */
  int registersInUse();
}
