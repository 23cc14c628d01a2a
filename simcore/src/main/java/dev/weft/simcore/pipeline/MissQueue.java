package dev.weft.simcore.pipeline;

/**
 * The loads and buffered stores that wait for a miss register. They are served in order, so neither
 * kind starves.
 */
final class MissQueue {
  /** Stands for the write buffer's oldest waiting store; a load is its id. */
  static final int STORE = -1;

  private final int[] ring;
  private int head;
  private int size;

  MissQueue(int entries) {
    ring = new int[Window.ringSize(entries)];
  }

  boolean isEmpty() {
    return size == 0;
  }

  void add(int access) {
    ring[slot(size++)] = access;
  }

  int first() {
    return ring[head];
  }

  void removeFirst() {
    head = slot(1);
    size--;
  }

  /** Drops a thread's loads from {@code sequence} on. */
  void squash(Uop[] uops, ThreadContext thread, long sequence) {
    int kept = 0;
    for (int place = 0; place < size; place++) {
      int access = ring[slot(place)];
      if (access == STORE || uops[access].context != thread || uops[access].sequence < sequence) {
        ring[slot(kept++)] = access;
      }
    }
    size = kept;
  }

  private int slot(int place) {
    return (head + place) & (ring.length - 1);
  }
}
