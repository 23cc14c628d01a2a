package dev.weft.simcore.mechanism.window;

import dev.weft.simcore.frame.Frame;
import dev.weft.simcore.isa.Instruction;
import dev.weft.simcore.pipeline.Activation;
import dev.weft.simcore.pipeline.CoreAccess;
import dev.weft.simcore.pipeline.Statistics;
import dev.weft.simcore.pipeline.Tag;
import dev.weft.simcore.pipeline.Uop;
import org.jspecify.annotations.Nullable;

/**
 * The virtual context architecture: one physical file as a cache of memory-mapped registers
 * (Oehmke, "Virtualizing Register Context", chapters 3 and 8). A source that misses is filled, and
 * a register or a table entry is found by evicting a committed value that nothing in flight uses.
 */
final class Vca extends BackedRenamer {
  private final VcaDesign design;
  private final TaggedTable table;

  /** For each thread and vector of window deallocation, how often it has been cleared. */
  private final long[][] vectors;

  private final Statistics.Counter lookUps;
  private final Statistics.Counter deallocated;
  private final Statistics.Counter deadValues;
  private int portsUsed;

  /** A cycle in which nothing more is renamed. */
  private long lostCycle = -1;

  /** The instruction that has lost one, and so is dispatched alone. */
  private @Nullable Uop delayed;

  Vca(CoreAccess core, VcaDesign design) {
    super(
        core,
        new Homes(
            core.threads(),
            design.windows() ? Frame.WHOLE_WINDOW : 0,
            false,
            design.table().staggersThreads() ? design.table().sets() / core.threads() : 0),
        design.transfers());
    this.design = design;
    VcaDesign.Table shape = design.table();
    table = new TaggedTable(this, core.statistics(), shape.sets(), shape.ways(), shape.spaceIds());
    vectors = new long[core.threads()][design.deadWindows()];
    lookUps = core.statistics().counter("lookUps");
    deallocated = core.statistics().counter("deallocated");
    deadValues = core.statistics().counter("deadValues");
  }

  @Override
  public void beginCycle() {
    super.beginCycle();
    portsUsed = 0;
  }

  @Override
  boolean prepare(Uop uop) {
    if (core.now() == lostCycle) {
      core.progress();
      return false;
    }
    if (!hasPorts(uop)) {
      return false;
    }
    delayIf(
        delayed != uop && core.windowAfter(uop) != core.windowBefore(uop),
        VcaDesign.Delay.CHANGE_WINDOW);
    boolean ready = prepareOperands(uop);
    delayed = core.now() == lostCycle ? uop : delayed;
    return claimUnless(ready && core.now() != lostCycle, uop);
  }

  @Override
  boolean map(Home home, Uop uop) {
    TaggedTable.Outcome outcome = table.map(home, uop);
    delayIf(
        outcome == TaggedTable.Outcome.NEW || outcome == TaggedTable.Outcome.REPLACED,
        VcaDesign.Delay.NEW_ENTRY);
    delayIf(outcome == TaggedTable.Outcome.REPLACED, VcaDesign.Delay.REPLACE_ENTRY);
    return outcome != TaggedTable.Outcome.WAITING;
  }

  @Override
  @Nullable Cell victim(int pool, Uop uop) {
    Cell fallback = null;
    for (Cell cell = recency.fresher; cell != recency; cell = cell.fresher) {
      // The old value of the instruction's own destination may go, unless it reads it too.
      if (cell.isAvailable() && !(isWanted(cell.home) && isSourceOf(uop, cell.home))) {
        if (design.replacement().prefers(cell)) {
          return cell;
        }
        fallback = fallback == null ? cell : fallback;
      }
    }
    return fallback;
  }

  /** The hardware cannot know that a word of memory was never written. */
  @Override
  boolean needsFill(Home home) {
    return true;
  }

  @Override
  void startTransfer(Cell cell, boolean isFill, Uop uop) {
    super.startTransfer(cell, isFill, uop);
    delayIf(true, VcaDesign.Delay.TRANSFER);
  }

  @Override
  public void dispatched(Uop uop) {
    lostCycle = delayed == uop ? core.now() : lostCycle;
    delayed = null;
    lookUps.add(uop.thread(), newAddresses(uop, true));
  }

  @Override
  public void recovered(int thread, long sequence) {
    super.recovered(thread, sequence);
    if (delayed != null && delayed.thread() == thread && delayed.sequence() >= sequence) {
      delayed = null;
    }
  }

  @Override
  public void committed(Uop uop) {
    if (design.deadWindows() > 0) {
      deallocate(uop);
    }
    int dead = design.deadValues() ? core.lastReadsOf(uop) : 0;
    for (; dead != 0; dead &= dead - 1) {
      Home home = homeOf(uop, uop.instruction().source(Integer.numberOfTrailingZeros(dead)));
      deadValues.addIf(uop.thread(), home.committed != null);
      discard(home);
    }
  }

  /** Section 8.2. Calls that nest deeper than there are vectors only lose chances. */
  private void deallocate(Uop uop) {
    Activation before = core.windowBefore(uop);
    Activation after = core.windowAfter(uop);
    long[] own = vectors[uop.thread()];
    int vector = Math.max(before.depth(), after.depth()) % own.length;
    if (after == before) {
      if (uop.destination() != Tag.ZERO) {
        cellOf(uop.destination()).mark = own[vector] + 1;
      }
      return;
    }
    for (int slot = homes.first(before);
        after.depth() < before.depth() && slot < homes.end(before);
        slot++) {
      Home home = homes.at(uop.thread(), slot);
      if (home.committed != null && home.committed.mark == own[vector] + 1) {
        discard(home);
        deallocated.add(uop.thread());
      }
    }
    own[vector]++;
  }

  /** Equal addresses share a port, and a cycle's first instruction always has enough. */
  private boolean hasPorts(Uop uop) {
    int ports = design.table().ports();
    return ports == 0 || portsUsed == 0 || portsUsed + newAddresses(uop, false) <= ports;
  }

  private int newAddresses(Uop uop, boolean takesPorts) {
    Instruction instruction = uop.instruction();
    int count = 0;
    long names =
        (1L << instruction.rd()
                | 1L << instruction.rs1()
                | 1L << instruction.rs2()
                | 1L << instruction.rs3())
            & ~1L;
    for (; names != 0; names &= names - 1) {
      Home home = homeOf(uop, Long.numberOfTrailingZeros(names));
      count += home.lookedUpAt == core.now() ? 0 : 1;
      home.lookedUpAt = takesPorts ? core.now() : home.lookedUpAt;
    }
    portsUsed += takesPorts ? count : 0;
    return count;
  }

  private boolean isSourceOf(Uop uop, Home home) {
    int name = uop.rd();
    return name == 0 || homeOf(uop, name) != home || uop.instruction().reads(name);
  }

  private void delayIf(boolean happened, VcaDesign.Delay event) {
    if (happened && design.table().delays().contains(event)) {
      lostCycle = core.now();
      core.progress();
    }
  }
}
