package dev.weft.simcore.pipeline;

import java.util.Arrays;

/**
 * For each tag, whether its value is ready and, if not, the list of instructions that wait for it.
 */
final class Wakeup {
  /** An instruction can wait for its three sources and for one store. */
  static final int SLOTS = 4;

  private static final int END = -1;
  private static final int READY = -2;

  private final Uop[] uops;

  // A list's nodes are numbered uop.id * SLOTS + slot.
  private final int[] firstWaiter;
  private final int[] nextWaiter;
  private final int[] awaitedTag;

  Wakeup(int tags, Uop[] uops) {
    this.uops = uops;
    firstWaiter = new int[tags];
    Arrays.fill(firstWaiter, READY);
    nextWaiter = new int[uops.length * SLOTS];
    awaitedTag = new int[uops.length * SLOTS];
  }

  boolean isReady(int tag) {
    return firstWaiter[tag] == READY;
  }

  /** Marks a tag as yet to be produced. */
  void expect(int tag) {
    firstWaiter[tag] = END;
  }

  /** Makes the instruction wait for the tag, unless that is ready. */
  void await(Uop uop, int slot, int tag) {
    int first = firstWaiter[tag];
    if (first != READY) {
      int node = uop.id * SLOTS + slot;
      nextWaiter[node] = first;
      awaitedTag[node] = tag;
      firstWaiter[tag] = node;
      uop.waits |= 1 << slot;
    }
  }

  /** Marks a tag ready, and adds to {@code ready} the instructions that waited for nothing else. */
  void broadcast(int tag, ReadyList ready) {
    for (int node = firstWaiter[tag]; node >= 0; node = nextWaiter[node]) {
      Uop waiter = uops[node / SLOTS];
      waiter.waits &= ~(1 << node % SLOTS);
      if (waiter.waits == 0) {
        ready.add(waiter);
      }
    }
    firstWaiter[tag] = READY;
  }

  /**
   * Takes a squashed instruction off its lists. Being the youngest, it is nearly always at their
   * front.
   */
  void forget(Uop uop) {
    while (uop.waits != 0) {
      int slot = Integer.SIZE - 1 - Integer.numberOfLeadingZeros(uop.waits);
      unlink(uop.id * SLOTS + slot);
      uop.waits ^= 1 << slot;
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
