package dev.weft.simcore.pipeline;

/**
 * Holds dispatched instructions until their operands, and any store that they must follow, are
 * ready.
 */
final class IssueQueue {
  private static final byte EXECUTING = (byte) CycleUse.EXECUTION.ordinal();

  final ReadyList ready;

  private long dispatched;

  IssueQueue(ThreadContext[] threads) {
    ready = new ReadyList(threads[0]);
  }

  /** Enters a renamed instruction, for which dispatch takes the entry. It waits for two tags. */
  void add(Uop uop, Tag first, Tag second) {
    enter(uop);
    if (!first.isReady()) {
      await(uop, first, second, Tag.ZERO);
    } else if (!second.isReady()) {
      await(uop, second, Tag.ZERO, Tag.ZERO);
    } else {
      ready.addYoungest(uop);
    }
  }

  /** The same with three. */
  void add(Uop uop, Tag first, Tag second, Tag third) {
    enter(uop);
    if (!first.isReady()) {
      await(uop, first, second, third);
    } else if (!second.isReady()) {
      await(uop, second, Tag.ZERO, third);
    } else if (!third.isReady()) {
      await(uop, third, Tag.ZERO, Tag.ZERO);
    } else {
      ready.addYoungest(uop);
    }
  }

  /** Makes the instructions that are dispatched from now on wait for a tag. */
  void withhold(Tag tag) {
    tag.expect(dispatched);
  }

  /** A tag that is ready when the store next gets further: its address, its data or its commit. */
  Tag progressOf(Uop store) {
    Tag progress = store.access.progress;
    if (progress.isReady()) {
      withhold(progress);
    }
    return progress;
  }

  /** Makes a load that was a candidate wait for a store's progress. */
  void awaitStore(Uop load, Uop store) {
    await(load, progressOf(store), Tag.ZERO, Tag.ZERO);
  }

  /**
   * Says whether a store that issues in {@code cycle} must wait for its data, in which case it will
   * be a candidate once more.
   */
  boolean awaitStoreData(Uop store, Tag data, long cycle) {
    if (data.isReadyBy(cycle)) {
      return false;
    }
    if (data.isReady()) {
      ready.add(store);
    } else {
      await(store, data, Tag.ZERO, Tag.ZERO);
    }
    return true;
  }

  static void remove(Uop uop) {
    uop.inIssueQueue = false;
    if (!uop.keepsQueueEntry) {
      uop.context.backEnd.release(Entries.ISSUE_QUEUE);
    }
  }

  static void stopKeeping(Uop uop) {
    if (uop.keepsQueueEntry && !uop.inIssueQueue) {
      uop.context.backEnd.release(Entries.ISSUE_QUEUE);
    }
    uop.keepsQueueEntry = false;
  }

  /** Wakes a result's consumers, which can issue from {@code cycle} on: this one or the next. */
  void valueReady(Tag tag, long cycle) {
    Uop first = tag.broadcast(cycle);
    if (first != null) {
      wake(first);
    }
  }

  private void wake(Uop first) {
    for (Uop next = first; next != null; ) {
      Uop uop = next;
      next = uop.nextInLine;
      if (uop.secondAwaited.holdsUp(uop)) {
        uop.secondAwaited.addWaiter(uop);
      } else if (uop.thirdAwaited.holdsUp(uop)) {
        uop.thirdAwaited.addWaiter(uop);
      } else {
        uop.awaited = null;
        ready.add(uop);
      }
    }
  }

  void storeProgressed(Uop store) {
    if (!store.access.progress.isReady()) {
      valueReady(store.access.progress, 0);
    }
  }

  /** Removes a squashed instruction from everything but the ready list. */
  void squash(Uop uop) {
    if (uop.awaited != null) {
      uop.awaited.removeWaiter(uop);
    }
    if (uop.inIssueQueue) {
      remove(uop);
    }
  }

  private void enter(Uop uop) {
    uop.age = dispatched++;
    uop.inIssueQueue = true;
    uop.commitAt = Clock.NEVER;
    uop.delay = EXECUTING;
  }

  /** An instruction waits at one tag at a time, and looks at the others when that is ready. */
  private static void await(Uop uop, Tag first, Tag second, Tag third) {
    uop.secondAwaited = second;
    uop.thirdAwaited = third;
    first.addWaiter(uop);
  }
}
