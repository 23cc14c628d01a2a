package dev.weft.simcore.pipeline;

import dev.weft.simcore.isa.OpClass;
import dev.weft.simcore.setting.Values;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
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
  private final List<Group> groups = new ArrayList<>();

  /** By class: what to subtract from the free counts. */
  private final long[] needs = new long[OpClass.values().length];

  private long all;
  private long allFreeAt;

  // The units in operations of several cycles, and the first cycle in which that may be wrong.
  private long busy;
  private long recountAt;

  /** What is left in one cycle, if anything but the issue stage has a use for it. */
  private long left;

  private long leftAt = -1;

  /** How one class of instruction runs. */
  private record Operation(Group units, int latency, int interval) {}

  /**
   * Identical units.
   *
   * @param one a single unit, as free counts
   * @param busyUntil when each unit's last operation of several cycles ends
   */
  @SuppressWarnings("ArrayRecordComponent")
  private record Group(long one, long[] busyUntil) {}

  FunctionalUnits(Values values) {
    all = GUARDS + values.number(CoreSettings.WIDTH) * ONE_SLOT;
    Map<String, Group> byKind = new HashMap<>();
    for (OpClass each : OpClass.values()) {
      Group units =
          byKind.computeIfAbsent(
              UnitSettings.kindFor(values, each), kind -> group(UnitSettings.count(values, kind)));
      byClass[each.ordinal()] =
          switch (each) {
            case INT_ALU, BRANCH, JUMP, JUMP_REGISTER, SERIAL, ILLEGAL ->
                operation(values, units, UnitSettings.ALU);
            case INT_MUL -> operation(values, units, UnitSettings.MULTIPLY);
            case INT_DIV -> operation(values, units, UnitSettings.DIVIDE);
            case FP_ADD -> operation(values, units, UnitSettings.FP_ADD);
            case FP_MISC -> operation(values, units, UnitSettings.FP_MOVE);
            case FP_MUL -> operation(values, units, UnitSettings.FP_MULTIPLY);
            case FP_FUSED -> operation(values, units, UnitSettings.FP_FUSED);
            case FP_DIV -> operation(values, units, UnitSettings.FP_DIVIDE);
            case FP_SQRT -> operation(values, units, UnitSettings.FP_SQRT);
            case LOAD, STORE -> new Operation(units, 1, 1);
          };
      needs[each.ordinal()] = byClass[each.ordinal()].units().one() + ONE_SLOT;
    }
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
      hold(operation.units().busyUntil(), now, now + operation.interval());
    }
    return operation.latency();
  }

  /** Makes the operations under way take a cycle longer. */
  void postpone(long now) {
    for (int index = 0; index < groups.size() && allFreeAt > now; index++) {
      long[] busyUntil = groups.get(index).busyUntil();
      for (int unit = 0; unit < busyUntil.length; unit++) {
        busyUntil[unit] += busyUntil[unit] > now ? 1 : 0;
      }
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
    for (int index = 0; index < groups.size(); index++) {
      Group group = groups.get(index);
      for (long cycle : group.busyUntil()) {
        if (cycle > now) {
          busy += group.one();
          recountAt = Math.min(recountAt, cycle);
        }
      }
    }
  }

  private void hold(long[] busyUntil, long now, long until) {
    int unit = 0;
    while (busyUntil[unit] > now) {
      unit++;
    }
    busyUntil[unit] = until;
    allFreeAt = Math.max(allFreeAt, until);
    recountAt = now;
  }

  private Group group(int units) {
    Group group = new Group(ONE_SLOT << Byte.SIZE * (groups.size() + 1), new long[units]);
    groups.add(group);
    all += units * group.one();
    return group;
  }

  private static Operation operation(Values values, Group units, UnitSettings.Timing timing) {
    return new Operation(units, values.number(timing.latency()), values.number(timing.interval()));
  }
}
