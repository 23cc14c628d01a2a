package dev.weft.simcore.pipeline;

/**
 * Hears of what happens to physical registers outside any instruction's reads and writeback. A
 * register is named by its {@link Tag#place}.
 */
public interface RegisterWatcher {
  /** The renamer has put a value there itself, without a port, as when it restores one. */
  default void overwritten(int place, long value) {}

  /** Told only where there are banks. */
  default void released(int place) {}

  /**
   * Whether a port is left in this cycle to read a register for a spill. The renamer begins a cycle
   * before the operand path does.
   */
  default boolean canSpill(Tag register) {
    return true;
  }

  /** Takes that port, and gives what it reads. */
  default long spill(Tag register, int thread) {
    return register.value();
  }

  /** Books the cycle in which a fill reaches its register, which is {@code earliest} or later. */
  default long bookFill(Tag register, long earliest) {
    return earliest;
  }

  /** A fill's value is on the bypass, as a load's would be. */
  default void filled(Tag register, int thread) {}
}
