package dev.weft.simcore.pipeline;

import dev.weft.simcore.isa.OpClass;
import dev.weft.simcore.setting.Setting;
import dev.weft.simcore.setting.Values;
import java.util.List;
import java.util.stream.Stream;

/**
 * The settings of the functional units: how many there are of each kind, and how long each
 * operation takes.
 */
public final class UnitSettings {
  public static final Setting ALUS = units("alu", 6, "Integer ALUs, which also resolve branches.");
  static final Setting MULTIPLIERS = units("multiply", 2, "Integer multiply and divide units.");
  static final Setting FP_ADDERS =
      units("fpAdd", 4, "Floating-point add, compare and convert units.");
  static final Setting FP_MULTIPLIERS =
      units(
          "fpMultiply",
          2,
          "Floating-point multiply, fused multiply-add, divide and square-root units.");
  public static final Setting MEMORY_PORTS = units("memory", 4, "Load and store units.");
  static final Setting FP_MOVE_UNIT =
      Setting.choice(
          "fpMove.unit",
          List.of("fpAdd", "fpMultiply"),
          "The units that run floating-point moves, sign injections and classifications.");

  static final Timing ALU = Timing.of("alu", "an integer ALU operation or branch", 1, 1);
  static final Timing MULTIPLY = Timing.of("multiply", "an integer multiply", 3, 1);
  static final Timing DIVIDE = Timing.of("divide", "an integer divide", 20, 19);
  static final Timing FP_ADD = Timing.of("fpAdd", "a floating-point add, compare or convert", 2, 1);
  static final Timing FP_MOVE = Timing.of("fpMove", "a floating-point move", 2, 1);
  static final Timing FP_MULTIPLY = Timing.of("fpMultiply", "a floating-point multiply", 4, 1);
  static final Timing FP_FUSED = Timing.of("fpFused", "a fused multiply-add", 4, 1);
  static final Timing FP_DIVIDE = Timing.of("fpDivide", "a floating-point divide", 12, 12);
  static final Timing FP_SQRT = Timing.of("fpSqrt", "a square root", 24, 24);

  public static final List<Setting> ALL =
      Stream.concat(
              Stream.of(ALUS, MULTIPLIERS, FP_ADDERS, FP_MULTIPLIERS, MEMORY_PORTS, FP_MOVE_UNIT),
              Stream.of(
                      ALU,
                      MULTIPLY,
                      DIVIDE,
                      FP_ADD,
                      FP_MOVE,
                      FP_MULTIPLY,
                      FP_FUSED,
                      FP_DIVIDE,
                      FP_SQRT)
                  .flatMap(timing -> Stream.of(timing.latency(), timing.interval())))
          .toList();

  private UnitSettings() {}

  /** The kind of unit that runs a class of instruction, as its count's setting names it. */
  public static String kindFor(Values values, OpClass operation) {
    return switch (operation) {
      case INT_ALU, BRANCH, JUMP, JUMP_REGISTER, SERIAL, ILLEGAL -> "alu";
      case INT_MUL, INT_DIV -> "multiply";
      case FP_ADD -> "fpAdd";
      case FP_MISC -> values.choice(FP_MOVE_UNIT);
      case FP_MUL, FP_FUSED, FP_DIV, FP_SQRT -> "fpMultiply";
      case LOAD, STORE -> "memory";
    };
  }

  /** The units of one kind. */
  public static int count(Values values, String kind) {
    return values.number(units(kind, 1, ""));
  }

  /** The units of all kinds together. */
  public static int total(Values values) {
    return Stream.of(ALUS, MULTIPLIERS, FP_ADDERS, FP_MULTIPLIERS, MEMORY_PORTS)
        .mapToInt(values::number)
        .sum();
  }

  record Timing(Setting latency, Setting interval) {
    static Timing of(String key, String operation, int latency, int interval) {
      return new Timing(
          Setting.count(
              key + ".latency",
              latency,
              1,
              200,
              "cycles",
              "Time from the issue of " + operation + " to that of a consumer."),
          Setting.count(
              key + ".interval",
              interval,
              1,
              200,
              "cycles",
              "Time for which " + operation + " holds its unit."));
    }
  }

  private static Setting units(String key, int count, String description) {
    return Setting.count("units." + key, count, 1, 32, "units", description);
  }
}
