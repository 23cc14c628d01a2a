package dev.weft.simcore.mechanism.window;

import dev.weft.simcore.isa.Instruction;
import dev.weft.simcore.pipeline.CoreAccess;
import dev.weft.simcore.pipeline.RegisterFiles;
import dev.weft.simcore.pipeline.Statistics;
import dev.weft.simcore.pipeline.Storage;
import dev.weft.simcore.pipeline.Tag;
import dev.weft.simcore.pipeline.Uop;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What the windowed renamers share: every logical register has a {@link Home} in memory, and a
 * physical register holds it only for a while. An instruction is renamed once all its operands have
 * registers, and keeps them until it commits, so whatever is past rename can always drain.
 */
abstract class BackedRenamer implements Storage {
  final CoreAccess core;
  final Homes homes;
  final Transfers transfers;

  /** Closes the list of committed registers, which runs from the stalest. */
  final Cell recency = new Cell(0, 0);

  private final Cell[] byTag;
  private final List<ArrayDeque<Cell>> free = new ArrayList<>();

  /** By pool, the evicted registers whose spills have yet to read them. */
  private final int[] leaving;

  private final Statistics.Stall stalled;

  /**
   * The instruction that has stalled half-way. No other is renamed first, lest they evict each
   * other's.
   */
  private @Nullable Uop claimant;

  private long attempts;
  private long renamed;
  private int results;

  /** Each of the core's files is a pool. */
  BackedRenamer(CoreAccess core, Homes homes, Transfers.Shape shape) {
    RegisterFiles files = core.files();
    int[] pools =
        files.areShared() ? new int[] {files.ints()} : new int[] {files.ints(), files.fps()};
    this.core = core;
    this.homes = homes;
    transfers = new Transfers(core, shape, this::transferred);
    byTag = new Cell[files.places()];
    leaving = new int[pools.length];
    for (int pool = 0, number = 1; pool < pools.length; pool++) {
      free.add(new ArrayDeque<>());
      for (int end = number + pools[pool]; number < end; number++) {
        byTag[number] = new Cell(number, pool);
        free.get(pool).add(byTag[number]);
      }
    }
    stalled = core.statistics().stall("renameStalled");
  }

  /** Does what it can towards renaming an instruction, and says whether all is ready. */
  abstract boolean prepare(Uop uop);

  /** Gives a home its entry in the rename table, or works towards that and says false. */
  abstract boolean map(Home home, Uop uop);

  /** A committed register to give up for a pool, or null if none may be. */
  abstract @Nullable Cell victim(int pool, Uop uop);

  @Override
  public void beginCycle() {
    transfers.beginCycle();
  }

  @Override
  public void endIssue() {
    transfers.endIssue();
  }

  @Override
  public final boolean mayDispatch(Uop uop) {
    int name = uop.rd();
    if (name != 0 && core.isAtRegisterCap(uop)) {
      claimant = claimant == uop ? null : claimant;
      return true; // It is refused next, and must hold up no other thread.
    }
    boolean hasTurn = claimant == null || claimant == uop;
    attempts += hasTurn ? 1 : 0;
    boolean ready = hasTurn && prepare(uop) && transfers.leaveRoomFor(uop);
    return stalled.unless(ready, uop.thread());
  }

  @Override
  public final boolean canRename(Uop uop) {
    return true;
  }

  @Override
  public final void rename(Uop uop) {
    Instruction instruction = uop.instruction();
    uop.setSources(
        use(uop, instruction.rs1()), use(uop, instruction.rs2()), use(uop, instruction.rs3()));
    uop.setDestination(Tag.ZERO, Tag.ZERO);
    if (instruction.rd() != 0) {
      Home home = homeOf(uop, instruction.rd());
      Cell previous = home.speculative;
      Cell cell = take(home);
      cell.older = previous;
      home.speculative = cell;
      home.writers++;
      results++;
      Cell replaced = previous != null ? previous : home.committed;
      uop.setDestination(cell.tag, replaced == null ? Tag.ZERO : replaced.tag);
      core.countRegisters(uop, 1);
    }
    claimant = null;
    renamed++;
    transfers.dispatched();
  }

