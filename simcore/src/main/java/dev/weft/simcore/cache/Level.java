package dev.weft.simcore.cache;

/**
 * A cache, or what lies behind the last one. An access's whole timing is settled when it is made.
 */
interface Level {
  /** The {@link Arrival} of the line that holds {@code address}, asked for at {@code cycle}. */
  long read(long address, long cycle);

  /** Takes a dirty line that the level above has evicted. */
  default void writeBack(long address, long cycle) {}

  /** Completes everything under way, so that time can start again at 0. */
  default void quiesce() {}
}
