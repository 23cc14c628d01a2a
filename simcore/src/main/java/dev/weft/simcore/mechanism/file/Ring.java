package dev.weft.simcore.mechanism.file;

import dev.weft.simcore.isa.Instruction;
import dev.weft.simcore.isa.OpClass;
import dev.weft.simcore.isa.Opcode;
import dev.weft.simcore.isa.Shape;
import dev.weft.simcore.mechanism.operand.WritePorts;
import dev.weft.simcore.pipeline.CoreAccess;
import dev.weft.simcore.pipeline.RegisterAccess;
import dev.weft.simcore.pipeline.RegisterClass;
import dev.weft.simcore.pipeline.Statistics;
import dev.weft.simcore.pipeline.Tag;
import dev.weft.simcore.pipeline.Uop;
import java.util.Arrays;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The issue side of a ring back end. Each column selects one ready entry, and those then compete
 * for the banks' read ports, their own write ports and the units that the columns share. An
 * instruction runs in the column that holds its result, and any column reads any bank.
 */
final class Ring extends Organisation {
  private final RingDesign design;
  private final RingSteering steering;
  private final Relays relays;
  private final Replay replay;
  private final ReadPorts reads;

  /** A port for each column and then, if there are any, a slow one for each. */
  private final WritePorts writes;

  /** By column, the last cycle in which it selected. */
  private final long[] selectedAt;

  /** By register, the first instruction that was steered to wait for it. */
  private final @Nullable Uop[] firstConsumer;

  // By column: a consumer that a loser has woken by mistake, and the cycle for which it has.
  private final @Nullable Uop[] misled;
  private final long[] misledAt;

  private final Statistics.Counter bankReads;
  private final Statistics.Counter skipped;
  private final Statistics.Counter shared;

  /** How far the priority has rotated in this cycle. */
  private int turn;

  Ring(CoreAccess core, RegisterAccess registers, RingDesign design) {
    super(core, registers);
    this.design = design;
    int columns = design.columns();
    int size = core.capacity().registers(RegisterClass.INT);
    steering = new RingSteering(core, registers, design);
    relays = new Relays(core, steering, design);
    replay =
        new Replay(
            core,
            design.arbitration().stages(),
            design.arbitration().repairsAll(),
            steering::leave);
    RingDesign.Reading reading = design.reading();
    reads = new ReadPorts(time, size, columns, reading.ports(), reading.sided(), reading.shares());
    writes = new WritePorts(core, 2 * columns, 1);
    selectedAt = new long[columns];
    Arrays.fill(selectedAt, -1);
    firstConsumer = new Uop[size];
    misled = new Uop[columns];
    misledAt = new long[columns];
    bankReads = core.statistics().counter("bankReads.int");
    skipped = core.statistics().counter("bypassedReads");
    shared = core.statistics().counter("sharedReads");
  }

  @Override
  public void beginCycle() {
    turn =
        design.arbitration().priority() == RingDesign.Priority.ROTATING
            ? (int) (core.now() % selectedAt.length)
            : 0;
    steering.beginCycle();
    relays.beginCycle();
    replay.beginCycle();
  }

  @Override
  public boolean mayDispatch(Uop uop) {
    return steering.steer(uop);
  }

  @Override
  public void dispatched(Uop uop) {
    super.dispatched(uop);
    steering.enter(uop, integerResult(uop));
    if (steering.columnOf(uop) == NONE) {
      return;
    }
    replay.dispatched(uop);
    if (steering.relayColumnOf(uop) != NONE) {
      relays.add(uop);
    }
    if (integerResult(uop) != NONE) {
      firstConsumer[integerResult(uop)] = null;
    }
    int side = uop.source(0).isReady() ? 1 : 0;
    if (!uop.source(side).isReady() && fileOf(uop, side) == RegisterClass.INT) {
      int register = registers.registerOf(uop.source(side));
      firstConsumer[register] = firstConsumer[register] == null ? uop : firstConsumer[register];
    }
  }

  @Override
  public Tag awaited(Uop uop, int operand) {
    return operand == 1 && steering.relayColumnOf(uop) != NONE
        ? relays.signalOf(uop)
        : uop.source(operand);
  }

  /** Column by column, so that the first has the first claim on what they share. */
  @Override
  public @Nullable ToIntFunction<Uop> ranking() {
    if (design.arbitration().priority() == RingDesign.Priority.OLDEST) {
      return null;
    }
    boolean incrementsFirst = design.arbitration().incrementsFirst();
    return uop -> 2 * placeOf(uop) + (incrementsFirst && isIncrement(uop.instruction()) ? 0 : 1);
  }

  @Override
  public boolean followsWritebacks() {
    return false;
  }

  @Override
  public boolean mayIssue(Uop uop) {
    int column = steering.columnOf(uop);
    return column == NONE
        || selectedAt[column] != core.now()
            && replay.isBack(uop)
            && canGet(uop, 0)
            && canGet(uop, 1)
            && !selectsOlder(column, uop.age());
  }

  /** Select knows nothing of the shared units, so the column's turn is lost. */
  @Override
  public void lacksUnit(Uop uop) {
    if (steering.columnOf(uop) != NONE && mayIssue(uop)) {
      selectedAt[steering.columnOf(uop)] = core.now();
      refuse(uop);
    }
  }

