package dev.weft.simcore.mechanism.file;

/** One class's registers behind too few ports, where a shortage costs a stall of the back end. */
interface PortedStore {
  /**
   * Reads a register that the bypass cannot supply, and that holds {@code value} for the renamer.
   */
  long read(int register, long value, int thread);

  void write(int register, long value, int thread);

  /** Changes a register without a port. */
  default void overwrite(int register, long value) {}

  /** What a formula gives as the chance that this cycle's accesses cause a stall. */
  double chanceOfStall();

  /** Serves this cycle's accesses, and gives the cycles of stall that they cause. */
  int endCycle();

  /** Catches up for a cycle of stall. */
  void catchUp();

  /** Whether it has accesses left over for the next cycle. */
  boolean isBusy();
}
