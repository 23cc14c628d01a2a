package dev.weft.simcore.pipeline;

import dev.weft.simcore.isa.OpClass;
import dev.weft.simcore.setting.Values;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Which units run each class of instruction, how long they take, and which are free. What is free
 * in a cycle is one {@code long}, with a count in a byte for the issue slots and for each group of
 * units, so that one subtraction takes both a slot and a unit.
 */
final class FunctionalUnits {
  /** The top bit of each count, which is set until the count goes below zero. */
  private static final long GUARDS = 0x8080808080808080L;

  private static final long ONE_SLOT = 1;

  private final Operation[] byClass = new Operation[OpClass.values().length];

  /** By class: what to subtract from the free counts. */
  private final long[] needs = new long[OpClass.values().length];

  private long all;
  private long allFreeAt;

  // The units in operations of several cycles, and the first cycle in which that may be wrong.
  private long busy;
  private long recountAt;

  // Those operations: the unit of each, and when it ends.
  private final long[] heldUnits;
  private final long[] heldUntil;
  private int held;

  /** What is left in one cycle, if anything but the issue stage has a use for it. */
  private long left;

  private long leftAt = -1;

  /**
   * How one class of instruction runs.
   *
   * @param unit a single unit of its group, as free counts
   */
  private record Operation(long unit, int latency, int interval) {}

  FunctionalUnits(Values values) {
    all = GUARDS + values.number(CoreSettings.WIDTH) * ONE_SLOT;
    Map<String, Long> byKind = new HashMap<>();
    int total = 0;
    for (OpClass each : OpClass.values()) {
      String kind = UnitSettings.kindFor(values, each);
      long unit = byKind.getOrDefault(kind, ONE_SLOT << Byte.SIZE * (byKind.size() + 1));
      if (byKind.put(kind, unit) == null) {
        all += UnitSettings.count(values, kind) * unit;
        total += UnitSettings.count(values, kind);
      }
      byClass[each.ordinal()] =
          switch (each) {
            case INT_ALU, BRANCH, JUMP, JUMP_REGISTER, SERIAL, ILLEGAL ->
                operation(values, unit, UnitSettings.ALU);
            case INT_MUL -> operation(values, unit, UnitSettings.MULTIPLY);
            case INT_DIV -> operation(values, unit, UnitSettings.DIVIDE);
            case FP_ADD -> operation(values, unit, UnitSettings.FP_ADD);
            case FP_MISC -> operation(values, unit, UnitSettings.FP_MOVE);
            case FP_MUL -> operation(values, unit, UnitSettings.FP_MULTIPLY);
            case FP_FUSED -> operation(values, unit, UnitSettings.FP_FUSED);
            case FP_DIV -> operation(values, unit, UnitSettings.FP_DIVIDE);
            case FP_SQRT -> operation(values, unit, UnitSettings.FP_SQRT);
            case LOAD, STORE -> new Operation(unit, 1, 1);
          };
      needs[each.ordinal()] = unit + ONE_SLOT;
    }
    heldUnits = new long[total];
    heldUntil = new long[total];
  }

  /** What an instruction would leave of the free counts, which may not be {@link #isEnough}. */
  long without(Uop uop, long free) {
    return free - needs[uop.classIndex()];
  }

  static boolean isEnough(long left) {
    return (~left & GUARDS) == 0;
  }

  /** The {@link OpClass#setOf} those that leave their unit after one cycle. */
  int classesOfOneCycle() {
    return OpClass.setOf(
        Stream.of(OpClass.values())
            .filter(kind -> latency(kind) == 1 && byClass[kind.ordinal()].interval() == 1)
            .toArray(OpClass[]::new));
  }

  int latency(OpClass kind) {
    return byClass[kind.ordinal()].latency();
  }

  /** The slots and units that are free in this cycle. */
  long free(Clock clock) {
    if (leftAt == clock.now()) {
      return left;
    }
    return allFreeAt <= clock.now() ? all : all - busy(clock);
  }

  /** Notes what is still free in this cycle. */
  void leave(long free, Clock clock) {
    left = free;
    leftAt = clock.now();
  }

  boolean tryTakeMemoryUnit(Clock clock) {
    long rest = free(clock) - needs[OpClass.LOAD.ordinal()];
    if (isEnough(rest)) {
      leave(rest, clock);
    }
    return isEnough(rest);
  }

  static boolean hasSlot(long free) {
    return isEnough(free - ONE_SLOT);
  }

  /** Holds a unit for as long as an instruction needs it, and gives the instruction's latency. */
  int start(Uop uop, long now) {
    Operation operation = byClass[uop.classIndex()];
    if (operation.interval() > 1) {
      hold(operation.unit(), now, now + operation.interval());
    }
    return operation.latency();
  }

  /** Makes the operations under way take a cycle longer. */
  void postpone(long now) {
    for (int index = 0; index < held; index++) {
      heldUntil[index] += heldUntil[index] > now ? 1 : 0;
    }
    allFreeAt += allFreeAt > now ? 1 : 0;
    recountAt = now;
  }

  private long busy(Clock clock) {
    if (clock.reached(recountAt)) {
      recount(clock.now());
      clock.reached(recountAt);
    }
    return busy;
  }

  private void recount(long now) {
    busy = 0;
    recountAt = Clock.NEVER;
    int kept = 0;
    for (int index = 0; index != held; index++) {
      if (heldUntil[index] > now) {
        busy += heldUnits[index];
        recountAt = Math.min(recountAt, heldUntil[index]);
        heldUnits[kept] = heldUnits[index];
        heldUntil[kept++] = heldUntil[index];
      }
    }
    held = kept;
  }

  private void hold(long unit, long now, long until) {
    if (held == heldUntil.length) {
      recount(now);
    }
    heldUnits[held] = unit;
    heldUntil[held++] = until;
    allFreeAt = Math.max(allFreeAt, until);
    recountAt = now;
  }

  private static Operation operation(Values values, long unit, UnitSettings.Timing timing) {
    return new Operation(unit, values.number(timing.latency()), values.number(timing.interval()));
  }
}
