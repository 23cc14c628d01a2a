package dev.weft.simcore.pipeline;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The candidates of an issue queue that is divided. One that is offered and stays goes back to the
 * core's {@link ReadyList}, and from there to its part.
 */
final class ReadyParts {
  private final QueueOrder order;

  /** The oldest of each part, which leads to the others. */
  private final @Nullable Uop[] oldest = new Uop[Long.SIZE];

  /** Every part, if a load that is a candidate may yet be sent to wait for a store. */
  private final long neverPassedOver;

  // A bit for each part that holds something, and for each to be gone through even if it is closed.
  private long occupied;
  private long urgent;

  private int first;

  ReadyParts(QueueOrder order, boolean loadsCanBeBlocked) {
    this.order = order;
    neverPassedOver = loadsCanBeBlocked ? -1 : 0;
  }

  /**
   * Deals out what has become ready since the last cycle, and says whether there is any candidate.
   */
  boolean beginCycle(ReadyList newcomers) {
    urgent = neverPassedOver;
    for (Uop next = newcomers.takeCandidates(); next != null; ) {
      Uop uop = next;
      next = uop.nextReady;
      add(uop, order.partOf(uop));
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
    Uop uop = Objects.requireNonNull(oldest[part]);
    oldest[part] = uop.nextReady;
    occupied ^= (uop.nextReady == null ? 1L : 0) << part;
    return uop;
  }

  /** Drops a thread's instructions from {@code sequence} on. */
  void squash(ThreadContext thread, long sequence) {
    long parts = occupied;
    occupied = 0;
    for (; parts != 0; parts &= parts - 1) {
      int part = Long.numberOfTrailingZeros(parts);
      Uop next = oldest[part];
      oldest[part] = null;
      while (next != null) {
        Uop uop = next;
        next = uop.nextReady;
        if (uop.context != thread || uop.sequence < sequence) {
          add(uop, part);
        }
      }
    }
  }

  private void add(Uop uop, int part) {
    Uop before = null;
    Uop after = oldest[part];
    while (after != null && after.age < uop.age) {
      before = after;
      after = after.nextReady;
    }
    uop.nextReady = after;
    if (before == null) {
      oldest[part] = uop;
    } else {
      before.nextReady = uop;
    }
    occupied |= 1L << part;
    // A store that has issued is back only for its data, which takes no turn.
    urgent |= (uop.inIssueQueue ? 0 : 1L) << part;
  }
}
