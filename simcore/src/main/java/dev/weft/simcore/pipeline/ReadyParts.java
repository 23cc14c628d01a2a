package dev.weft.simcore.pipeline;

import org.jspecify.annotations.Nullable;

/**
 * The candidates of an issue queue that is divided. One that is offered and stays goes back to the
 * core's {@link ReadyList}, and from there to its part.
 */
final class ReadyParts {
  private final QueueOrder order;

  /** For each part, what stands before its oldest. */
  private final Uop[] anchors = new Uop[Long.SIZE];

  /** Stands after each part's youngest. */
  private final Uop end;

  /** Every part, if a load that is a candidate may yet be sent to wait for a store. */
  private final long neverPassedOver;

  // A bit for each part that holds something, and for each to be gone through even if it is closed.
  private long occupied;
  private long urgent;

  private int first;

  ReadyParts(QueueOrder order, boolean loadsCanBeBlocked, ThreadContext anyThread) {
    this.order = order;
    neverPassedOver = loadsCanBeBlocked ? -1 : 0;
    end = new Uop(Uop.NONE, anyThread);
    end.age = Long.MAX_VALUE;
    for (int part = 0; part < anchors.length; part++) {
      anchors[part] = new Uop(Uop.NONE, anyThread);
      anchors[part].nextInPart = end;
    }
  }

  /**
   * Deals out what has become ready since the last cycle, and says whether there is any candidate.
   */
  boolean beginCycle(ReadyList newcomers) {
    urgent = neverPassedOver;
    for (Uop uop = newcomers.takeCandidates(); uop != null; uop = uop.nextInLine) {
      add(uop);
    }
    first = order.firstPart();
    return occupied != 0;
  }

  /** Takes out the next candidate that is worth an offer. */
  @Nullable Uop next() {
    long open = occupied & (urgent | ~order.closedParts());
    if (open == 0) {
      return null;
    }
    int part = Long.numberOfTrailingZeros(Long.rotateRight(open, first)) + first & Long.SIZE - 1;
    Uop anchor = anchors[part];
    Uop uop = anchor.nextInPart;
    anchor.nextInPart = uop.nextInPart;
    // Only the end's age overflows, and the host could not predict a branch.
    occupied ^= anchor.nextInPart.age + 1 >>> Long.SIZE - 1 << part;
    return uop;
  }

  /** Drops a thread's instructions from {@code sequence} on. */
  void squash(ThreadContext thread, long sequence) {
    for (long parts = occupied; parts != 0; parts &= parts - 1) {
      Uop anchor = anchors[Long.numberOfTrailingZeros(parts)];
      Uop kept = anchor;
      for (Uop uop = anchor.nextInPart; uop != end; uop = uop.nextInPart) {
        if (uop.context != thread || uop.sequence < sequence) {
          kept.nextInPart = uop;
          kept = uop;
        }
      }
      kept.nextInPart = end;
      occupied ^= kept == anchor ? Long.lowestOneBit(parts) : 0;
    }
  }

  private void add(Uop uop) {
    Uop before = anchors[uop.queuePart];
    while (before.nextInPart.age < uop.age) {
      before = before.nextInPart;
    }
    uop.nextInPart = before.nextInPart;
    before.nextInPart = uop;
    occupied |= 1L << uop.queuePart;
    // A store that has issued is back only for its data, which takes no turn.
    urgent |= (uop.inIssueQueue && uop.takesTurn ? 0 : 1L) << uop.queuePart;
  }
}
