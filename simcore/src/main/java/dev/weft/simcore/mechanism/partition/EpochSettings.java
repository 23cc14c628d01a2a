package dev.weft.simcore.mechanism.partition;

import dev.weft.simcore.setting.Setting;

/** The parameters that policies which decide once an epoch have in common. */
final class EpochSettings {
  static final Setting DECISION =
      Setting.count(
          "decisionCycles",
          200,
          0,
          100_000,
          "cycles",
          "Time for which the whole core stands still after each epoch, while the decision runs as software.");

  static final Setting BANK =
      Setting.count("bankEntries", 8, 1, 4096, "entries", "Size of a ROB bank, the unit of power.");

  private EpochSettings() {}

  static Setting epoch(int cycles) {
    return Setting.count("epoch", cycles, 64, 100_000_000, "cycles", "Time between decisions.");
  }
}