  @Override
  public boolean arbitrate(Uop uop) {
    int latency = core.latencyOf(uop);
    int column = steering.columnOf(uop);
    if (column == NONE) {
      return true;
    }
    selectedAt[column] = core.now();
    if (replay.kills(uop)) {
      return false;
    }
    boolean booksNow = integerResult(uop) != NONE && writePortOf(uop) == column;
    if (booksNow && !writes.isFree(column, latency)) {
      refuse(uop);
      return false;
    }
    if (!tryRead(uop)) {
      cancel(uop);
      return false;
    }
    if (booksNow) {
      writes.book(uop, column, latency);
    }
    return true;
  }

  @Override
  public void issued(Uop uop) {
    super.issued(uop);
    if (steering.columnOf(uop) != NONE) {
      replay.issued(uop);
    }
  }

  @Override
  public long bookResult(Uop uop, long earliest) {
    return integerResult(uop) == NONE ? earliest : writes.settle(uop, writePortOf(uop), earliest);
  }

  @Override
  public void squashed(Uop uop) {
    steering.leave(uop);
    relays.squashed(uop);
    replay.squashed(uop);
    writes.cancel(uop);
    for (int side = 0; side < 2; side++) {
      int register =
          fileOf(uop, side) == RegisterClass.INT && uop.source(side) != Tag.ZERO
              ? registers.registerOf(uop.source(side))
              : NONE;
      if (register != NONE && firstConsumer[register] == uop) {
        firstConsumer[register] = null;
      }
    }
  }

  /** Lets the columns that had no candidate select a relay. */
  @Override
  public void endIssue() {
    for (int column = 0; column < selectedAt.length; column++) {
      if (selectedAt[column] != core.now()) {
        selectsOlder(column, Long.MAX_VALUE);
      }
    }
  }

  /** An instruction of no column goes with the last. */
  private int placeOf(Uop uop) {
    int place = steering.columnOf(uop) + turn;
    return place < 0
        ? selectedAt.length - 1
        : place - (place < selectedAt.length ? 0 : selectedAt.length);
  }

  /** Whether the column gives this cycle to an entry that is no candidate of the core's. */
  private boolean selectsOlder(int column, long age) {
    Uop woken = misledAt[column] == core.now() ? misled[column] : null;
    long oldest = woken == null ? age : Math.min(age, woken.age());
    if (!replay.isKilling() && relays.select(column, oldest)) {
      selectedAt[column] = core.now();
    } else if (woken != null && woken.age() < age) {
      replay.waste(woken.thread());
      selectedAt[column] = core.now();
      core.progress();
    }
    return selectedAt[column] == core.now();
  }

  /** Whether an operand is on a bypass that leads here, or else in its bank by now. */
  private boolean canGet(Uop uop, int side) {
    int register = toRead(uop, side, RegisterClass.INT, 0);
    return register == NONE
        || isBypassed(uop, register)
        || core.reached(core.now() + design.wires().fileDelay() - age(RegisterClass.INT, register));
  }

  private boolean isBypassed(Uop uop, int register) {
    return age(RegisterClass.INT, register) < design.wires().bypassDepth()
        && steering.reaches(register, steering.columnOf(uop));
  }

  private boolean tryRead(Uop uop) {
    int left = fromBank(uop, 0);
    int right = fromBank(uop, 1);
    if (!reads.fit(left, right)) {
      return false;
    }
    int wanted = (left == NONE ? 0 : 1) + (right == NONE ? 0 : 1);
    int ports = reads.take(left, right);
    bankReads.add(uop.thread(), ports);
    shared.add(uop.thread(), wanted - ports);
    skipped.add(uop.thread(), Shape.numbered(uop.instruction().shape()).intSources() - wanted);
    return true;
  }

  private int fromBank(Uop uop, int side) {
    int register = toRead(uop, side, RegisterClass.INT, 0);
    return register == NONE || isBypassed(uop, register) ? NONE : register;
  }

  /** The instruction has lost a shared unit or its write port. */
  private void refuse(Uop uop) {
    if (design.arbitration().repairsAll()) {
      core.progress();
    } else {
      cancel(uop);
    }
  }

  private void cancel(Uop uop) {
    replay.lose(uop);
    int result = integerResult(uop);
    Uop consumer =
        result == NONE || core.latencyOf(uop) != 1 || design.arbitration().stages() == 0
            ? null
            : firstConsumer[result];
    if (consumer != null && waitsOnlyFor(consumer, uop.destination())) {
      misled[steering.after(result)] = consumer;
      misledAt[steering.after(result)] = core.now() + 1;
    }
  }

  private boolean waitsOnlyFor(Uop consumer, Tag result) {
    Tag left = awaited(consumer, 0);
    Tag right = awaited(consumer, 1);
    return (left == result || left.isReady()) && (right == result || right.isReady());
  }

  private int writePortOf(Uop uop) {
    Instruction instruction = uop.instruction();
    boolean slow =
        design.wires().slowWritePort()
            && (instruction.isLoad() || instruction.opClass() == OpClass.INT_DIV);
    return steering.columnOf(uop) + (slow ? design.columns() : 0);
  }

  private static boolean isIncrement(Instruction instruction) {
    return (instruction.opcode() == Opcode.ADDI || instruction.opcode() == Opcode.ADDIW)
        && instruction.rd() == instruction.rs1()
        && instruction.rd() != 0;
  }
}
