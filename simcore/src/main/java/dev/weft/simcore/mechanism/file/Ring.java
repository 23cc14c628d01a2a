package dev.weft.simcore.mechanism.file;

import dev.weft.simcore.isa.Instruction;
import dev.weft.simcore.isa.OpClass;
import dev.weft.simcore.mechanism.operand.WritePorts;
import dev.weft.simcore.pipeline.CoreAccess;
import dev.weft.simcore.pipeline.OperandPath;
import dev.weft.simcore.pipeline.QueueOrder;
import dev.weft.simcore.pipeline.RegisterAccess;
import dev.weft.simcore.pipeline.Tag;
import dev.weft.simcore.pipeline.Uop;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The issue side of a ring back end. Each column selects one ready entry, and those then compete
 * for the banks' read ports, their own write ports and the units that the columns share. An
 * instruction runs in the column that holds its result, and any column reads any bank.
 */
final class Ring implements OperandPath, QueueOrder {
  private static final int NONE = Organisation.NONE;
  private static final int SLOW = OpClass.setOf(OpClass.LOAD, OpClass.INT_DIV);

  private final CoreAccess core;
  private final RegisterAccess renamer;
  private final RingDesign.Wires wires;
  private final RingDesign.Arbitration arbitration;
  private final RingColumn[] columns;
  private final RingRegisters registers;
  private final RingEntry[] entries;
  private final RingSteering steering;
  private final Rivals rivals;
  private final Replay replay;
  private final ReadPorts reads;

  /** A port for each column and then, if there are any, a slow one for each. */
  private final WritePorts writes;

  // What has selected in this cycle: a bit for each column, and for each part that needs no more
  // offers.
  private int selected;
  private long closedParts;

  Ring(CoreAccess core, RegisterAccess renamer, RingDesign design) {
    this.core = core;
    this.renamer = renamer;
    wires = design.wires();
    arbitration = design.arbitration();
    columns =
        IntStream.range(0, design.columns()).mapToObj(RingColumn::new).toArray(RingColumn[]::new);
    registers = new RingRegisters(core, renamer, design);
    entries = new RingEntry[core.uopIds()];
    Arrays.setAll(entries, id -> new RingEntry(core.uop(id), registers.nowhere));
    steering = new RingSteering(core, renamer, registers, columns, design);
    replay =
        new Replay(
            core,
            arbitration.stages(),
            arbitration.repairsAll(),
            uop -> RingSteering.leave(entries[uop.id()]));
    rivals = new Rivals(core, columns, replay, design);
    RingDesign.Reading reading = design.reading();
    reads = new ReadPorts(core, columns.length, reading.ports(), reading.sided(), reading.shares());
    writes = new WritePorts(core, 2 * columns.length, 1);
  }

  @Override
  public void beginCycle() {
    selected = 0;
    closedParts = 0;
    steering.beginCycle();
    rivals.beginCycle();
    reads.beginCycle();
    replay.beginCycle();
  }

  @Override
  public boolean mayDispatch(Uop uop) {
    return steering.steer(uop, entries[uop.id()]);
  }

  @Override
  public void dispatched(Uop uop) {
    RingEntry entry = entries[uop.id()];
    Instruction instruction = uop.instruction();
    RingColumn column = entry.column;
    entry.isInQueue = false;
    entry.part = part(column, instruction);
    entry.result = registers.resultOf(uop);
    entry.result.expect(wires.loadsReachAll() && instruction.isLoad());
    if (column == null) {
      return;
    }
    entry.awaitedLeft = entry.left.isPending();
    steering.enter(entry, column);
    replay.dispatched(uop);
    if (entry.relayColumn != null) {
      rivals.addRelay(entry, entry.relayColumn);
    }
  }

  @Override
  public Tag awaited(Uop uop, int operand) {
    return operand == 1 ? entries[uop.id()].awaited(operand) : uop.source(operand);
  }

  /** Column by column, so that the first has the first claim on what they share. */
  @Override
  public @Nullable QueueOrder queueOrder() {
    return arbitration.priority() == RingDesign.Priority.OLDEST ? null : this;
  }

  @Override
  public int partOf(Uop uop) {
    return entries[uop.id()].part;
  }

  @Override
  public int firstPart() {
    int turn =
        arbitration.priority() == RingDesign.Priority.ROTATING
            ? (int) (core.now() % columns.length)
            : 0;
    return turn == 0 ? 0 : 2 * (columns.length - turn);
  }

  /** The part that holds the instructions of no column is never closed. */
  @Override
  public long closedParts() {
    return closedParts & ~(1L << 2 * columns.length - 1);
  }

  @Override
  public boolean followsWriteback(Uop uop) {
    return false;
  }

  @Override
  public boolean mayIssue(Uop uop) {
    RingEntry entry = entries[uop.id()];
    RingColumn column = entry.column;
    if (column == null) {
      return true;
    }
    if ((selected >>> column.number & 1) != 0 || !isAble(entry, column)) {
      return false;
    }
    if (rivals.select(column, uop.age())) {
      close(column);
      return false;
    }
    return true;
  }

