package dev.weft.simcore.mechanism.rename;

import dev.weft.simcore.pipeline.Tag;

/** Tags that name no value. They are reused in the order they were freed. */
sealed class FreeList permits BankedFreeList {
  private final Tag[] ring;

  // These count on, and may wrap.
  private int taken;
  private int released;

  /** An empty one, with room for {@code capacity} tags. */
  FreeList(int capacity) {
    ring = new Tag[Integer.highestOneBit(2 * capacity + 1)];
  }

  /** The registers of {@code count} places from {@code first} on. */
  static FreeList ofRegisters(int first, int count) {
    FreeList list = new FreeList(count);
    for (int place = first; place < first + count; place++) {
      list.release(Tag.ofRegister(place));
    }
    return list;
  }

  boolean isEmpty() {
    return taken == released;
  }

  int count() {
    return released - taken;
  }

  /** A bit for each bank that has one. Here all are in one. */
  long stockedBanks() {
    return isEmpty() ? 0 : 1;
  }

  /** Takes one, from a bank if there are any. It must not be empty. */
  Tag take(int bank) {
    return ring[taken++ & ring.length - 1];
  }

  /** Takes back the latest {@link #take}, as moving a hardware list's pointer back would. */
  void putBack(Tag tag) {
    ring[--taken & ring.length - 1] = tag;
  }

  void release(Tag tag) {
    ring[released++ & ring.length - 1] = tag;
  }
}
