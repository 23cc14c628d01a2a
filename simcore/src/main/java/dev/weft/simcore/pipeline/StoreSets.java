package dev.weft.simcore.pipeline;

import dev.weft.simcore.setting.Values;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Lets a load pass all stores but those that it has collided with (Chrysos and Emer, "Memory
 * Dependence Prediction using Store Sets").
 */
final class StoreSets implements MemoryOrdering {
  private static final int THREAD_STRIDE = 0x9E37;

  private final int[] setOfInstruction;

  /** For each thread and set, the queue position of the store last dispatched. */
  private final long[][] lastStore;

  private final int clearPeriod;
  private int untilClear;

  StoreSets(Values values, int threads) {
    setOfInstruction = new int[values.number(CoreSettings.STORE_SETS)];
    Arrays.fill(setOfInstruction, Uop.NONE);
    lastStore = new long[threads][setOfInstruction.length];
    Arrays.stream(lastStore).forEach(table -> Arrays.fill(table, Uop.NONE));
    clearPeriod = values.number(CoreSettings.STORE_SET_LIFETIME);
    untilClear = clearPeriod;
  }

  @Override
  public @Nullable Uop dispatched(Uop uop) {
    if (--untilClear == 0) {
      clear();
    }
    uop.access.storeSet = setOfInstruction[index(uop)];
    if (uop.access.storeSet == Uop.NONE) {
      return null;
    }
    long[] last = lastStore[uop.thread()];
    uop.access.previousInStoreSet = last[uop.access.storeSet];
    if (uop.isStore()) {
      last[uop.access.storeSet] = uop.access.storePosition;
    }
    return uop.context.memoryQueue.unresolvedStoreAt(uop.access.previousInStoreSet);
  }

  /** Both join the lower-numbered of their sets, or a new one if neither has any. */
  @Override
  public void violated(Uop load, Uop store) {
    int ofLoad = setOfInstruction[index(load)];
    int ofStore = setOfInstruction[index(store)];
    int joined =
        ofLoad == Uop.NONE || ofStore == Uop.NONE
            ? Math.max(ofLoad, ofStore)
            : Math.min(ofLoad, ofStore);
    int set = joined == Uop.NONE ? index(load) : joined;
    setOfInstruction[index(load)] = set;
    setOfInstruction[index(store)] = set;
  }

  @Override
  public void squashed(Uop store) {
    if (store.access.storeSet != Uop.NONE) {
      lastStore[store.thread()][store.access.storeSet] = store.access.previousInStoreSet;
    }
  }

  private void clear() {
    untilClear = clearPeriod;
    Arrays.fill(setOfInstruction, Uop.NONE);
  }

  private int index(Uop uop) {
    return ((int) (uop.pc >>> 1) + uop.thread() * THREAD_STRIDE) & (setOfInstruction.length - 1);
  }
}
