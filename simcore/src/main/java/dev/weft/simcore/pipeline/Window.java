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

  // Those at the three numbers, where each stage starts.
  Uop oldest;
  Uop nextToDispatch;
  Uop nextToFetch;

  Window(Uop[] ring) {
    this.ring = ring;
    oldest = ring[0];
    nextToDispatch = oldest;
    nextToFetch = oldest;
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

  void fetchedThrough(Uop youngest) {
    tail = youngest.sequence + 1;
    nextToFetch = youngest.younger;
  }

  void removeOldest() {
    head++;
    oldest = oldest.younger;
  }

  /** Removes the {@code count} oldest. They end before {@code next}. */
  void removeUpTo(Uop next, int count) {
    head += count;
    oldest = next;
  }

  /** Drops the instructions from {@code sequence} on. */
  void cutAt(long sequence) {
    tail = sequence;
    nextToFetch = at(tail);
    dispatched = Unbranched.min(dispatched, sequence);
    nextToDispatch = at(dispatched);
  }

  /** Drops all, and takes back the commits from {@code sequence} on. */
  void rewindTo(long sequence) {
    head = sequence;
    oldest = at(head);
    cutAt(sequence);
  }

  boolean isRobEmpty() {
    return head == dispatched;
  }

  int inFlight() {
    return (int) (tail - head);
  }
}
