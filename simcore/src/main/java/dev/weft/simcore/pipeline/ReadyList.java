package dev.weft.simcore.pipeline;

import org.jspecify.annotations.Nullable;

/** The instructions that wait for nothing but a turn to issue, oldest first. */
final class ReadyList {
  /** Stands before the first, and is older than any. */
  private final Uop anchor;

  private Uop last;

  /** False if it only feeds {@link ReadyParts}, which keeps its own order. */
  boolean isOrdered = true;

  ReadyList(ThreadContext anyThread) {
    anchor = new Uop(Uop.NONE, anyThread);
    anchor.age = Uop.NONE;
    last = anchor;
  }

  void add(Uop uop) {
    if (last.age < uop.age || !isOrdered) {
      addYoungest(uop);
      return;
    }
    Uop before = anchor;
    Uop after = before.nextInLine;
    while (after != null && after.age < uop.age) {
      before = after;
      after = after.nextInLine;
    }
    uop.nextInLine = after;
    before.nextInLine = uop;
  }

  void addYoungest(Uop uop) {
    uop.nextInLine = null;
    last.nextInLine = uop;
    last = uop;
  }

  /**
   * Empties the list, and gives the first of this cycle's candidates, which leads to the others.
   * Those that do not issue must be added again.
   */
  @Nullable Uop takeCandidates() {
    Uop first = anchor.nextInLine;
    anchor.nextInLine = null;
    last = anchor;
    return first;
  }

  boolean isEmpty() {
    return last == anchor;
  }

  /** Drops a thread's instructions from {@code sequence} on. */
  void squash(ThreadContext thread, long sequence) {
    Uop uop = takeCandidates();
    while (uop != null) {
      Uop next = uop.nextInLine;
      if (uop.context != thread || uop.sequence < sequence) {
        addYoungest(uop);
      }
      uop = next;
    }
  }
}
