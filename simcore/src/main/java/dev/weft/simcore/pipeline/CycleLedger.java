package dev.weft.simcore.pipeline;

import java.util.Map;

/**
 * What became of each of one thread's cycles. A stall costs nothing while it lasts: it is entered
 * by {@link #settle}, which must precede any change to what the thread is waiting for.
 */
final class CycleLedger {
  private final Clock clock;
  private final Window window;
  private final long[] cyclesByUse = new long[CycleUse.values().length];
  private final long[] cyclesRefused = new long[Resource.values().length];
  private final long[] cyclesByCondition = new long[Condition.values().length];

  /** The first cycle whose use has not been entered. */
  private long unsettled;

  // The latest entry of each kind, for the idle cycles that repeat it.
  private int spentOn;
  private int refused;
  private long refusedAt = Uop.NONE;
  private int conditions;
  private long conditionsAt = Uop.NONE;

  // The sequence numbers of the first instruction after the last squash, and after the last
  // instruction miss.
  private long afterSquash = Uop.NONE;
  private long afterInstructionMiss = Uop.NONE;

  CycleLedger(Clock clock, Window window) {
    this.clock = clock;
    this.window = window;
  }

  /** Puts the earlier cycles that have no use yet down to what holds the thread up. */
  void settle() {
    if (!isSpent()) {
      cyclesByUse[obstacle()] += clock.now() - unsettled;
      unsettled = clock.now();
    }
  }

  /** Gives this cycle its use, in place of any that it has. The earlier ones must be settled. */
  void spendOn(CycleUse use) {
    if (isSpent()) {
      cyclesByUse[spentOn]--;
    }
    spentOn = use.ordinal();
    cyclesByUse[spentOn]++;
    unsettled = clock.now() + 1;
  }

  /** Whether this cycle has been given a use. */
  boolean isSpent() {
    return unsettled > clock.now();
  }

  /** Notes, once in a cycle at most, what dispatch could not get. */
  void refuse(Resource resource) {
    refused = resource.ordinal();
    refusedAt = clock.now();
    cyclesRefused[refused]++;
  }

  /** Dispatch has had its turn at an empty ROB, and is about to count so many into it. */
  void dispatchTriedEmptyRob(int entered) {
    settle();
    if (entered == 0 && refusedAt == clock.now() && !isSpent()) {
      spendOn(CycleUse.CROWDED_OUT);
    }
  }

  void note(Condition condition) {
    int noted = conditionsIn(clock.now());
    cyclesByCondition[condition.ordinal()] += (noted & condition.bit) == 0 ? 1 : 0;
    conditions = noted | condition.bit;
    conditionsAt = clock.now();
  }

  /** The {@link Condition#bit}s of the latest cycle that has run. */
  int conditionsIn(long cycle) {
    return conditionsAt == cycle ? conditions : 0;
  }

  boolean isStoreDeferred() {
    return (conditionsIn(clock.now()) & Condition.STORE_DEFERRED.bit) != 0;
  }

  /** Fetch starts again from a sequence number. */
  void refetchFrom(long sequence) {
    settle();
    afterSquash = sequence;
    afterInstructionMiss = Uop.NONE;
  }

  void missedInstruction() {
    settle();
    afterInstructionMiss = window.tail;
  }

  /** Counts so many more cycles that go as this one went. */
  void repeat(long cycles) {
    if (isSpent()) {
      cyclesByUse[spentOn] += cycles;
      unsettled += cycles;
    }
    cyclesRefused[refused] += refusedAt == clock.now() ? cycles : 0;
    for (int left = conditionsIn(clock.now()); left != 0; left &= left - 1) {
      cyclesByCondition[Integer.numberOfTrailingZeros(left)] += cycles;
    }
  }

  long refusedCycles(Resource resource) {
    return cyclesRefused[resource.ordinal()];
  }

  void report(Map<String, Long> counters) {
    settle();
    for (CycleUse use : CycleUse.values()) {
      counters.put(use.key(), cyclesByUse[use.ordinal()]);
    }
    for (Condition condition : Condition.values()) {
      counters.put(condition.key(), cyclesByCondition[condition.ordinal()]);
    }
    for (Resource resource : Resource.values()) {
      if (resource != Resource.FRONT_END) {
        counters.put("refused." + resource.key(), refusedCycles(resource));
      }
    }
  }

  private int obstacle() {
    if (!window.isRobEmpty()) {
      return window.oldest.delay;
    }
    if (window.head == afterInstructionMiss) {
      return CycleUse.INSTRUCTION_MISS.ordinal();
    }
    return (window.head == afterSquash ? CycleUse.RECOVERY : CycleUse.FRONT_END).ordinal();
  }
}
