package dev.weft.simcore.branch;

import dev.weft.simcore.setting.Problem;
import dev.weft.simcore.setting.Setting;
import dev.weft.simcore.setting.Values;
import java.util.List;

/**
 * The settings of branch prediction. Tables are shared by the threads; histories and return stacks
 * are not.
 */
public final class BranchSettings {
  static final Setting PREDICTOR =
      Setting.choice(
          "branch.predictor",
          List.of("gshare", "bimodal", "tournament"),
          "How the direction of a conditional branch is predicted.");
  static final Setting ENTRIES =
      Setting.count(
              "branch.entries",
              4096,
              16,
              1 << 20,
              "counters",
              "Size of the predictor's table; for tournament, of its global and its choice table.")
          .inPowersOfTwo();
  static final Setting HISTORY_BITS =
      Setting.count(
          "branch.historyBits",
          10,
          1,
          32,
          "bits",
          "Global history used by gshare, tournament and the indirect-target table.");
  static final Setting LOCAL_ENTRIES =
      Setting.count(
              "branch.localEntries",
              2048,
              16,
              1 << 20,
              "entries",
              "Local histories, and local counters, of the tournament predictor.")
          .inPowersOfTwo();
  static final Setting BTB_ENTRIES =
      Setting.count("btb.entries", 2048, 4, 1 << 20, "entries", "Size of the branch target buffer.")
          .inPowersOfTwo();
  static final Setting BTB_WAYS =
      Setting.count("btb.ways", 4, 1, 16, "ways", "Associativity of the branch target buffer.")
          .inPowersOfTwo();
  static final Setting INDIRECT_ENTRIES =
      Setting.count(
              "indirect.entries",
              0,
              0,
              1 << 20,
              "entries",
              "Size of a two-way table of indirect-jump targets, indexed by history; 0 leaves them to the BTB.")
          .inPowersOfTwo();
  static final Setting RETURN_STACK =
      Setting.count(
          "returnStack.entries",
          16,
          1,
          1024,
          "entries",
          "Depth of each thread's return-address stack.");

  public static final List<Setting> ALL =
      List.of(
          PREDICTOR,
          ENTRIES,
          HISTORY_BITS,
          LOCAL_ENTRIES,
          BTB_ENTRIES,
          BTB_WAYS,
          INDIRECT_ENTRIES,
          RETURN_STACK);

  private BranchSettings() {}

  /** Settings that contradict each other. */
  public static List<Problem> problems(Values values) {
    int ways = values.number(BTB_WAYS);
    if (values.number(BTB_ENTRIES) < ways) {
      return List.of(
          new Problem(
              BTB_ENTRIES.key(),
              values.number(BTB_ENTRIES)
                  + " is less than one set of "
                  + ways
                  + " ways; use at least "
                  + ways
                  + "."));
    }
    return List.of();
  }
}