  /** Select knows nothing of the shared units, so the column's turn is lost. */
  @Override
  public void lacksUnit(Uop uop) {
    RingEntry entry = entries[uop.id()];
    if (entry.column != null && mayIssue(uop)) {
      close(entry.column);
      refuse(entry);
    }
  }

  @Override
  public boolean arbitrate(Uop uop) {
    RingEntry entry = entries[uop.id()];
    RingColumn column = entry.column;
    if (column == null) {
      entry.writePort = NONE;
      return true;
    }
    close(column);
    if (replay.kills(uop)) {
      return false;
    }
    int latency = core.latencyOf(uop);
    boolean booksNow = entry.result.number != NONE && !isSlow(uop.instruction());
    if (booksNow && !writes.isFree(column.number, latency)) {
      refuse(entry);
      return false;
    }
    if (!reads.tryTake(uop, entry.leftToRead, entry.rightToRead)) {
      cancel(entry);
      return false;
    }
    if (booksNow) {
      bookOwnPort(entry, column, latency);
    } else {
      entry.writePort = entry.result.number == NONE ? NONE : columns.length + column.number;
    }
    return true;
  }

  @Override
  public long read(Uop uop, int operand) {
    return renamer.read(uop.source(operand));
  }

  @Override
  public void issued(Uop uop) {
    if (entries[uop.id()].column != null) {
      replay.issued(uop);
    }
  }

  @Override
  public long bookResult(Uop uop, long earliest) {
    RingEntry entry = entries[uop.id()];
    return entry.writePort == NONE ? earliest : writes.settle(uop, entry.writePort, earliest);
  }

  @Override
  public void produced(Uop uop) {
    RingRegister result = entries[uop.id()].result;
    result.producedAt = core.now();
    rivals.produced(result);
  }

  @Override
  public void squashed(Uop uop) {
    RingEntry entry = entries[uop.id()];
    RingSteering.leave(entry);
    rivals.squashed(entry);
    writes.cancel(uop);
    // The register of a value that has appeared may be another's by now.
    if (!uop.destination().isReady()) {
      entry.result.abandon();
    }
  }

  @Override
  public void endIssue() {
    rivals.selectIn(~selected);
  }

  /**
   * Each column has two, of which the first is for increments. One of no column goes with the last.
   */
  private int part(@Nullable RingColumn column, Instruction instruction) {
    return 2 * (column == null ? columns.length - 1 : column.number)
        + (arbitration.incrementsFirst() && instruction.isIncrement() ? 0 : 1);
  }

  private void close(RingColumn column) {
    selected |= 1 << column.number;
    closedParts |= 0b11L << 2 * column.number;
  }

  /** A store that issues without its data catches that later, and reads no bank for it. */
  private RingRegister rightOf(RingEntry entry) {
    boolean late = entry.uop.instruction().isStore() && !entry.awaited(1).isReady();
    return late ? registers.nowhere : entry.right;
  }

  /**
   * Whether it is back from any loss, and its operands have reached its column. Notes how they
   * come.
   */
  private boolean isAble(RingEntry entry, RingColumn column) {
    RingRegister left = entry.left;
    RingRegister right = rightOf(entry);
    int leftBypassed = left.bypassedTo(column, core.now());
    int rightBypassed = right.bypassedTo(column, core.now());
    entry.leftToRead = left.number | leftBypassed;
    entry.rightToRead = right.number | rightBypassed;
    return core.reached(replay.backAt(entry.uop))
        && core.reached(left.inBankAt() & ~leftBypassed)
        && core.reached(right.inBankAt() & ~rightBypassed);
  }

  /** The next cycle needs no booking: the column has selected, so nothing else can ask for it. */
  private void bookOwnPort(RingEntry entry, RingColumn column, int latency) {
    entry.writePort = latency == 1 ? NONE : column.number;
    if (latency > 1) {
      writes.book(entry.uop, column.number, latency);
    }
  }

  /** The instruction has lost a shared unit or its write port. */
  private void refuse(RingEntry entry) {
    if (arbitration.repairsAll()) {
      core.progress();
    } else {
      cancel(entry);
    }
  }

  /** The loser has woken the first instruction that was steered to wait for it. */
  private void cancel(RingEntry entry) {
    Uop loser = entry.uop;
    replay.lose(loser);
    if (entry.result.number == NONE || arbitration.stages() == 0 || core.latencyOf(loser) != 1) {
      return;
    }
    for (long at = loser.sequence() + 1; at < core.renamedEnd(loser.thread()); at++) {
      RingEntry consumer = entries[core.at(loser.thread(), at).id()];
      if (consumer.follows(loser.destination())) {
        if (waitsOnlyFor(consumer, loser.destination())) {
          rivals.addMisled(consumer.uop, columns[(entry.result.number + 1) % columns.length]);
        }
        return;
      }
    }
  }

  private boolean waitsOnlyFor(RingEntry consumer, Tag result) {
    Tag left = consumer.awaited(0);
    Tag right = consumer.awaited(1);
    return (left == result || left.isReady()) && (right == result || right.isReady());
  }

  private boolean isSlow(Instruction instruction) {
    return wires.slowWritePort() && instruction.isAmong(SLOW);
  }
}
