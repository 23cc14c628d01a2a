package dev.weft.simcore.pipeline;

import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** The instructions that wait for nothing but a turn to issue, oldest first. */
final class ReadyList {
  /** Stands before the first, and is older than any. */
  private final Uop anchor;

  private Uop last;

  private final Uop[] firstOfRank = new Uop[Long.SIZE];
  private final Uop[] lastOfRank = new Uop[Long.SIZE];

  ReadyList(ThreadContext anyThread) {
    anchor = new Uop(Uop.NONE, anyThread);
    anchor.age = Uop.NONE;
    last = anchor;
  }

  void add(Uop uop) {
    if (last.age < uop.age) {
      addYoungest(uop);
      return;
    }
    Uop before = anchor;
    Uop after = before.nextReady;
    while (after != null && after.age < uop.age) {
      before = after;
      after = after.nextReady;
    }
    uop.nextReady = after;
    before.nextReady = uop;
  }

  void addYoungest(Uop uop) {
    uop.nextReady = null;
    last.nextReady = uop;
    last = uop;
  }

  /**
   * Empties the list, and gives the first of this cycle's candidates, which leads to the others.
   * Those that do not issue must be added again.
   */
  @Nullable Uop takeCandidates() {
    Uop first = anchor.nextReady;
    if (first != null) {
      anchor.nextReady = null;
      last = anchor;
    }
    return first;
  }

  /** The same, in order of rank and then of age. */
  @Nullable Uop takeCandidates(ToIntFunction<Uop> rank) {
    long used = 0;
    for (Uop uop = takeCandidates(); uop != null; uop = uop.nextReady) {
      int own = rank.applyAsInt(uop);
      if ((used >>> own & 1) == 0) {
        firstOfRank[own] = uop;
      } else {
        lastOfRank[own].nextReady = uop;
      }
      lastOfRank[own] = uop;
      used |= 1L << own;
    }
    Uop first = null;
    for (; used != 0; used ^= Long.highestOneBit(used)) {
      int own = Long.SIZE - 1 - Long.numberOfLeadingZeros(used);
      lastOfRank[own].nextReady = first;
      first = firstOfRank[own];
    }
    return first;
  }

  /** Drops a thread's instructions from {@code sequence} on. */
  void squash(ThreadContext thread, long sequence) {
    Uop uop = takeCandidates();
    while (uop != null) {
      Uop next = uop.nextReady;
      if (uop.context != thread || uop.sequence < sequence) {
        addYoungest(uop);
      }
      uop = next;
    }
  }
}
