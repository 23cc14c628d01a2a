package dev.weft.simcore.mechanism.file;

import dev.weft.simcore.isa.Instruction;
import dev.weft.simcore.pipeline.CoreAccess;
import dev.weft.simcore.pipeline.RegisterAccess;
import dev.weft.simcore.pipeline.RegisterClass;
import dev.weft.simcore.pipeline.Statistics;
import dev.weft.simcore.pipeline.Tag;
import dev.weft.simcore.pipeline.Uop;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Chooses each instruction's column at rename, and keeps count of the columns' entries and dispatch
 * ports. An instruction goes one column past the producer that it waits for. If it waits for two, a
 * relay goes one past the other.
 */
final class RingSteering {
  static final int NONE = Organisation.NONE;

  private final CoreAccess core;
  private final RegisterAccess registers;
  private final RingDesign design;
  private final int entries;
  private final Statistics.Counter[] byWaiting = new Statistics.Counter[3];
  private final Statistics.Stall blocked;

  // By column.
  private final int[] held;
  private final int[] twoTagHeld;
  private final int[] entered;

  /** By register: whether a load produces it. */
  private final boolean[] loaded;

  private final int[] columnAfter;

  // By instruction.
  private final int[] columnOf;
  private final int[] relayColumnOf;
  private final int[] waitingFor;
  private final boolean[] hasTwoTags;
  private final boolean[] hasEntry;

  /**
   * Whether the store being steered has data that waits for no column, and so goes with its
   * address.
   */
  private boolean relayStaysNear;

  /** A column that changes at random with the cycle. */
  private int firstTried;

  RingSteering(CoreAccess core, RegisterAccess registers, RingDesign design) {
    this.core = core;
    this.registers = registers;
    this.design = design;
    entries = design.entriesPerColumn(core.capacity());
    Arrays.setAll(byWaiting, operands -> core.statistics().counter("waitingFor." + operands));
    blocked = core.statistics().stall("lackingColumn");
    held = new int[design.columns()];
    twoTagHeld = new int[design.columns()];
    entered = new int[design.columns()];
    loaded = new boolean[core.capacity().registers(RegisterClass.INT)];
    columnAfter = IntStream.rangeClosed(1, loaded.length).map(next -> next % held.length).toArray();
    columnOf = new int[core.uopIds()];
    relayColumnOf = new int[core.uopIds()];
    waitingFor = new int[core.uopIds()];
    hasTwoTags = new boolean[core.uopIds()];
    hasEntry = new boolean[core.uopIds()];
  }

  void beginCycle() {
    Arrays.fill(entered, 0);
    firstTried = (int) ((core.now() * 0x9E3779B97F4A7C15L >>> Integer.SIZE) % held.length);
  }

  /** Finds the instruction its places, and says whether they are open. */
  boolean steer(Uop uop) {
    int id = uop.id();
    columnOf[id] = NONE;
    relayColumnOf[id] = NONE;
    if (!Lanes.isInteger(uop.instruction())) {
      return true;
    }
    int left = columnAfterProducer(uop, 0);
    int right =
        uop.instruction().rs2() == uop.instruction().rs1() ? NONE : columnAfterProducer(uop, 1);
    waitingFor[id] = (left == NONE ? 0 : 1) + (right == NONE ? 0 : 1);
    boolean apart =
        design.layout().splitsStores()
            && uop.instruction().isStore()
            && uop.instruction().rs2() != 0;
    hasTwoTags[id] = waitingFor[id] == 2 && !apart && design.layout().twoTagEntries() > 0;
    relayColumnOf[id] = apart || left != NONE && !hasTwoTags[id] ? right : NONE;
    relayStaysNear = apart && right == NONE;
    columnOf[id] = left != NONE ? left : right != NONE && !apart ? right : anyOpenColumn(uop);
    relayColumnOf[id] = relayStaysNear ? columnOf[id] : relayColumnOf[id];
    uop.steerTo(Math.max(0, columnOf[id]));
    return blocked.unless(columnOf[id] != NONE && fits(uop, columnOf[id]), uop.thread());
  }

  /** Takes the places that {@link #steer} found. */
  void enter(Uop uop, int result) {
    int column = columnOf(uop);
    hasEntry[uop.id()] = column != NONE;
    if (column == NONE) {
      return;
    }
    (hasTwoTags[uop.id()] ? twoTagHeld : held)[column]++;
    entered[column]++;
    int relay = relayColumnOf(uop);
    if (relay != NONE) {
      held[relay]++;
      entered[relay] += relay == column ? 0 : 1;
    }
    if (result != NONE) {
      loaded[result] = uop.instruction().isLoad();
    }
    byWaiting[waitingFor[uop.id()]].add(uop.thread());
  }

  void leave(Uop uop) {
    if (hasEntry[uop.id()]) {
      hasEntry[uop.id()] = false;
      (hasTwoTags[uop.id()] ? twoTagHeld : held)[columnOf(uop)]--;
    }
  }

  void relayLeft(int column) {
    held[column]--;
  }

  /** {@link #NONE} for an instruction within the floating-point file. */
  int columnOf(Uop uop) {
    return columnOf[uop.id()];
  }

  int relayColumnOf(Uop uop) {
    return relayColumnOf[uop.id()];
  }

  /** Whether a register's value can come to a column over the bypass. */
  boolean reaches(int register, int column) {
    return reachesAll(register) || after(register) == column;
  }

  /** The column after the one that produces a register. */
  int after(int register) {
    return columnAfter[register];
  }

  private boolean reachesAll(int register) {
    return design.wires().loadsReachAll() && loaded[register];
  }

  private int columnAfterProducer(Uop uop, int operand) {
    int name = uop.instruction().source(operand);
    Tag tag = registers.lookUp(uop.thread(), name);
    if (RegisterClass.of(name) != RegisterClass.INT || tag.isReady()) {
      return NONE;
    }
    return reachesAll(registers.registerOf(tag)) ? NONE : after(registers.registerOf(tag));
  }

  /** The one with the emptiest ports. */
  private int anyOpenColumn(Uop uop) {
    int best = NONE;
    int least = Integer.MAX_VALUE;
    for (int step = 0, column = firstTried; step < held.length && least > 0; step++) {
      if (entered[column] < least && fits(uop, column)) {
        best = column;
        least = entered[column];
      }
      column = column + 1 == held.length ? 0 : column + 1;
    }
    return best;
  }

  /** Two parts that go to one column share a port. */
  private boolean fits(Uop uop, int column) {
    Instruction instruction = uop.instruction();
    int relay = relayStaysNear ? column : relayColumnOf(uop);
    boolean needsRegister =
        instruction.rd() != 0 && RegisterClass.of(instruction.rd()) == RegisterClass.INT;
    boolean hasRoom =
        hasTwoTags[uop.id()]
            ? twoTagHeld[column] < design.layout().twoTagEntries()
            : held[column] + (relay == column ? 1 : 0) < entries;
    return hasRoom
        && entered[column] < design.layout().dispatchPorts()
        && (!needsRegister || registers.hasFreeIn(column))
        && (relay == NONE
            || held[relay] < entries && entered[relay] < design.layout().dispatchPorts());
  }
}
