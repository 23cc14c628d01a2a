package dev.weft.simcore.pipeline;

import dev.weft.simcore.cache.Arrival;
import dev.weft.simcore.cache.MemoryHierarchy;
import dev.weft.simcore.cache.WriteBuffer;
import dev.weft.simcore.emulator.GuestMemory;
import dev.weft.simcore.isa.Semantics;
import dev.weft.simcore.setting.Values;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** Executes loads and stores: forwarding, translation, the data cache and the write buffer. */
final class LoadStoreUnit {
  /** The cycle in which an address is computed. */
  private static final int ADDRESSING = 1;

  private final Clock clock;
  private final Uop[] uops;
  private final @Nullable Escort escort;
  private final IssueQueue issueQueue;
  private final MemoryOrdering ordering;
  private final Completions completions;
  private final MemoryHierarchy memory;
  private final WriteBuffer writeBuffer;
  private final MissQueue missQueue;
  private final LoadWatch watch;
  private final ThreadContext[] threads;
  private final boolean loadsStayQueued;
  private final boolean storesStayQueued;
  private final IntConsumer onWritten = this::storeWritten;

  LoadStoreUnit(Values values, Structures core) {
    threads = core.threads;
    loadsStayQueued = values.flag(CoreSettings.IQ_HOLDS_LOADS);
    storesStayQueued = values.flag(CoreSettings.LSQ_HOLDS_WRITES);
    clock = core.clock;
    uops = core.uops;
    escort = core.escort;
    issueQueue = core.issueQueue;
    ordering = core.ordering;
    completions = core.completions;
    memory = core.memory;
    watch = core.loadWatch;
    writeBuffer = core.writeBuffer;
    missQueue = new MissQueue(uops.length + writeBuffer.capacity());
  }

  /** Frees finished write-buffer entries, and hands free miss registers to those who waited. */
  void beginCycle() {
    if (clock.now() >= writeBuffer.nextFinishAt()) {
      writeBuffer.reclaim(clock.now(), onWritten);
      clock.progress();
    }
    if (!missQueue.isEmpty()) {
      serveMisses();
    }
  }

  private void serveMisses() {
    while (!missQueue.isEmpty() && clock.reached(memory.missRegisterFreeAt())) {
      int access = missQueue.first();
      if (access == MissQueue.STORE) {
        writeBuffer.sendOldestWaiting(clock.now());
      } else {
        readCache(uops[access]);
      }
      missQueue.removeFirst();
      clock.progress();
    }
  }

  /**
   * Executes a load, or gives false if it must wait for a store. It then keeps its issue-queue
   * entry and issues again.
   */
  boolean load(Uop load, long address) {
    LoadStoreQueue queue = load.context.memoryQueue;
    load.access.address = address;
    if (queue.mayHaveWriterBefore(address, load.instruction.accessSize())) {
      return loadBehindStores(load);
    }
    resolve(load);
    readMemory(load);
    return true;
  }

  private boolean loadBehindStores(Uop load) {
    ThreadContext thread = load.context;
    Uop store = thread.memoryQueue.youngestWriterBefore(load.access, load.instruction.accessSize());
    if (store != null && !canForward(store, load)) {
      thread.statistics.replayedLoads++;
      issueQueue.awaitStore(load, store);
      return false;
    }
    resolve(load);
    if (store == null) {
      readMemory(load);
    } else {
      forward(store, load);
    }
    return true;
  }

  private void resolve(Uop load) {
    load.context.memoryQueue.loads.resolve(
        load.access, load.access.loadPosition, load.instruction.accessSize());
    // A load into x0 has no writeback at which to leave.
    if (!loadsStayQueued || load.destination == Tag.ZERO) {
      IssueQueue.remove(load);
    }
  }

  /** Sends a translated load to the data cache. */
  void readCache(Uop load) {
    int size = load.instruction.accessSize();
    long arrival = memory.tryAccess(load.thread(), load.access.address, size, false, clock.now());
    if (Arrival.source(arrival) == Arrival.HIT
        || writeBuffer.covers(load.thread(), load.access.address, size)) {
      finishAsHit(load);
    } else {
      miss(load, arrival);
    }
  }

  /** Executes a store's address, and takes its data now or when that is ready. */
  void store(Uop store, long address) {
    ThreadContext thread = store.context;
    store.access.address = address;
    store.access.translatedAt = clock.now();
    if (thread.isMapped(address)) {
      store.access.translatedAt = memory.translate(thread.id, address, clock.now());
      memory.observe(thread.id, store.pc, address, clock.now());
    }
    store.access.addressedAt = completions.book(store, clock.now() + ADDRESSING);
    thread.memoryQueue.stores.resolve(
        store.access, store.access.storePosition, store.instruction.accessSize());
    Uop violator = thread.memoryQueue.oldestViolator(store.access);
    if (violator != null) {
      store.access.violatorSequence = violator.sequence;
      store.access.violatorAge = violator.age;
      completions.squashAfter(store, Completions.ORDER_VIOLATION, clock.now() + ADDRESSING);
    } else {
      completions.writeBackAfter(store, clock.now() + ADDRESSING);
    }
    Tag data = escort == null ? store.source2 : escort.awaited(store, 1);
    if (issueQueue.awaitStoreData(store, data, clock.now())) {
      issueQueue.storeProgressed(store);
    } else {
      takeStoreData(store);
    }
  }