  /** It frees what its home has by now, which need not be what it had at rename. */
  @Override
  public final void commit(Uop uop) {
    releaseSources(uop);
    if (uop.destination() != Tag.ZERO) {
      Cell cell = cellOf(uop.destination());
      Home home = cell.home;
      discard(home);
      home.committed = cell;
      cell.dirty = true;
      cell.linkBefore(recency);
      endWrite(uop, home, home.speculative);
    }
  }

  @Override
  public final void undo(Uop uop) {
    if (uop.destination() != Tag.ZERO) {
      Cell cell = cellOf(uop.destination());
      endWrite(uop, cell.home, cell.older);
      core.wake(cell.tag); // Or a fill that takes no time would find it pending.
      release(cell);
    }
    releaseSources(uop);
  }

  @Override
  public void recovered(int thread, long sequence) {
    transfers.recovered(thread, sequence);
    if (claimant != null && claimant.thread() == thread && claimant.sequence() >= sequence) {
      claimant = null;
    }
  }

  @Override
  public void windowsDropped(int thread) {
    homes.forgetWindows(thread).forEach(this::discard);
  }

  @Override
  public final long committed(int thread, int register) {
    if (register == 0) {
      return 0;
    }
    Home home = homes.of(thread, register, core.committedWindow(thread));
    return home.committed != null && home.committed.tag.isReady()
        ? home.committed.tag.value()
        : home.stored;
  }

  @Override
  public final void setCommitted(int thread, int register, long value) {
    Home home = homes.of(thread, register, core.committedWindow(thread));
    home.stored = value;
    home.spilled = true;
    if (home.committed != null) {
      overwrite(home.committed, value);
      home.committed.dirty = true;
    }
  }

  @Override
  public void threadLeft(int thread) {
    homes.all(thread).forEach(this::discard);
  }

  /** Leaves out those that wait only for a transfer to end. */
  @Override
  public final int registersInUse() {
    return (int)
        Arrays.stream(byTag)
            .skip(1)
            .filter(cell -> !cell.free && !(cell.doomed && cell.transferring))
            .count();
  }

  @Override
  public final long read(Tag tag) {
    return tag.value();
  }

  @Override
  public final Tag lookUp(Uop uop, int register) {
    Cell newest = register == 0 ? null : homeOf(uop, register).newest();
    return newest == null ? Tag.ZERO : newest.tag;
  }

  /** Finds entries and registers for the instruction's own operands. */
  final boolean prepareOperands(Uop uop) {
    wantOperands(uop);
    Instruction instruction = uop.instruction();
    Home result = instruction.rd() == 0 ? null : homeOf(uop, instruction.rd());
    boolean ready = result == null || map(result, uop);
    int missing = 0;
    for (int operand = 0; operand < Uop.OPERANDS; operand++) {
      int name = instruction.source(operand);
      boolean repeated =
          operand > 0 && (name == instruction.rs1() || operand == 2 && name == instruction.rs2());
      if (name != 0 && !repeated && !bringIn(homeOf(uop, name), uop, missing)) {
        missing++;
      }
    }
    return claimUnless(
        (result == null || makeRoom(poolOf(result), missing + 1, uop)) && ready && missing == 0,
        uop);
  }

  /** Keeps them from being chosen as victims in this attempt. */
  final void wantOperands(Uop uop) {
    for (int operand = 0; operand <= Uop.OPERANDS; operand++) {
      int name = operand < Uop.OPERANDS ? uop.instruction().source(operand) : uop.rd();
      if (name != 0) {
        want(homeOf(uop, name));
      }
    }
  }

  final void want(Home home) {
    home.wantedAt = attempts;
  }

  final boolean isWanted(Home home) {
    return home.wantedAt == attempts;
  }

  /** Makes sure of a register with a home's newest value, after so many others that need one. */
  final boolean bringIn(Home home, Uop uop, int others) {
    if (home.newest() != null) {
      return true;
    }
    boolean hasEntry = map(home, uop);
    if (!makeRoom(poolOf(home), others + 1, uop)
        || !hasEntry
        || needsFill(home) && !transfers.hasRoom(true, uop)) {
      return false;
    }
    Cell cell = install(home);
    if (needsFill(home)) {
      startTransfer(cell, true, uop);
    }
    return true;
  }

  /** Whether a home that has no register must be read from memory, or is known to be blank. */
  boolean needsFill(Home home) {
    return home.spilled;
  }

