package dev.weft.simcore.pipeline;

/**
 * Holds dispatched instructions until their operands, and any store that they must follow, are
 * ready.
 */
final class IssueQueue {
  private static final int STORE_DATA_SLOT = 1;
  private static final int ORDER_SLOT = 3;

  final ReadyList ready;

  private final Wakeup wakeup;

  /** Each instruction has a tag of its own from here up, on which others wait for it as a store. */
  private final int firstStoreTag;

  IssueQueue(int registerTags, Uop[] uops) {
    firstStoreTag = registerTags;
    wakeup = new Wakeup(registerTags + uops.length, uops.length);
    ready = new ReadyList(uops);
  }

  /** Makes a renamed instruction wait for its sources, and its consumers for it. */
  void awaitOperands(Uop uop, boolean includingSecond) {
    wakeup.await(uop.id, 0, uop.source1);
    wakeup.await(uop.id, 1, includingSecond ? uop.source2 : Renamer.ZERO);
    if (uop.source3 != Renamer.ZERO) {
      wakeup.await(uop.id, 2, uop.source3);
    }
    if (uop.destination != Renamer.ZERO) {
      wakeup.expect(uop.destination);
    }
  }

  /**
   * Makes an instruction wait until a store next gets further: its address, its data or its commit.
   */
  void awaitStore(Uop uop, Uop store) {
    int tag = firstStoreTag + store.id;
    if (wakeup.isReady(tag)) {
      wakeup.expect(tag);
    }
    wakeup.await(uop.id, ORDER_SLOT, tag);
  }

  /**
   * Says whether an issued store must wait for its data, in which case it will be a candidate once
   * more.
   */
  boolean awaitStoreData(Uop store) {
    wakeup.await(store.id, STORE_DATA_SLOT, store.source2);
    return wakeup.isWaiting(store.id);
  }

  /** Enters an instruction, for which dispatch takes the entry. */
  void add(Uop uop) {
    uop.inIssueQueue = true;
    ready.admit(uop.id, !wakeup.isWaiting(uop.id));
  }

  void remove(Uop uop) {
    uop.inIssueQueue = false;
    uop.context.issueQueue.release(1);
  }

  void valueReady(int tag) {
    wakeup.broadcast(tag, ready);
  }

  void storeProgressed(Uop store) {
    wakeup.broadcast(firstStoreTag + store.id, ready);
  }

  /** Removes a squashed instruction from everything but the ready list. */
  void squash(Uop uop) {
    wakeup.forget(uop.id);
    if (uop.inIssueQueue) {
      remove(uop);
    }
  }
}
