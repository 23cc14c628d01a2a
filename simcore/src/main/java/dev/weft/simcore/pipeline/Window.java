package dev.weft.simcore.pipeline;

/** One thread's instructions in program order: those in the ROB, then those in the front end. */
final class Window {
  private final Uop[] ring;

  /** The sequence number of the oldest instruction, which is also the count committed. */
  long head;

  /** The sequence number of the next instruction to dispatch. */
  long dispatched;

  /** The sequence number of the next instruction to fetch. */
  long tail;

  Window(Uop[] ring) {
    this.ring = ring;
    for (int slot = 0; slot < ring.length; slot++) {
      ring[slot].younger = ring[(slot + 1) % ring.length];
    }
  }

  /** The least power of two that holds {@code entries}. */
  static int ringSize(int entries) {
    return Integer.highestOneBit(2 * entries - 1);
  }

  int capacity() {
    return ring.length;
  }

  Uop at(long sequence) {
    return ring[(int) sequence & (ring.length - 1)];
  }

  boolean isRobEmpty() {
    return head == dispatched;
  }

  int inFlight() {
    return (int) (tail - head);
  }
}
