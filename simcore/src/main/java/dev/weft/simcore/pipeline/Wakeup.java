package dev.weft.simcore.pipeline;

import java.util.Arrays;

/**
 * For each tag, whether its value is ready and, if not, the list of instructions that wait for it.
 * Instructions are named by id, so that waking one touches only these small arrays.
 */
final class Wakeup {
  /** An instruction has four slots to wait in: for its three sources and for one store. */
  private static final int SLOT_BITS = 2;

  private static final int SLOT_MASK = (1 << SLOT_BITS) - 1;
  private static final int END = -1;
  private static final int READY = -2;

  /** For each instruction, a bit for each slot in which it waits. */
  private final byte[] waits;

  // A list's nodes are numbered by an id above a slot.
  private final int[] firstWaiter;
  private final int[] nextWaiter;
  private final int[] awaitedTag;

  Wakeup(int tags, int uops) {
    waits = new byte[uops];
    firstWaiter = new int[tags];
    Arrays.fill(firstWaiter, READY);
    nextWaiter = new int[uops << SLOT_BITS];
    awaitedTag = new int[uops << SLOT_BITS];
  }

  boolean isReady(int tag) {
    return firstWaiter[tag] == READY;
  }

  boolean isWaiting(int id) {
    return waits[id] != 0;
  }

  /** Marks a tag as yet to be produced. */
  void expect(int tag) {
    firstWaiter[tag] = END;
  }

  /** Makes the instruction wait for the tag, unless that is ready. */
  void await(int id, int slot, int tag) {
    int first = firstWaiter[tag];
    if (first != READY) {
      int node = id << SLOT_BITS | slot;
      nextWaiter[node] = first;
      awaitedTag[node] = tag;
      firstWaiter[tag] = node;
      waits[id] |= (byte) (1 << slot);
    }
  }

  /** Marks a tag ready, and adds to {@code ready} the instructions that waited for nothing else. */
  void broadcast(int tag, ReadyList ready) {
    int node = firstWaiter[tag];
    firstWaiter[tag] = READY;
    for (; node >= 0; node = nextWaiter[node]) {
      int id = node >> SLOT_BITS;
      int left = waits[id] & ~(1 << (node & SLOT_MASK));
      waits[id] = (byte) left;
      if (left == 0) {
        ready.add(id);
      }
    }
  }

  /**
   * Takes a squashed instruction off its lists. Being the youngest, it is nearly always at their
   * front.
   */
  void forget(int id) {
    int slots = waits[id];
    waits[id] = 0;
    while (slots != 0) {
      int slot = Integer.SIZE - 1 - Integer.numberOfLeadingZeros(slots);
      unlink(id << SLOT_BITS | slot);
      slots ^= 1 << slot;
    }
  }

  private void unlink(int node) {
    int tag = awaitedTag[node];
    if (firstWaiter[tag] == node) {
      firstWaiter[tag] = nextWaiter[node];
      return;
    }
    for (int before = firstWaiter[tag]; before >= 0; before = nextWaiter[before]) {
      if (nextWaiter[before] == node) {
        nextWaiter[before] = nextWaiter[node];
        return;
      }
    }
  }
}
