package dev.weft.simcore.mechanism.rename;

/**
 * The physical registers of one class that hold no value. They are reused in the order they were
 * freed.
 */
final class FreeList {
  private final int[] ring;
  private int head;
  private int size;

  /** Starts with {@code count} registers, numbered from {@code first}. */
  FreeList(int first, int count) {
    ring = new int[Integer.highestOneBit(2 * count - 1)];
    for (int register = first; register < first + count; register++) {
      release(register);
    }
  }

  int size() {
    return size;
  }

  int take() {
    size--;
    return ring[head++ & (ring.length - 1)];
  }

  /** Takes back the latest {@link #take}, as moving a hardware list's pointer back would. */
  void putBack(int register) {
    size++;
    ring[--head & (ring.length - 1)] = register;
  }

  void release(int register) {
    ring[(head + size++) & (ring.length - 1)] = register;
  }
}
