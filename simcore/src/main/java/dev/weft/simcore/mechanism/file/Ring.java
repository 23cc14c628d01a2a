package dev.weft.simcore.mechanism.file;

import dev.weft.simcore.isa.Instruction;
import dev.weft.simcore.isa.OpClass;
import dev.weft.simcore.mechanism.operand.WritePorts;
import dev.weft.simcore.pipeline.CoreAccess;
import dev.weft.simcore.pipeline.OperandPath;
import dev.weft.simcore.pipeline.QueueOrder;
import dev.weft.simcore.pipeline.RegisterAccess;
import dev.weft.simcore.pipeline.RegisterFiles;
import dev.weft.simcore.pipeline.Tag;
import dev.weft.simcore.pipeline.Unbranched;
import dev.weft.simcore.pipeline.Uop;
import org.jspecify.annotations.Nullable;

/**
 * The issue side of a ring back end. Each column selects one ready entry, and those then compete
 * for the banks' read ports, their own write ports and the units that the columns share. An
 * instruction runs in the column that holds its result, and any column reads any bank.
 */
final class Ring implements OperandPath, QueueOrder {
  private static final int NONE = RingEntry.NONE;
  private static final int NOWHERE = RegisterFiles.NOWHERE;
  private static final int NO_PORT = -1;
  private static final int SLOW = OpClass.setOf(OpClass.LOAD, OpClass.INT_DIV);

  private final CoreAccess core;
  private final RegisterAccess renamer;
  private final RingDesign.Arbitration arbitration;
  private final int columns;
  private final boolean incrementsFirst;

  /** The columns that a load wakes besides the next. */
  private final int loadsWake;

  /** The classes of instruction that have a write port apart. */
  private final int slow;

