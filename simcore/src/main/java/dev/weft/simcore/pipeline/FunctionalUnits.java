package dev.weft.simcore.pipeline;

import dev.weft.simcore.isa.OpClass;
import dev.weft.simcore.setting.Values;

/** Which units run each class of instruction, how long they take, and which are free. */
final class FunctionalUnits {
  private final Operation[] byClass = new Operation[OpClass.values().length];

  /** How one class of instruction runs. */
  record Operation(Group units, int latency, int interval) {}

  /** Identical units. */
  static final class Group {
    /** When each unit's last operation of several cycles ends. */
    private final long[] busyUntil;

    private long allFreeAt;
    private long countedAt = -1;
    private int free;

    Group(int units) {
      busyUntil = new long[units];
    }

    /** Takes a unit for {@code interval} cycles, if one is free. */
    boolean tryTake(Clock clock, int interval) {
      long now = clock.now();
      if (countedAt != now) {
        countedAt = now;
        free = allFreeAt <= now ? busyUntil.length : countFree(clock);
      }
      if (free == 0) {
        return false;
      }
      free--;
      if (interval > 1) {
        hold(now, interval);
      }
      return true;
    }

    private int countFree(Clock clock) {
      int count = 0;
      for (long cycle : busyUntil) {
        count += clock.reached(cycle) ? 1 : 0;
      }
      return count;
    }

    private void hold(long now, int interval) {
      int unit = 0;
      while (busyUntil[unit] > now) {
        unit++;
      }
      busyUntil[unit] = now + interval;
      allFreeAt = Math.max(allFreeAt, now + interval);
    }
  }

  FunctionalUnits(Values values) {
    Group alus = new Group(values.number(UnitSettings.ALUS));
    Group multipliers = new Group(values.number(UnitSettings.MULTIPLIERS));
    Group fpAdders = new Group(values.number(UnitSettings.FP_ADDERS));
    Group fpMultipliers = new Group(values.number(UnitSettings.FP_MULTIPLIERS));
    Operation addressing = new Operation(new Group(values.number(UnitSettings.MEMORY_PORTS)), 1, 1);
    Group fpMovers =
        values.choice(UnitSettings.FP_MOVE_UNIT).equals("fpAdd") ? fpAdders : fpMultipliers;
    for (OpClass kind : OpClass.values()) {
      byClass[kind.ordinal()] =
          switch (kind) {
            case INT_ALU, BRANCH, JUMP, JUMP_REGISTER, SERIAL, ILLEGAL ->
                operation(values, alus, UnitSettings.ALU);
            case INT_MUL -> operation(values, multipliers, UnitSettings.MULTIPLY);
            case INT_DIV -> operation(values, multipliers, UnitSettings.DIVIDE);
            case FP_ADD -> operation(values, fpAdders, UnitSettings.FP_ADD);
            case FP_MISC -> operation(values, fpMovers, UnitSettings.FP_MOVE);
            case FP_MUL -> operation(values, fpMultipliers, UnitSettings.FP_MULTIPLY);
            case FP_FUSED -> operation(values, fpMultipliers, UnitSettings.FP_FUSED);
            case FP_DIV -> operation(values, fpMultipliers, UnitSettings.FP_DIVIDE);
            case FP_SQRT -> operation(values, fpMultipliers, UnitSettings.FP_SQRT);
            case LOAD, STORE -> addressing;
          };
    }
  }

  Operation of(Uop uop) {
    return byClass[uop.kind];
  }

  private static Operation operation(Values values, Group units, UnitSettings.Timing timing) {
    return new Operation(units, values.number(timing.latency()), values.number(timing.interval()));
  }
}
