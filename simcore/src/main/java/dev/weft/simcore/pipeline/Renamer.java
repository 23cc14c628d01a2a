package dev.weft.simcore.pipeline;

import dev.weft.simcore.isa.Registers;

/**
 * The seam that maps register names to storage. The rest of the core knows only {@link Tag}s, which
 * name a value for wake-up and carry it once it is produced. Registers are numbered as in {@link
 * Registers}. A renamer tells the core how many each thread holds: see {@link
 * CoreAccess#countRegisters}.
 */
public interface Renamer extends RegisterAccess, CommittedRegisters {
  /**
   * Whether all that it does to a core's timing is to take a register of a merged file for each
   * result, and to free that when the next writer commits. A core that nothing watches then does
   * without it.
   */
  default boolean isConventional() {
    return false;
  }

  /** Whether there is storage for the instruction's result. Asked only if it has one. */
  boolean canRename(Uop uop);

  /** Whether renaming it would add to the registers that its thread holds, which a cap forbids. */
  default boolean takesRegister(Uop uop) {
    return true;
  }

  /**
   * Gives the instruction its source and destination tags. A thread's instructions come in program
   * order.
   */
  void rename(Uop uop);

  void commit(Uop uop);

  /** Takes back {@link #rename}. A thread's instructions are undone youngest first. */
  void undo(Uop uop);
}