  /** By place. */
  private final RingRegister[] registers;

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
    RingDesign.Wires wires = design.wires();
    arbitration = design.arbitration();
    columns = design.columns();
    loadsWake = wires.loadsReachAll() ? -1 : 0;
    slow = wires.slowWritePort() ? SLOW : 0;
    incrementsFirst = arbitration.incrementsFirst();
    registers = RingRegister.all(core.files(), design);
    for (int id = 0; id < core.uopIds(); id++) {
      core.uop(id).attach(new RingEntry(core.uop(id), registers[NOWHERE]));
    }
    steering = new RingSteering(core, renamer, registers, design);
    replay = new Replay(core, arbitration.stages(), arbitration.repairsAll());
    rivals = new Rivals(core, steering.entries, replay, design);
    RingDesign.Reading reading = design.reading();
    reads = new ReadPorts(core, columns, reading.ports(), reading.sided(), reading.shares());
    writes = new WritePorts(core, 2 * columns, 1);
  }

  @Override
  public void beginCycle() {
    selected = 0;
    closedParts = 0;
    steering.beginCycle(core.now(), columnOf(core.now() * 0x9E3779B97F4A7C15L >>> Integer.SIZE));
    rivals.beginCycle();
    reads.release();
    replay.beginCycle();
  }

  @Override
  public boolean mayDispatch(Uop uop) {
    return steering.steer(uop, entryOf(uop));
  }

  @Override
  public void dispatched(Uop uop) {
    RingEntry entry = entryOf(uop);
    Instruction instruction = uop.instruction();
    uop.queueIn(part(entry.column, instruction), entry.column != NONE);
    entry.awaitedOnRight = uop.source(1);
    entry.result = registers[uop.destination().place()];
    if (uop.destination() != Tag.ZERO) {
      entry.result.expect(uop.isLoad() ? loadsWake : 0);
    }
    if (entry.column == NONE) {
      entry.isInQueue = false;
      return;
    }
    entry.awaitedLeft = entry.left.isPending(core.now());
    steering.enter(entry);
    replay.dispatched(uop);
    if (entry.relayColumn != NONE) {
      steering.enterRelay(entry);
      rivals.addRelay(entry);
    }
  }

  @Override
  public Tag awaited(Uop uop, int operand) {
    return operand == 1 ? entryOf(uop).awaitedOnRight : uop.source(operand);
  }

  /** Column by column, so that the first has the first claim on what they share. */
  @Override
  public @Nullable QueueOrder queueOrder() {
    return arbitration.priority() == RingDesign.Priority.OLDEST ? null : this;
  }

  @Override
  public int firstPart() {
    int turn = arbitration.priority() == RingDesign.Priority.ROTATING ? columnOf(core.now()) : 0;
    return 2 * (columns - turn);
  }

  @Override
  public long closedParts() {
    return closedParts;
  }

  @Override
  public boolean followsWriteback(Uop uop) {
    return false;
  }

  @Override
  public boolean mayIssue(Uop uop) {
    RingEntry entry = entryOf(uop);
    int column = entry.column;
    if (column == NONE) {
      return true;
    }
    if ((selected & column) != 0 || !core.reached(ableAt(entry))) {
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
    RingEntry entry = entryOf(uop);
    if (entry.column != NONE && mayIssue(uop)) {
      close(entry.column);
      refuse(entry);
    }
  }

  @Override
  public boolean arbitrate(Uop uop) {
    RingEntry entry = entryOf(uop);
    int column = entry.column;
    entry.writePort = NO_PORT;
    if (column == NONE) {
      return true;
    }
    close(column);
    if (replay.kills(uop)) {
      return false;
    }
    int latency = core.latencyOf(uop);
    boolean writesRing = entry.result.place != NOWHERE;
    boolean booksNow = writesRing & !uop.isAmong(slow);
    if (!writes.isFree(uop.bank(), latency) && booksNow) {
      refuse(entry);
      return false;
    }
    if (!reads.tryTake(uop, entry.leftToRead, entry.rightToRead)) {
      cancel(entry);
      return false;
    }
    // The next cycle needs no booking: the column has selected, so nothing else can ask for it.
    if ((latency > 1 || uop.isAmong(slow)) && writesRing) {
      entry.writePort = booksNow ? uop.bank() : columns + uop.bank();
      if (booksNow) {
        writes.book(uop, entry.writePort, latency);
      }
    }
    return true;
  }

  @Override
  public long read(Uop uop, int operand) {
    return renamer.read(uop.source(operand));
  }

  @Override
  public void issued(Uop uop) {
    RingEntry entry = entryOf(uop);
    if (entry.column == NONE) {
      return;
    }
    entry.isInQueue = false;
    replay.issued(uop);
    if (arbitration.stages() == 0) {
      steering.entriesOf(entry).free(entry.column);
    } else {
      steering.entriesOf(entry).freeInNextCycle(entry.column);
    }
  }

  @Override
  public long bookResult(Uop uop, long earliest) {
    RingEntry entry = entryOf(uop);
    return entry.writePort == NO_PORT ? earliest : writes.settle(uop, entry.writePort, earliest);
  }

  @Override
  public boolean producesAhead(Uop uop) {
    RingEntry entry = entryOf(uop);
    if (entry.writePort != NO_PORT) {
      return false;
    }
    entry.result.produced(core.now() + 1);
    rivals.willBeProduced(entry.result);
    return true;
  }

  @Override
  public void produced(Uop uop) {
    RingRegister result = entryOf(uop).result;
    result.produced(core.now());
    rivals.produced(result);
  }

  @Override
  public void squashed(Uop uop) {
    RingEntry entry = entryOf(uop);
    if (entry.isInQueue) {
      steering.entriesOf(entry).free(entry.column);
    }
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

  private static RingEntry entryOf(Uop uop) {
    return (RingEntry) uop.attachment();
  }

  /** The remainder, without a division where a mask will do. */
  private int columnOf(long number) {
    return (int) (Integer.bitCount(columns) == 1 ? number & columns - 1 : number % columns);
  }

  /**
   * Each column has two, of which the first is for increments. One of no column goes with the last.
   */
  private int part(int column, Instruction instruction) {
    return 2 * (column == NONE ? columns - 1 : Integer.numberOfTrailingZeros(column))
        + (incrementsFirst & instruction.isIncrement() ? 0 : 1);
  }

  private void close(int column) {
    selected |= column;
    closedParts |= 0b11L << 2 * Integer.numberOfTrailingZeros(column);
  }

  /** A store that issues without its data catches that later, and reads no bank for it. */
  private RingRegister rightOf(RingEntry entry) {
    return entry.awaitedOnRight.isReadyBy(core.now()) ? entry.right : registers[NOWHERE];
  }

  /**
   * When it is back from any loss, and its operands have reached its column. Notes how they come in
   * this cycle.
   */
  private long ableAt(RingEntry entry) {
    RingRegister left = entry.left;
    RingRegister right = rightOf(entry);
    int leftFromBank = left.missesBypassTo(entry.column, core.now());
    int rightFromBank = right.missesBypassTo(entry.column, core.now());
    entry.leftToRead = left.place & leftFromBank;
    entry.rightToRead = right.place & rightFromBank;
    return Unbranched.max(
        replay.backAt(entry.uop),
        Unbranched.max(left.inBankAt() & leftFromBank, right.inBankAt() & rightFromBank));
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
    if (entry.result.place == NOWHERE || arbitration.stages() == 0 || core.latencyOf(loser) != 1) {
      return;
    }
    for (long at = loser.sequence() + 1; at < core.renamedEnd(loser.thread()); at++) {
      RingEntry consumer = entryOf(core.at(loser.thread(), at));
      if (consumer.follows(loser.destination())) {
        if (waitsOnlyFor(consumer, loser.destination())) {
          rivals.addMisled(consumer.uop, entry.result.after);
        }
        return;
      }
    }
  }

  private boolean waitsOnlyFor(RingEntry consumer, Tag result) {
    Tag left = consumer.uop.source(0);
    Tag right = consumer.awaitedOnRight;
    return (left == result || left.isReadyBy(core.now()))
        && (right == result || right.isReadyBy(core.now()));
  }
}