  boolean needsSpill(Cell cell) {
    return cell.dirty;
  }

  /** Whether no result is in flight, so that waiting would free no register. */
  final boolean isDrained() {
    return results == 0;
  }

  /** How many instructions have been renamed. */
  final long renamed() {
    return renamed;
  }

  void startTransfer(Cell cell, boolean isFill, Uop uop) {
    transfers.start(cell, isFill, uop.thread(), uop.sequence());
  }

  /** Gives a home a free register with what memory holds, at no cost. */
  final Cell install(Home home) {
    Cell cell = take(home);
    overwrite(cell, home.stored);
    home.committed = cell;
    cell.linkBefore(recency);
    core.progress();
    return cell;
  }

  /** Takes an available register from its home, through a spill if it is dirty. Says whether. */
  final boolean evict(Cell cell, Uop uop) {
    if (!needsSpill(cell)) {
      cell.home.committed = null;
      release(cell);
      core.progress();
    } else if (transfers.hasRoom(false, uop)) {
      leaving[cell.pool]++;
      cell.evicting = true;
      startTransfer(cell, false, uop);
    } else {
      return false;
    }
    return true;
  }

  /** Drops a home's committed value, which is dead, without a spill. */
  final void discard(Home home) {
    Cell cell = home.committed;
    home.committed = null;
    home.spilled = false;
    transfers.cancelWrite(home);
    if (cell != null) {
      cell.unlink();
      cell.doomed = true;
      releaseIfDoomed(cell);
    }
  }

  final boolean claimUnless(boolean ready, Uop uop) {
    claimant = ready ? claimant : uop;
    return ready;
  }

  final Home homeOf(Uop uop, int name) {
    return homes.of(uop.thread(), name, core.windowBefore(uop));
  }

  final Cell cellOf(Tag tag) {
    return byTag[tag.number()];
  }

  private void overwrite(Cell cell, long value) {
    cell.tag.setValue(value);
    core.registerWatcher().overwritten(cell.tag.place(), value);
  }

  /** Has no more spills under way than registers are needed. */
  private boolean makeRoom(int pool, int needed, Uop uop) {
    while (free.get(pool).size() + leaving[pool] < needed) {
      Cell victim = victim(pool, uop);
      if (victim == null || !evict(victim, uop)) {
        break;
      }
    }
    return !free.get(pool).isEmpty();
  }

  /** A spilled register is freed, unless it has been asked for meanwhile. */
  private void transferred(Cell cell) {
    if (cell.evicting) {
      cell.evicting = false;
      leaving[cell.pool]--;
      if (!cell.doomed && cell.users == 0) {
        cell.home.committed = null;
        release(cell);
        return;
      }
    }
    releaseIfDoomed(cell);
  }

  private Tag use(Uop uop, int name) {
    if (name == 0) {
      return Tag.ZERO;
    }
    Home home = homeOf(uop, name);
    Cell cell = Objects.requireNonNull(home.newest());
    cell.users++;
    if (cell == home.committed) {
      cell.linkBefore(recency);
    }
    return cell.tag;
  }

  private void releaseSources(Uop uop) {
    for (int operand = 0; operand < Uop.OPERANDS; operand++) {
      if (uop.source(operand) != Tag.ZERO) {
        Cell cell = cellOf(uop.source(operand));
        cell.users--;
        releaseIfDoomed(cell);
      }
    }
  }

  private void endWrite(Uop uop, Home home, @Nullable Cell youngest) {
    home.speculative = --home.writers == 0 ? null : youngest;
    results--;
    core.countRegisters(uop, -1);
  }

  private Cell take(Home home) {
    Cell cell = free.get(poolOf(home)).removeFirst();
    cell.home = home;
    cell.free = false;
    cell.dirty = false;
    cell.doomed = false;
    cell.mark = 0;
    return cell;
  }

  private void releaseIfDoomed(Cell cell) {
    if (cell.doomed && cell.isAvailable()) {
      release(cell);
    }
  }

  private void release(Cell cell) {
    if (cell.free) {
      throw new IllegalStateException("register " + cell.tag.number() + " is freed twice");
    }
    cell.unlink();
    cell.free = true;
    free.get(cell.pool).addLast(cell);
  }

  private int poolOf(Home home) {
    return home.isFloat ? free.size() - 1 : 0;
  }
}
