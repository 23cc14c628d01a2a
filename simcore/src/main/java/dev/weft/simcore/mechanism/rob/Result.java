package dev.weft.simcore.mechanism.rob;

import dev.weft.simcore.pipeline.Tag;
import java.util.ArrayList;
import java.util.List;

/** An instruction's result, from dispatch to commit. There is one for each place in the window. */
final class Result {
  static final long NEVER = Long.MAX_VALUE;

  /** The issue-queue fields that wait for it to be forwarded again. */
  final List<Tag> lateWaiters = new ArrayList<>();

  long age;
  int thread;
  long value;
  long writtenAt;

  /** Whether the next writer of its register has been renamed. */
  boolean renamed;

  boolean forwardsLate;

  /** When it first lacked a bus for that, and the cycle for which it has since reserved one. */
  long waitingSince;

  long busAt;

  // Its unit's component, and its entry there.
  int component;
  int entry;

  void start(int owner, long order) {
    thread = owner;
    age = order;
    writtenAt = NEVER;
    renamed = false;
    forwardsLate = false;
    waitingSince = NEVER;
    busAt = NEVER;
  }
}
