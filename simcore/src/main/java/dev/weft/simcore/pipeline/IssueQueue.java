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

  /**
   * Enters a renamed instruction, for which dispatch takes the entry. It waits for three tags, and
   * its consumers for it.
   */
  void add(Uop uop, Tag first, Tag second, Tag third) {
    uop.age = dispatched++;
    uop.inIssueQueue = true;
    uop.commitAt = Clock.NEVER;
    uop.delay = EXECUTING;
    int waits = uop.firstWait.on(first) + uop.secondWait.on(second);
    if (third != Tag.ZERO) {
      waits += uop.thirdWait.on(third);
    }
    uop.waits = waits;
    if (uop.destination != Tag.ZERO) {
      uop.destination.expect();
    }
    if (waits == 0) {
      ready.addYoungest(uop);
    }
  }

  /** A tag that is ready when the store next gets further: its address, its data or its commit. */
  static Tag progressOf(Uop store) {
    Tag progress = store.access.progress;
    if (progress.isReady()) {
      progress.expect();
    }
    return progress;
  }

  /** Makes a load that was a candidate wait for a store's progress. */
  void awaitStore(Uop load, Uop store) {
    load.waits += load.thirdWait.on(progressOf(store));
  }

  /**
   * Says whether a store that issues in {@code cycle} must wait for its data, in which case it will
   * be a candidate once more.
   */
  boolean awaitStoreData(Uop store, Tag data, long cycle) {
    if (data.isReadyBy(cycle)) {
      return false;
    }
    store.waits += store.secondWait.on(data);
    if (store.waits == 0) {
      ready.add(store);
    }
    return true;
  }

  void remove(Uop uop) {
    uop.inIssueQueue = false;
    if (!uop.keepsQueueEntry) {
      uop.context.issueQueue.release(1);
    }
  }

  static void stopKeeping(Uop uop) {
    if (uop.keepsQueueEntry && !uop.inIssueQueue) {
      uop.context.issueQueue.release(1);
    }
    uop.keepsQueueEntry = false;
  }

  /** Wakes a result's consumers, which can issue from {@code cycle} on: this one or the next. */
  void valueReady(Tag tag, long cycle) {
    tag.broadcast(cycle, ready);
  }

  void storeProgressed(Uop store) {
    if (!store.access.progress.isReady()) {
      store.access.progress.broadcast(0, ready);
    }
  }

  /** Removes a squashed instruction from everything but the ready list. */
  void squash(Uop uop) {
    if (uop.waits != 0) {
      uop.thirdWait.cancel();
      uop.secondWait.cancel();
      uop.firstWait.cancel();
    }
    if (uop.inIssueQueue) {
      remove(uop);
    }
  }
}
