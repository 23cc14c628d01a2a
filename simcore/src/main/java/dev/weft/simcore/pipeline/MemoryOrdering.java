package dev.weft.simcore.pipeline;

import org.jspecify.annotations.Nullable;

/** Decides which older stores a load must wait for while their addresses are unknown. */
interface MemoryOrdering {
  /** Every older store. No load is ever wrong. */
  MemoryOrdering CONSERVATIVE =
      new MemoryOrdering() {
        @Override
        public @Nullable Uop blocker(Uop load) {
          return load.context.memoryQueue.youngestUnresolvedBefore(load);
        }
      };

  /**
   * Notes a load or store that has entered the queue. Gives a store whose issue it must wait for.
   */
  default @Nullable Uop dispatched(Uop access) {
    return null;
  }

  /** A store that a load, otherwise ready, must still wait for. */
  default @Nullable Uop blocker(Uop load) {
    return null;
  }

  /** The load ran ahead of a store that wrote its bytes. */
  default void violated(Uop load, Uop store) {}

  /** Takes back {@link #dispatched}, youngest first. */
  default void squashed(Uop store) {}
}
