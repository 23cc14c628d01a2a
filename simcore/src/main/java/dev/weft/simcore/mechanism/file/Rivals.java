package dev.weft.simcore.mechanism.file;

import dev.weft.simcore.pipeline.CoreAccess;
import dev.weft.simcore.pipeline.Statistics;
import dev.weft.simcore.pipeline.Uop;
import java.util.ArrayList;
import java.util.List;

/**
 * The entries that compete by age for a column's select without being candidates of the core's.
 *
 * <p>A relay waits for a second operand on an instruction's behalf, and wakes it for the next
 * cycle: these are RingScalar's first parts, and RingBOOM's dummy micro-operations. A misled
 * consumer was woken by an instruction that then lost an arbitration, and wastes its turn.
 */
final class Rivals {
  private final CoreAccess core;
  private final RingColumn[] columns;
  private final Replay replay;
  private final int relaysPerCycle;
  private final Statistics.Counter relays;
  private final List<RingEntry> fired = new ArrayList<>();
  private int crossings;

  /** The least of the columns' {@link RingColumn#rivalsFrom}, or less. */
  private long anyFrom = Long.MAX_VALUE;

  Rivals(CoreAccess core, RingColumn[] columns, Replay replay, RingDesign design) {
    this.core = core;
    this.columns = columns;
    this.replay = replay;
    relaysPerCycle = design.layout().relaysPerCycle();
    relays = core.statistics().counter("relays");
  }

  void beginCycle() {
    while (!fired.isEmpty()) {
      core.wake(fired.remove(fired.size() - 1).signal);
    }
    crossings = 0;
  }

  void addRelay(RingEntry entry, RingColumn column) {
    core.withhold(entry.signal);
    entry.right.relayColumns |= 1 << column.number;
    column.relays.add(entry);
    lookFrom(column, entry.right.producedAt);
  }

  void addMisled(Uop consumer, RingColumn column) {
    column.misled = consumer;
    column.misledAt = core.now() + 1;
    lookFrom(column, column.misledAt);
  }

  void produced(RingRegister register) {
    for (; register.relayColumns != 0; register.relayColumns &= register.relayColumns - 1) {
      lookFrom(columns[Integer.numberOfTrailingZeros(register.relayColumns)], register.producedAt);
    }
  }

  /** Selects a column's oldest rival, if it is older than {@code age}, and says whether. */
  boolean select(RingColumn column, long age) {
    return column.rivalsFrom <= core.now() && selectOldest(column, age);
  }

  /** Lets the columns that have not selected, a bit for each, take a rival. */
  void selectIn(int idle) {
    if (anyFrom <= core.now()) {
      anyFrom = Long.MAX_VALUE;
      for (RingColumn column : columns) {
        if ((idle >>> column.number & 1) != 0) {
          select(column, Long.MAX_VALUE);
        }
        anyFrom = Math.min(anyFrom, column.rivalsFrom);
      }
    }
  }

  void squashed(RingEntry entry) {
    RingColumn column = entry.relayColumn;
    if (column != null && !fired.remove(entry) && column.relays.remove(entry)) {
      column.held--;
    }
  }

  private void lookFrom(RingColumn column, long cycle) {
    column.rivalsFrom = Math.min(column.rivalsFrom, cycle);
    anyFrom = Math.min(anyFrom, cycle);
  }

  private boolean selectOldest(RingColumn column, long age) {
    Uop misled = column.misledAt == core.now() ? column.misled : null;
    long oldest = misled == null ? age : Math.min(age, misled.age());
    if (!replay.isKilling() && selectRelay(column, oldest)) {
      core.progress();
      return true;
    }
    if (misled != null && misled.age() < age) {
      replay.waste(misled.thread());
      core.progress();
      return true;
    }
    return false;
  }

  private boolean selectRelay(RingColumn column, long age) {
    for (int index = 0; index < column.relays.size(); index++) {
      RingEntry entry = column.relays.get(index);
      if (!entry.right.isPending()) {
        return entry.uop.age() <= age && fire(column, index);
      }
    }
    noteNextRival(column);
    return false;
  }

  /** A store's data goes to the store queue, and needs no crossbar. A loser blocks its column. */
  private boolean fire(RingColumn column, int index) {
    Uop uop = column.relays.get(index).uop;
    if (uop.instruction().isStore() || ++crossings <= relaysPerCycle) {
      fired.add(column.relays.remove(index));
      column.held--;
      relays.add(uop.thread());
      noteNextRival(column);
    }
    return true;
  }

  private void noteNextRival(RingColumn column) {
    column.rivalsFrom = column.misledAt >= core.now() ? column.misledAt : Long.MAX_VALUE;
    for (int index = 0; index < column.relays.size(); index++) {
      column.rivalsFrom = Math.min(column.rivalsFrom, column.relays.get(index).right.producedAt);
    }
  }
}
