package dev.weft.simcore.mechanism.file;

import dev.weft.simcore.isa.Instruction;
import dev.weft.simcore.pipeline.CoreAccess;
import dev.weft.simcore.pipeline.RegisterAccess;
import dev.weft.simcore.pipeline.RegisterClass;
import dev.weft.simcore.pipeline.Statistics;
import dev.weft.simcore.pipeline.Uop;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Chooses each instruction's column at rename, and keeps count of the columns' entries and dispatch
 * ports. An instruction goes one column past the producer that it waits for. If it waits for two, a
 * relay goes one past the other.
 */
final class RingSteering {
  private final CoreAccess core;
  private final RegisterAccess renamer;
  private final RingRegisters registers;
  private final RingColumn[] columns;
  private final int entries;
  private final int twoTagEntries;
  private final int ports;
  private final boolean splitsStores;
  private final Statistics.Counter[] byWaiting = new Statistics.Counter[3];
  private final Statistics.Stall blocked;

  /** A bit for each column that has taken nothing in this cycle. */
  private int untouched;

  /** A column that changes at random with the cycle. */
  private int firstTried;

  /**
   * Whether the store being steered has data that waits for no column, and so goes with its
   * address.
   */
  private boolean relayStaysNear;

  RingSteering(
      CoreAccess core,
      RegisterAccess renamer,
      RingRegisters registers,
      RingColumn[] columns,
      RingDesign design) {
    this.core = core;
    this.renamer = renamer;
    this.registers = registers;
    this.columns = columns;
    entries = design.entriesPerColumn(core.capacity());
    twoTagEntries = design.layout().twoTagEntries();
    ports = design.layout().dispatchPorts();
    splitsStores = design.layout().splitsStores();
    Arrays.setAll(byWaiting, operands -> core.statistics().counter("waitingFor." + operands));
    blocked = core.statistics().stall("lackingColumn");
  }

  void beginCycle() {
    untouched = -1 >>> Integer.SIZE - columns.length;
    firstTried = (int) ((core.now() * 0x9E3779B97F4A7C15L >>> Integer.SIZE) % columns.length);
  }

  /** Finds the instruction its places, and says whether they are open. */
  boolean steer(Uop uop, RingEntry entry) {
    Instruction instruction = uop.instruction();
    entry.relayColumn = null;
    if (!Lanes.isInteger(instruction)) {
      entry.column = null;
      return true;
    }
    entry.left = registers.lookUp(uop.thread(), instruction.rs1());
    entry.right = registers.lookUp(uop.thread(), instruction.rs2());
    int afterLeft = entry.left.steersTo();
    int afterRight = entry.right == entry.left ? 0 : entry.right.steersTo();
    entry.waitingFor = Integer.bitCount(afterLeft) + Integer.bitCount(afterRight);
    boolean apart = splitsStores && instruction.isStore() && instruction.rs2() != 0;
    entry.hasTwoTags = twoTagEntries > 0 && entry.waitingFor == 2 && !apart;
    relayStaysNear = apart && afterRight == 0;
    int wanted = afterLeft | afterRight;
    if (apart || entry.waitingFor == 2) {
      wanted = afterLeft;
      entry.relayColumn = entry.hasTwoTags || relayStaysNear ? null : firstAmong(afterRight);
    }
    RingColumn column = choose(entry, wanted);
    if (column == null) {
      return blocked.unless(false, uop.thread());
    }
    entry.column = column;
    if (relayStaysNear) {
      entry.relayColumn = column;
    }
    uop.steerTo(column.number);
    return true;
  }

  /** Takes the places that {@link #steer} found. */
  void enter(RingEntry entry, RingColumn column) {
    entry.isInQueue = true;
    hold(entry, column, 1);
    takePort(column);
    RingColumn relay = entry.relayColumn;
    if (relay != null) {
      relay.held++;
      if (relay != column) {
        takePort(relay);
      }
    }
    byWaiting[entry.waitingFor].add(entry.uop.thread());
  }

  static void leave(RingEntry entry) {
    if (entry.isInQueue) {
      entry.isInQueue = false;
      hold(entry, Objects.requireNonNull(entry.column), -1);
    }
  }

  private static void hold(RingEntry entry, RingColumn column, int change) {
    if (entry.hasTwoTags) {
      column.twoTagHeld += change;
    } else {
      column.held += change;
    }
  }

  /** The column that is wanted, as a bit, or with none the open one that has the emptiest ports. */
  private @Nullable RingColumn choose(RingEntry entry, int wanted) {
    int likeliest = wanted | untouched & wanted - 1 >> Integer.SIZE - 1;
    if (likeliest != 0) {
      RingColumn column = firstAmong(likeliest);
      if (fits(entry, column)) {
        return column;
      }
    }
    return wanted == 0 ? emptiestOpen(entry) : null;
  }

  private @Nullable RingColumn emptiestOpen(RingEntry entry) {
    RingColumn best = null;
    int least = ports;
    for (int rest = -1 >>> Integer.SIZE - columns.length; rest != 0; ) {
      RingColumn column = firstAmong(rest);
      rest ^= 1 << column.number;
      if (portsTaken(column) < least && fits(entry, column)) {
        best = column;
        least = portsTaken(column);
      }
    }
    return best;
  }

  private RingColumn firstAmong(int set) {
    return columns[
        Integer.numberOfTrailingZeros(Integer.rotateRight(set, firstTried)) + firstTried
            & Integer.SIZE - 1];
  }

  /** Two parts that go to one column share a port. */
  private boolean fits(RingEntry entry, RingColumn column) {
    RingColumn relay = relayStaysNear ? column : entry.relayColumn;
    boolean hasRoom =
        entry.hasTwoTags
            ? column.twoTagHeld < twoTagEntries
            : column.held + (relay == column ? 1 : 0) < entries;
    return hasRoom
        && portsTaken(column) < ports
        && (renamer.hasFreeIn(column.number) || !needsRegister(entry.uop.instruction()))
        && (relay == null || relay.held < entries && portsTaken(relay) < ports);
  }

  private int portsTaken(RingColumn column) {
    return column.entered & (untouched >>> column.number & 1) - 1;
  }

  private void takePort(RingColumn column) {
    column.entered = portsTaken(column) + 1;
    untouched &= ~(1 << column.number);
  }

  private static boolean needsRegister(Instruction instruction) {
    return instruction.rd() != 0 && RegisterClass.of(instruction.rd()) == RegisterClass.INT;
  }
}
