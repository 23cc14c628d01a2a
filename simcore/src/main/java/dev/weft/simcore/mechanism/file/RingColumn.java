package dev.weft.simcore.mechanism.file;

import dev.weft.simcore.pipeline.Uop;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The state of one column of a ring. */
final class RingColumn {
  final int number;

  // Its entries in use.
  int held;
  int twoTagHeld;

  /** The entries that it took in the last cycle in which it took any. */
  int entered;

  // A consumer that a loser has woken by mistake, and the cycle for which it has.
  @Nullable Uop misled;
  long misledAt = -1;

  /** The instructions whose relays are in it, oldest first. */
  final List<RingEntry> relays = new ArrayList<>();

  /** Before this cycle it has no ready relay and no misled consumer. */
  long rivalsFrom = Long.MAX_VALUE;

  RingColumn(int number) {
    this.number = number;
  }
}
