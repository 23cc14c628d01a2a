package dev.weft.simcore.pipeline;

import dev.weft.simcore.cache.MemoryHierarchy;
import dev.weft.simcore.cache.WriteBuffer;
import dev.weft.simcore.setting.Values;
import java.util.ArrayDeque;
import org.jspecify.annotations.Nullable;

/** Lets finished stores into the write buffer, by its ports, its room and the admission policy. */
final class StoreGate {
  /** The threads that get a second turn in this cycle, in the order of their first. */
  final ArrayDeque<ThreadContext> deferred = new ArrayDeque<>();

  private final Clock clock;
  private final MemoryHierarchy memory;
  private final WriteBuffer writeBuffer;
  private final @Nullable StoreAdmission admission;
  private final int ports;
  private int freePorts;

  StoreGate(Values values, Structures core, @Nullable StoreAdmission admission) {
    clock = core.clock;
    memory = core.memory;
    writeBuffer = core.writeBuffer;
    this.admission = admission;
    ports = values.number(CoreSettings.STORE_PORTS);
  }

  void beginCycle() {
    freePorts = ports;
  }

  /** Takes a port for the store if it may commit now. Otherwise notes why not, in its thread. */
  boolean tryAdmit(Uop store) {
    if (freePorts == 0) {
      return false;
    }
    if (writeBuffer.isFull()) {
      store.context.ledger.note(hits(store) ? Condition.HIT_BLOCKED : Condition.MISS_BLOCKED);
      return false;
    }
    if (admission != null && !consult(admission, store)) {
      return false;
    }
    freePorts--;
    return true;
  }

  /** Takes a port if any store may commit now. A refusal notes nothing, and is not final. */
  boolean tryAdmitFreely() {
    if (freePorts == 0 || writeBuffer.isFull() || admission != null) {
      return false;
    }
    freePorts--;
    return true;
  }

  private boolean consult(StoreAdmission policy, Uop store) {
    ThreadStatistics statistics = store.context.statistics;
    boolean secondTurn = store.context.ledger.isStoreDeferred();
    StoreAdmission.Verdict verdict =
        hits(store)
            ? StoreAdmission.Verdict.ADMIT
            : policy.judgeMiss(writeBuffer.free(), secondTurn);
    if (verdict == StoreAdmission.Verdict.ADMIT) {
      statistics.storeAdmitted(secondTurn);
      return true;
    }
    boolean defers = verdict == StoreAdmission.Verdict.DEFER && !secondTurn;
    if (defers) {
      deferred.add(store.context);
    }
    store.context.ledger.note(defers ? Condition.STORE_DEFERRED : Condition.STORE_REFUSED);
    statistics.storePutOff(clock);
    return false;
  }

  private boolean hits(Uop store) {
    return clock.reached(memory.hitsFrom(store.thread(), store.access.address, store.access.size));
  }
}
