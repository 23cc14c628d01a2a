package dev.weft.simcore.pipeline;

/**
 * A monitor that can hold an instruction back. It is asked again in each cycle, and its consent
 * does not mean that the instruction goes.
 */
public interface Interlock extends Monitor {
  /** Asked before the instruction is renamed. */
  default boolean mayDispatch(Uop uop) {
    return true;
  }

  /** Asked, oldest first, of instructions that have their operands and a free unit. */
  default boolean mayIssue(Uop uop) {
    return true;
  }

  /** Books the cycle in which an instruction finishes, which is {@code earliest} or later. */
  default long bookResult(Uop uop, long earliest) {
    return earliest;
  }

  /**
   * Says whether a result that takes one cycle may wake its consumers as it issues, for the next.
   * That is faster, and stands in for {@link #bookResult} and {@link #produced}. Asked only of a
   * core's sole monitor.
   */
  default boolean producesAhead(Uop uop) {
    return false;
  }

  /** Asked of a thread's oldest instruction once it has finished. */
  default boolean mayCommit(Uop uop) {
    return true;
  }

  /**
   * Where a flush that a policy wants from {@code sequence} on can start without losing a value.
   */
  default long firstFlushable(int thread, long sequence) {
    return sequence;
  }
}
