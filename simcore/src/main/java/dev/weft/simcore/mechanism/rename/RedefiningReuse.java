package dev.weft.simcore.mechanism.rename;

import dev.weft.simcore.mechanism.Mechanism;
import dev.weft.simcore.mechanism.Slot;
import dev.weft.simcore.pipeline.CoreAccess;
import dev.weft.simcore.pipeline.Placement;
import dev.weft.simcore.pipeline.RegisterClass;
import dev.weft.simcore.pipeline.Statistics;
import dev.weft.simcore.pipeline.Uop;
import dev.weft.simcore.power.Design;
import dev.weft.simcore.power.Floorplan;
import dev.weft.simcore.power.Ram;
import dev.weft.simcore.power.RegisterFile;
import dev.weft.simcore.setting.Setting;
import dev.weft.simcore.setting.Values;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The versioning that Manjunath and NandyMajumdar built ("Implementation of Register Versioning",
 * sections 3 and 5): an instruction that redefines one of its sources reuses that register. Each
 * register is four times as wide, and every version can be read.
 */
public final class RedefiningReuse extends Versions {
  private static final int TABLE_ENTRIES = 512;
  private static final Setting PREDICTOR =
      Setting.choice(
          "predictor",
          List.of("report", "pc-table", "fixed"),
          "Where a register's limit of reuses comes from: an entry for each register that starts from a hash of the PC, as in the report; a table of 512 by PC; or `limit`.");
  private static final Setting LIMIT =
      Setting.count("limit", 3, 0, MOST_REUSES, "reuses", "The limit under the fixed predictor.");

  public static final Mechanism MECHANISM =
      new Mechanism(
          "version-reuse-redefine",
          Slot.RENAMER,
          1,
          List.of("012"),
          "An instruction that overwrites one of its own sources writes a new version into the same physical register, up to a predicted limit.",
          List.of(PREDICTOR, LIMIT),
          new Mechanism.Example(
              "versioning-3wide",
              Map.of("registers.eachRename", 16),
              "version-reuse-redefine",
              "merged-file"),
          (seams, parameters, capacity) ->
              seams.withRenamer(Placement.OWN_FILE, core -> new RedefiningReuse(core, parameters)),
          RedefiningReuse::cost);

  private final boolean fixed;
  private final boolean byPc;
  private final int fixedLimit;
  private final int[] limits;
  private final Statistics.Counter predictions;
  private final Statistics.Counter hits;

  private RedefiningReuse(CoreAccess core, Values parameters) {
    super(
        core,
        1,
        (file, number) -> 0,
        (versions(parameters) - 1)
            * RegisterClass.BOTH.stream().mapToInt(core.capacity()::registers).sum());
    fixed = parameters.choice(PREDICTOR).equals("fixed");
    byPc = parameters.choice(PREDICTOR).equals("pc-table");
    fixedLimit = parameters.number(LIMIT);
    int registers = pool(RegisterClass.INT).size() + pool(RegisterClass.FP).size();
    limits = new int[byPc ? TABLE_ENTRIES : registers];
    Arrays.fill(limits, UNPREDICTED);
    predictions = core.statistics().counter("limitPredictions");
    hits = core.statistics().counter("limitHits");
  }

  /** The limit of an entry's first allocation (section 3.6). */
  static int firstLimit(long pc) {
    long sum = pc & 0xFFFF;
    return sum < 300 ? 0 : sum < 450 ? 1 : sum < 600 ? 2 : MOST_REUSES;
  }

  @Override
  @Nullable Version donorFor(Uop uop, Version replaced) {
    return uop.instruction().reads(replaced.name) && replaced.chain.count < replaced.chain.limit
        ? replaced
        : null;
  }

  @Override
  void allocateAfresh(Uop uop, Version result) {
    Register register = pool(result.file).take(result.thread);
    Chain chain = start(result, register);
    int firstOfClass = result.file == RegisterClass.INT ? 0 : pool(RegisterClass.INT).size();
    chain.entry = byPc ? entryOf(uop, TABLE_ENTRIES) : firstOfClass + register.number;
    if (limits[chain.entry] == UNPREDICTED) {
      limits[chain.entry] = firstLimit(uop.pc());
    }
    chain.limit = fixed ? fixedLimit : limits[chain.entry];
  }

  @Override
  void retire(Uop uop, Version result, Version replaced) {
    replaced.chain.refused = result.version == 0 && uop.instruction().reads(result.name);
    super.retire(uop, result, replaced);
  }

  /** Moves the entry one step towards the reuses that were wanted. */
  @Override
  void train(Chain chain, int thread) {
    int wanted = Math.min(MOST_REUSES, chain.count + (chain.refused ? 1 : 0));
    predictions.add(thread);
    hits.addIf(thread, wanted == chain.limit);
    limits[chain.entry] += Integer.signum(wanted - limits[chain.entry]);
  }

  @Override
  void writeBack(Version result) {
    store(result, result.value());
  }

  @Override
  void store(Version value, long content) {
    value.home().write(content, core.now());
    value.chain.cells[value.version] = content;
  }

  @Override
  long load(Version value) {
    return value.chain.cells[value.version];
  }

  private static int versions(Values parameters) {
    return 1
        + (parameters.choice(PREDICTOR).equals("fixed") ? parameters.number(LIMIT) : MOST_REUSES);
  }

  /** Every version has all the ports, so the file has four times the entries. */
  private static void cost(Floorplan plan, Values parameters) {
    Design design = plan.design();
    int versions = versions(parameters);
    for (RegisterClass each : RegisterClass.BOTH) {
      RegisterFile file = new RegisterFile(design, each);
      Ram wide =
          design.ram(
              versions * file.entries(), Design.WORD_BITS, file.readPorts(), file.writePorts());
      plan.put(file, file.copied(wide, file.reads(), file.counter("registerWrites")), wide.delay());
      plan.add("registerStatus", table(file));
    }
    if (parameters.choice(PREDICTOR).equals("pc-table")) {
      addPredictor(plan, TABLE_ENTRIES);
    }
    widenTags(plan);
  }
}
