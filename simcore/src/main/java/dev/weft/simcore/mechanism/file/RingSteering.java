package dev.weft.simcore.mechanism.file;

import dev.weft.simcore.isa.Registers;
import dev.weft.simcore.pipeline.CoreAccess;
import dev.weft.simcore.pipeline.RegisterAccess;
import dev.weft.simcore.pipeline.Statistics;
import dev.weft.simcore.pipeline.Unbranched;
import dev.weft.simcore.pipeline.Uop;
import java.util.stream.IntStream;

/**
 * Chooses each instruction's column at rename, and keeps count of the columns' entries and dispatch
 * ports. An instruction goes one column past the producer that it waits for. If it waits for two, a
 * relay goes one past the other. A column is a bit, and a set of them a mask.
 */
final class RingSteering {
  private static final int NONE = RingEntry.NONE;

  /** An instruction is steered by none, one or two operands. */
  private static final int WAITS = 3;

  /** Those with one tag, which relays take too. */
  final ColumnEntries entries;

  private final ColumnEntries twoTagEntries;
  private final DispatchPorts ports;
  private final RegisterAccess renamer;
  private final RingRegister[] registers;
  private final boolean hasTwoTagEntries;
  private final boolean splitsStores;
  private final Statistics.Stall blocked;

  /** By thread and {@link RingEntry#waitingFor}. */
  private final long[] steered;

  private long now;
  private int preferred;

  RingSteering(
      CoreAccess core, RegisterAccess renamer, RingRegister[] registers, RingDesign design) {
    this.renamer = renamer;
    this.registers = registers;
    RingDesign.Columns layout = design.layout();
    entries = new ColumnEntries(layout.count(), design.entriesPerColumn(core.capacity()));
    twoTagEntries = new ColumnEntries(layout.count(), layout.twoTagEntries());
    ports = new DispatchPorts(layout.count(), layout.dispatchPorts());
    hasTwoTagEntries = layout.twoTagEntries() > 0;
    splitsStores = layout.splitsStores();
    blocked = core.statistics().stall("lackingColumn");
    steered = new long[core.threads() * WAITS];
    IntStream.range(0, WAITS)
        .forEach(
            waits ->
                core.statistics()
                    .derive("waitingFor." + waits, thread -> steered[thread * WAITS + waits]));
  }

  /** Among columns that are as good as each other, this cycle prefers them from one on. */
  void beginCycle(long cycle, int firstTried) {
    now = cycle;
    entries.beginCycle();
    twoTagEntries.beginCycle();
    ports.beginCycle();
    preferred = -1 << firstTried;
  }

  /** Finds the instruction its places, and says whether they are open. */
  boolean steer(Uop uop, RingEntry entry) {
    entry.relayColumn = NONE;
    if (!Lanes.isInteger(uop)) {
      entry.column = NONE;
      return true;
    }
    RingRegister left = registers[renamer.lookUp(uop, uop.rs1()).place()];
    RingRegister right = registers[renamer.lookUp(uop, uop.rs2()).place()];
    entry.left = left;
    entry.right = right;
    entry.hasTwoTags = false;
    int afterLeft = left.steersTo(now);
    int afterRight = right.steersTo(now) & ~Unbranched.ifZero(left.place ^ right.place);
    entry.waitingFor = Integer.bitCount(afterLeft) + Integer.bitCount(afterRight);
    int open =
        ports.open()
            & ((int) renamer.stockedBanks() | Unbranched.ifZero(uop.rd()) | ifFloat(uop.rd()));
    boolean apart = splitsStores && uop.isStore() && uop.rs2() != 0;
    int column =
        apart || entry.waitingFor == 2
            ? chooseForTwo(entry, apart, afterRight, open)
            : choose(afterLeft | afterRight, open & entries.withRoom());
    entry.column = column;
    uop.steerTo(Integer.numberOfTrailingZeros(column) & Integer.SIZE - 1);
    return blocked.unless(column != NONE, uop.thread());
  }

  /** Takes the places that {@link #steer} found. */
  void enter(RingEntry entry) {
    entry.isInQueue = true;
    entriesOf(entry).take(entry.column);
    ports.take(entry.column);
    steered[entry.uop.thread() * WAITS + entry.waitingFor]++;
  }

  /** Two parts that go to one column share a port. */
  void enterRelay(RingEntry entry) {
    entries.take(entry.relayColumn);
    if (entry.relayColumn != entry.column) {
      ports.take(entry.relayColumn);
    }
  }

  ColumnEntries entriesOf(RingEntry entry) {
    return entry.hasTwoTags ? twoTagEntries : entries;
  }

  /** A store's data that waits for no column goes with its address. */
  private int chooseForTwo(RingEntry entry, boolean apart, int afterRight, int open) {
    int wanted = entry.left.steersTo(now);
    if (hasTwoTagEntries && !apart) {
      entry.hasTwoTags = true;
      return choose(wanted, open & twoTagEntries.withRoom());
    }
    if (afterRight == 0) {
      entry.relayColumn = choose(wanted, entries.withRoomForTwo(open));
      return entry.relayColumn;
    }
    entry.relayColumn = afterRight;
    int roomy = entries.withRoom() & ~afterRight | entries.withRoomForTwo(afterRight);
    return (afterRight & ports.open() & entries.withRoom()) == 0
        ? NONE
        : choose(wanted, open & roomy);
  }

  /** The column that is wanted or, if none is, the open one that has the emptiest ports. */
  private int choose(int wanted, int open) {
    if (wanted != 0) {
      return wanted & open;
    }
    int best = ports.emptiestOf(open);
    int preferredBest = best & preferred;
    return Integer.lowestOneBit(preferredBest | best & Unbranched.ifZero(preferredBest));
  }

  private static int ifFloat(int register) {
    return (int) Unbranched.ifNegative(Registers.FIRST_FLOAT - 1 - register);
  }
}
