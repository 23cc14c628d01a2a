package dev.weft.simcore.pipeline;

/** The instructions that wait for nothing but a turn to issue, oldest first. */
final class ReadyList {
  private static final int ID_BITS = 16;
  private static final int ID_MASK = (1 << ID_BITS) - 1;

  private final Uop[] uops;

  /** For each instruction, its age above its id. Age is the order of dispatch, across threads. */
  private final long[] keys;

  private long dispatched;

  // Keys in order, after a first that is below them all.
  private long[] entries;
  private long[] candidates;
  private int size;

  ReadyList(Uop[] uops) {
    if (uops.length > ID_MASK + 1) {
      throw new IllegalArgumentException(
          uops.length + " instructions in flight are too many to name");
    }
    this.uops = uops;
    keys = new long[uops.length];
    entries = new long[uops.length + 1];
    candidates = new long[uops.length + 1];
    entries[0] = Long.MIN_VALUE;
    candidates[0] = Long.MIN_VALUE;
  }

  /** Makes an instruction the youngest, and lists it if it is ready already. */
  void admit(int id, boolean ready) {
    long key = dispatched++ << ID_BITS | id;
    keys[id] = key;
    entries[size + 1] = key;
    size += ready ? 1 : 0;
  }

  long age(Uop uop) {
    return keys[uop.id] >> ID_BITS;
  }

  void add(int id) {
    long[] sorted = entries;
    long key = keys[id];
    int at = size++;
    for (long before = sorted[at]; before > key; before = sorted[--at]) {
      sorted[at + 1] = before;
    }
    sorted[at + 1] = key;
  }

  /**
   * Empties the list into this cycle's candidates and gives their number. Those that do not issue
   * must be added again.
   */
  int takeCandidates() {
    int count = size;
    if (count > 0) {
      long[] taken = entries;
      entries = candidates;
      candidates = taken;
      size = 0;
    }
    return count;
  }

  Uop candidate(int index) {
    return uops[(int) candidates[index + 1] & ID_MASK];
  }

  /** Drops a thread's instructions from {@code sequence} on. */
  void squash(ThreadContext thread, long sequence) {
    int kept = 0;
    for (int at = 1; at <= size; at++) {
      Uop uop = uops[(int) entries[at] & ID_MASK];
      if (uop.context != thread || uop.sequence < sequence) {
        entries[++kept] = entries[at];
      }
    }
    size = kept;
  }
}
