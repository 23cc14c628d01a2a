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
          List.of("gshare", "bimodal", "tournament", "tage"),
          "How the direction of a conditional branch is predicted.");
  static final Setting ENTRIES =
      Setting.count(
              "branch.entries",
              4096,
              16,
              1 << 20,
              "counters",
              "Size of the predictor's table; for tournament, of its global and its choice table; for TAGE, of its base table.")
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

  static final Setting IGNORED_BITS =
      Setting.count(
          "branch.ignoredBits",
          1,
          1,
          6,
          "bits",
          "Low bits of the PC that the predictor and BTB drop. Above 1, neighbouring compressed branches share entries.");
  static final Setting HISTORY_OF_JUMPS =
      Setting.flag(
          "branch.historyIncludesJumps",
          false,
          "Whether jumps, calls and returns enter the global history, as taken branches.");
  static final Setting BTB_MISS_FALLS_THROUGH =
      Setting.flag(
          "btb.missFallsThrough",
          false,
          "Whether a conditional branch that misses in the BTB is taken for not taken, or is redirected at decode.");
  static final Setting INDIRECT_TAGS_HISTORY =
      Setting.flag(
          "indirect.tagsHistory",
          true,
          "Whether the indirect table's tags cover the history. If not, histories that share a set share a target.");
  static final Setting COMPRESSED_FAULT =
      Setting.flag(
          "branch.gem5CompressedFault",
          false,
          "Whether to repeat a fault of gem5 24.0, for comparison with it: a mispredicted compressed branch is learnt as taken even if it fell through.");
  static final Setting TAGE_TABLES =
      Setting.count("tage.tables", 7, 2, 16, "tables", "Tagged tables of the TAGE predictor.");
  static final Setting TAGE_ENTRIES =
      Setting.count("tage.entries", 2048, 16, 1 << 16, "entries", "Size of each tagged table.")
          .inPowersOfTwo();
  static final Setting TAGE_TAG_BITS =
      Setting.count("tage.tagBits", 11, 4, 16, "bits", "Width of a tagged table's tags.");
  static final Setting TAGE_SHORTEST =
      Setting.count(
          "tage.shortestHistory", 5, 1, 32, "branches", "History of the first tagged table.");
  static final Setting TAGE_LONGEST =
      Setting.count(
          "tage.longestHistory",
          300,
          32,
          4096,
          "branches",
          "History of the last tagged table; those between grow geometrically.");

  public static final List<Setting> ALL =
      List.of(
          PREDICTOR,
          ENTRIES,
          HISTORY_BITS,
          IGNORED_BITS,
          HISTORY_OF_JUMPS,
          COMPRESSED_FAULT,
          LOCAL_ENTRIES,
          TAGE_TABLES,
          TAGE_ENTRIES,
          TAGE_TAG_BITS,
          TAGE_SHORTEST,
          TAGE_LONGEST,
          BTB_ENTRIES,
          BTB_WAYS,
          BTB_MISS_FALLS_THROUGH,
          INDIRECT_ENTRIES,
          INDIRECT_TAGS_HISTORY,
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
