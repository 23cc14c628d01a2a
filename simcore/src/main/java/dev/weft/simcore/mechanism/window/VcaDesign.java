package dev.weft.simcore.mechanism.window;

import dev.weft.simcore.frame.Frame;
import dev.weft.simcore.pipeline.CoreSettings;
import dev.weft.simcore.pipeline.RegisterFiles;
import dev.weft.simcore.pipeline.RegisterSettings;
import dev.weft.simcore.pipeline.Resource;
import dev.weft.simcore.pipeline.Seams;
import dev.weft.simcore.power.Design;
import dev.weft.simcore.power.Floorplan;
import dev.weft.simcore.power.Ram;
import dev.weft.simcore.power.RenameTables;
import java.util.EnumSet;
import java.util.Set;

/**
 * One build of the virtual context architecture.
 *
 * @param deadWindows the vectors of window deallocation; 0 for none
 */
record VcaDesign(
    int registers,
    boolean windows,
    Table table,
    Replacement replacement,
    Transfers.Shape transfers,
    int deadWindows,
    boolean deadValues) {

  /** Which available register is given up. */
  enum Replacement {
    OVERWRITE_LAST,
    LRU,
    NOT_DIRTY_FIRST,
    OVERWRITE_FIRST;

    /** Whether a register is among those that go before all others. */
    boolean prefers(Cell cell) {
      return switch (this) {
        case OVERWRITE_LAST -> cell.home.writers == 0;
        case LRU -> true;
        case NOT_DIRTY_FIRST -> !cell.dirty;
        case OVERWRITE_FIRST -> cell.home.writers > 0;
      };
    }
  }

  /** What can stall renaming for a cycle (section 5.2.3). */
  enum Delay {
    NEW_ENTRY,
    REPLACE_ENTRY,
    TRANSFER,
    CHANGE_WINDOW
  }

  /**
   * The rename table, and what it costs in time.
   *
   * @param ways 0 for a table that is never full
   * @param ports the addresses looked up in a cycle; 0 for no limit
   * @param stages those that it adds to the front end
   */
  record Table(
      int sets,
      int ways,
      int ports,
      int stages,
      Set<Delay> delays,
      int spaceIds,
      boolean staggersThreads) {
    /**
     * The dissertation's Tables 6.1 to 6.4, 7.1 and 7.2, by the nearest width and number of
     * threads.
     */
    Table asPreset(String name, int width, int threads) {
      if (name.equals("custom")) {
        return this;
      }
      int level = name.charAt(name.length() - 1) - '0';
      if (name.startsWith("vca-inorder")) {
        return new Table(sets, 3, 3, level, Set.of(), spaceIds, staggersThreads);
      }
      int fullWays = threads == 1 ? 4 : threads == 2 ? 6 : 7;
      int fullPorts = width <= 2 ? 6 : width <= 4 ? 10 : 12;
      Set<Delay> costs = EnumSet.noneOf(Delay.class);
      if (level >= 3) {
        costs.addAll(Set.of(Delay.REPLACE_ENTRY, Delay.CHANGE_WINDOW));
      }
      if (level == 4) {
        costs.add(Delay.TRANSFER);
      }
      int cuts = level / 2;
      return new Table(
          sets,
          fullWays - cuts,
          Math.max(6, fullPorts - 2 * cuts),
          Math.min(1, cuts),
          costs,
          spaceIds,
          staggersThreads);
    }
  }

  Seams install(Seams seams, String id) {
    return WindowedCores.install(
            seams,
            id,
            windows ? Frame.WHOLE_WINDOW : 0,
            RegisterFiles.shared(registers),
            core -> new Vca(core, this))
        .withSetting(RegisterSettings.EACH.rename(), registers)
        .withMore(CoreSettings.DEPTH, table.stages);
  }

  /** A retirement table of the same shape stands beside the rename table. */
  void cost(Floorplan plan) {
    Design design = plan.design();
    WindowedCores.costOneFile(plan, registers);
    int width = design.width();
    int ways = table.ways == 0 ? (registers + table.sets - 1) / table.sets : table.ways;
    int tagBits = TaggedTable.tagBits(table.sets, table.spaceIds);
    int bits = tagBits + Ram.bitsFor(registers);
    Ram way = design.ram(table.sets, bits, table.ports == 0 ? 3 * width : table.ports, width);
    Ram retired = design.ram(table.sets, bits, width, width);
    // Each register's address, its two state bits, its count of users and its recency.
    Ram state =
        design.ram(
            registers,
            tagBits
                + Ram.bitsFor(table.sets)
                + 2
                + Ram.bitsFor(design.entries(Resource.ROB))
                + Ram.bitsFor(registers),
            width,
            width);
    Ram queues =
        design.ram(transfers.entries() + transfers.delayEntries(), Design.WORD_BITS + bits, 1, 2);
    plan.put(
        RenameTables.NAME,
        way.cells()
            .times(ways)
            .spending(ways * way.read(), "lookUps")
            .spending(way.write(), "renamed.int", "renamed.fp", "fills")
            .plus(
                retired
                    .cells()
                    .times(ways)
                    .spending(ways * retired.read() + retired.write(), "committed"))
            .plus(state.used("committed", "dispatched"))
            .plus(queues.used("spills", "spills"))
            .plus(design.ram(deadWindows, registers, 1, 1).cells())
            .plus(design.ram(table.spaceIds, design.coefficient("bits.address"), 0, 1).cells()));
  }
}
