package dev.weft.simcore.mechanism.file;

import dev.weft.simcore.pipeline.Capacity;
import dev.weft.simcore.pipeline.CoreSettings;
import dev.weft.simcore.pipeline.RegisterClass;
import dev.weft.simcore.pipeline.Resource;
import dev.weft.simcore.pipeline.Seams;
import dev.weft.simcore.pipeline.UnitSettings;
import dev.weft.simcore.power.BankedArray;
import dev.weft.simcore.power.Design;
import dev.weft.simcore.power.Floorplan;
import dev.weft.simcore.power.Ram;
import dev.weft.simcore.power.RegisterFile;
import dev.weft.simcore.power.Structure;
import dev.weft.simcore.power.Window;
import dev.weft.simcore.setting.Setting;
import dev.weft.simcore.setting.UnfitException;

/**
 * One build of the ring back end: columns that each have a part of the issue queue, a bank of the
 * integer file and an ALU, and that wake and bypass only to the next.
 */
record RingDesign(Columns layout, Wires wires, Reading reading, Arbitration arbitration) {
  static final Setting COLUMNS =
      Setting.count(
          "columns",
          4,
          2,
          32,
          "columns",
          "Columns, which replace the machine's ALUs and divide its issue queue and integer registers.");

  /**
   * The columns' queues.
   *
   * @param dispatchPorts entries that a column takes in a cycle
   * @param twoTagEntries those of each column that wait for two operands unaided
   * @param splitsStores whether a store's data always has an entry of its own
   * @param relaysPerCycle how many first parts can wake their second parts in a cycle
   */
  record Columns(
      int count, int dispatchPorts, int twoTagEntries, boolean splitsStores, int relaysPerCycle) {}

  /**
   * The ways of a result.
   *
   * @param bypassDepth the cycles for which the next column can take it from the bypass
   * @param fileDelay the cycles until any column can read it from its bank
   * @param loadsReachAll whether a load wakes and bypasses to every column
   * @param slowWritePort whether loads and divides have a write port apart from the other units'
   */
  record Wires(int bypassDepth, int fileDelay, boolean loadsReachAll, boolean slowWritePort) {}

  /**
   * How the columns' choices compete.
   *
   * @param stages 1 if that has a stage after select, 0 if it is part of select
   * @param repairsAll whether a read conflict kills the next group, and a lost unit or write port
   *     blocks its column; if not, any loser is cancelled along with the consumer that it woke
   */
  record Arbitration(int stages, boolean repairsAll, Priority priority, boolean incrementsFirst) {}

  /** A bank's read ports, as {@link ReadPorts} takes them. */
  record Reading(int ports, boolean sided, boolean shares) {}

  /** Which column's choice gets what the columns share. */
  enum Priority {
    OLDEST,
    FIXED,
    ROTATING
  }

  int columns() {
    return layout.count;
  }

  /** Those with one tag. */
  int entriesPerColumn(Capacity capacity) {
    return (capacity.total(Resource.ISSUE_QUEUE) + columns() - 1) / columns()
        - layout.twoTagEntries;
  }

  Seams install(Seams seams, String id) {
    Organisation.require(seams, id, Organisation.Needs.CHOICE_OF_BANK);
    if (entriesPerColumn(seams.capacity()) < 2) {
      throw new UnfitException(
          "iq.entries",
          "each column of %s needs room for both parts of an instruction; use at least %s."
              .formatted(id, columns() * (2 + layout.twoTagEntries)));
    }
    return seams
        .withSetting(UnitSettings.ALUS, columns())
        .withMore(CoreSettings.READ_STAGES, arbitration.stages)
        .withBanks(columns())
        .withSplitQueue()
        .withOperandPath((core, registers) -> new Ring(core, registers, this));
  }

  /** Floating-point instructions are costed as if they waited in the columns too. */
  void cost(Floorplan plan) {
    Design design = plan.design();
    RegisterFile file = new RegisterFile(design, RegisterClass.INT);
    Ram bank = BankedArray.bank(file, columns(), reading.ports(), wires.slowWritePort ? 2 : 1);
    BankedArray array =
        new BankedArray(file, columns(), bank, reading.ports(), wires.slowWritePort ? 2 : 0);
    String reads = file.counter("bankReads");
    plan.put(
        file,
        array
            .used(reads, file.counter("registerWrites"))
            .plus(array.arbiters(file.readPorts(), reads)),
        array.delay());

    // RingBOOM's slots hear fast, load, slow and chained wake-ups, with both of their tags.
    int tags = wires.slowWritePort ? 2 : 1;
    int wakePorts = wires.slowWritePort ? 4 : 1;
    Window window = new Window(design);
    Window.Queue column =
        new Window.Queue(
            entriesPerColumn(design.capacity()), tags, layout.dispatchPorts, 1, wakePorts);
    Structure queues =
        window
            .queue(column)
            .spending(window.selection(column), "relays", "arbitrationLosers", "killedSelections");
    if (layout.twoTagEntries > 0) {
      Structure more =
          window.queue(
              new Window.Queue(layout.twoTagEntries, 2, layout.dispatchPorts, 1, columns()));
      queues = queues.plus(more.idle());
    }
    plan.put("iq", queues.times(columns()));
    RegisterFile fps = new RegisterFile(design, RegisterClass.FP);
    int reach = Math.min(file.units(), wires.loadsReachAll ? 2 + design.number("units.memory") : 2);
    plan.put(RegisterFile.BYPASS, file.bypass(reach).plus(fps.bypass(fps.units())));
  }
}