  void takeStoreData(Uop store) {
    if (escort == null) {
      store.result = store.source2.value();
    } else {
      store.result = escort.read(store, 1);
      escort.take(store, 0b010);
    }
    if (store.access.translatedAt > clock.now()) {
      store.delayedBy(CycleUse.DATA_TLB);
    }
    store.commitAt =
        completions.commitAfter(
            Math.max(
                Math.max(clock.now(), store.access.translatedAt) + ADDRESSING,
                store.access.addressedAt));
    issueQueue.storeProgressed(store);
  }

  void commitLoad(Uop load) {
    ThreadContext thread = load.context;
    thread.memoryQueue.loads.removeOldest();
    thread.statistics.forwardedLoads += 1 + Unbranched.ifNegative(load.access.forwardedFrom);
    thread.loadEntries.release(1);
    thread.backEnd.release(Entries.LOAD_STORE_QUEUE);
    if (watch.isOn()) {
      watch.committed(load);
    }
  }

  /** Moves a committing store to the write buffer, which must have room. */
  void commitStore(Uop store) {
    if (!writeBuffer.add(
        store.thread(), store.access.address, store.instruction.accessSize(), clock.now())) {
      missQueue.add(MissQueue.STORE);
    }
    store.context.memoryQueue.stores.removeOldest();
    if (!storesStayQueued) {
      releaseStoreEntry(store.context);
    }
    issueQueue.storeProgressed(store);
  }

  void squash(ThreadContext thread, long sequence) {
    missQueue.squash(uops, thread, sequence);
    LoadStoreQueue queue = thread.memoryQueue;
    int loadsBefore = queue.loads.size();
    int storesBefore = queue.stores.size();
    queue.squash(sequence, ordering);
    int loads = loadsBefore - queue.loads.size();
    int stores = storesBefore - queue.stores.size();
    thread.activity.squashedAccesses += loads + stores;
    thread.loadEntries.release(loads);
    thread.storeEntries.release(stores);
    thread.backEnd.release((loads + stores) * Entries.LOAD_STORE_QUEUE);
  }

  /** A store forwards only if it has its data and writes all of the load's bytes. */
  private static boolean canForward(Uop store, Uop load) {
    long offset = load.access.address - store.access.address;
    return store.commitAt != Clock.NEVER
        && offset >= 0
        && offset + load.instruction.accessSize() <= store.instruction.accessSize();
  }

  private void forward(Uop store, Uop load) {
    long bytes = store.result >>> Byte.SIZE * (load.access.address - store.access.address);
    long mask = -1L >>> Long.SIZE - Byte.SIZE * load.instruction.accessSize();
    load.result = Semantics.extendLoad(load.instruction, bytes & mask);
    load.access.forwardedFrom = store.access.storePosition;
    finishAsHit(load);
  }

  private void readMemory(Uop load) {
    load.access.forwardedFrom = Uop.NONE;
    if (!tryRead(load, load.context.memory)) {
      finishAsHit(load); // It brings nothing in, and faults if it ever commits.
      return;
    }
    long translatedAt = memory.translate(load.thread(), load.access.address, clock.now());
    if (translatedAt > clock.now()) {
      load.delayedBy(CycleUse.DATA_TLB);
      completions.schedule(load, Completions.TRANSLATION, translatedAt);
      if (watch.isOn()) {
        watch.missedTlb(load);
      }
    } else {
      readCache(load);
    }
    memory.observe(load.thread(), load.pc, load.access.address, clock.now());
  }

  /** Gives a load its value from committed memory, and says whether its address is mapped. */
  private static boolean tryRead(Uop load, GuestMemory committed) {
    long address = load.access.address;
    int size = load.instruction.accessSize();
    if (committed.hasAtHand(address, size)) {
      load.result = Semantics.extendLoad(load.instruction, committed.peek(address, size));
      return true;
    }
    load.result = Semantics.extendLoad(load.instruction, committed.peek(address, size));
    return load.context.isMapped(address);
  }

  private void storeWritten(int thread) {
    if (storesStayQueued) {
      releaseStoreEntry(threads[thread]);
    }
  }

  private static void releaseStoreEntry(ThreadContext thread) {
    thread.storeEntries.release(1);
    thread.backEnd.release(Entries.LOAD_STORE_QUEUE);
  }

  private void finishAsHit(Uop load) {
    finishAt(load, clock.now() + ADDRESSING + memory.hitLatency());
  }

  private void miss(Uop load, long arrival) {
    boolean fromMemory = arrival != Arrival.BLOCKED && Arrival.source(arrival) == Arrival.MEMORY;
    if (watch.isOn()) {
      watch.missed(load, fromMemory);
    }
    if (arrival == Arrival.BLOCKED) {
      load.delayedBy(CycleUse.MISS_REGISTERS);
      missQueue.add(load.id);
    } else {
      load.delayedBy(fromMemory ? CycleUse.MEMORY : CycleUse.OUTER_CACHE);
      finishAt(load, Arrival.cycle(arrival) + ADDRESSING);
    }
  }

  private void finishAt(Uop load, long cycle) {
    completions.resultAt(load, cycle);
    if (watch.isOn()) {
      watch.finishesAt(load, cycle);
    }
  }
}
