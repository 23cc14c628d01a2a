package dev.weft.simcore.mechanism.window;

import org.jspecify.annotations.Nullable;

/** One logical register of one context, with its word of the backing store. */
final class Home {
  final int thread;
  final long address;

  /** Its place among its thread's windowed registers; negative for a global one. */
  final int slot;

  final boolean isFloat;

  /** What memory holds. */
  long stored;

  /** Whether that is a value which the program may still want. */
  boolean spilled;

  /** The register with its committed value, if one has it. */
  @Nullable Cell committed;

  /** The result of its youngest writer in flight. */
  @Nullable Cell speculative;

  int writers;

  /** Whether it has an entry in the rename table. */
  boolean mapped;

  /** How many instructions had been renamed when one last got that entry, or waited for it. */
  long enteredFor = -1;

  /** When the instruction that is being renamed last asked for it. */
  long wantedAt;

  /** The last cycle in which it took a port of the rename table. */
  long lookedUpAt = -1;

  Home(int thread, long address, int slot, boolean isFloat) {
    this.thread = thread;
    this.address = address;
    this.slot = slot;
    this.isFloat = isFloat;
  }

  @Nullable Cell newest() {
    return speculative != null ? speculative : committed;
  }

  /** Whether nothing in flight needs its entry. */
  boolean isIdle() {
    return writers == 0 && (committed == null || committed.isAvailable());
  }
}
