package dev.weft.simcore.mechanism.file;

import dev.weft.simcore.pipeline.CoreAccess;
import dev.weft.simcore.pipeline.Statistics;
import dev.weft.simcore.pipeline.Uop;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The entries that compete by age for a column's select without being candidates of the core's.
 *
 * <p>A relay waits for a second operand on an instruction's behalf, and wakes it for the next
 * cycle: these are RingScalar's first parts, and RingBOOM's dummy micro-operations. A misled
 * consumer was woken by an instruction that then lost an arbitration, and wastes its turn.
 */
final class Rivals {
  private final CoreAccess core;
  private final Column[] columns;
  private final ColumnEntries entries;
  private final Replay replay;
  private final int relaysPerCycle;
  private final Statistics.Counter relays;
  private int crossings;

  // A bit for each column that may have a ready relay or a misled consumer, now and in the next
  // cycle.
  private int contested;
  private int contestedNext;

  /** One column's. */
  private static final class Column {
    /** The first of the instructions whose relays are in it, which leads to the others. */
    private @Nullable RingEntry oldestRelay;

    // A consumer that a loser has woken by mistake, and the cycle for which it has.
    private @Nullable Uop misled;
    private long misledAt = -1;

    void add(RingEntry entry) {
      entry.nextRelay = null;
      entry.relayWaits = true;
      link(before(null), entry);
    }

    void remove(RingEntry entry) {
      link(before(entry), entry.nextRelay);
      entry.relayWaits = false;
    }

    private @Nullable RingEntry before(@Nullable RingEntry entry) {
      RingEntry before = null;
      for (RingEntry each = oldestRelay; each != entry && each != null; each = each.nextRelay) {
        before = each;
      }
      return before;
    }

    private void link(@Nullable RingEntry before, @Nullable RingEntry after) {
      if (before == null) {
        oldestRelay = after;
      } else {
        before.nextRelay = after;
      }
    }
  }

  Rivals(CoreAccess core, ColumnEntries entries, Replay replay, RingDesign design) {
    this.core = core;
    this.entries = entries;
    columns = Stream.generate(Column::new).limit(design.columns()).toArray(Column[]::new);

    this.replay = replay;

    relaysPerCycle = design.layout().relaysPerCycle();
    relays = core.statistics().counter("relays");
  }

  void beginCycle() {
    crossings = 0;
    contested |= contestedNext;
    contestedNext = 0;
  }

  void addRelay(RingEntry entry) {
    core.withhold(entry.signal);
    entry.awaitedOnRight = entry.signal;
    rivalsIn(entry.relayColumn).add(entry);
    if (entry.right.isPending(core.now() + 1)) {
      entry.right.awaitedIn |= entry.relayColumn;
    } else {
      contested |= entry.relayColumn;
    }
  }

  void addMisled(Uop consumer, int column) {
    rivalsIn(column).misled = consumer;
    rivalsIn(column).misledAt = core.now() + 1;
    contestedNext |= column;
  }

  void produced(RingRegister register) {
    contested |= register.awaitedIn;
    register.awaitedIn = 0;
  }

  /** In the next cycle. */
  void willBeProduced(RingRegister register) {
    contestedNext |= register.awaitedIn;
    register.awaitedIn = 0;
  }

  /** Selects a column's oldest rival, if it is older than {@code age}, and says whether. */
  boolean select(int column, long age) {
    if ((contested & column) == 0) {
      return false;
    }
    boolean selected = selectOldest(rivalsIn(column), age);
    if (rivalsIn(column).misledAt != core.now() && firstReady(rivalsIn(column)) == null) {
      contested &= ~column;
    }
    return selected;
  }

  /** Lets the columns that have not selected, a bit for each, take a rival. */
  void selectIn(int idle) {
    for (int rest = idle & contested; rest != 0; rest &= rest - 1) {
      select(Integer.lowestOneBit(rest), Long.MAX_VALUE);
    }
  }

  void squashed(RingEntry entry) {
    if (entry.relayWaits) {
      rivalsIn(entry.relayColumn).remove(entry);
      entries.free(entry.relayColumn);
    }
  }

  private boolean selectOldest(Column column, long age) {
    Uop misled = column.misledAt == core.now() ? column.misled : null;
    long oldest = misled == null ? age : Math.min(age, misled.age());
    RingEntry ready = replay.isKilling() ? null : firstReady(column);
    if (ready != null && ready.uop.age() <= oldest) {
      fire(column, ready);
    } else if (misled != null && misled.age() < age) {
      replay.waste(misled.thread());
    } else {
      return false;
    }
    core.progress();
    return true;
  }

  private @Nullable RingEntry firstReady(Column column) {
    RingEntry entry = column.oldestRelay;
    while (entry != null && entry.right.isPending(core.now())) {
      entry = entry.nextRelay;
    }
    return entry;
  }

  /** A store's data goes to the store queue, and needs no crossbar. A loser blocks its column. */
  private void fire(Column column, RingEntry entry) {
    if (entry.uop.isStore() || ++crossings <= relaysPerCycle) {
      column.remove(entry);
      core.wakeForNextCycle(entry.signal);
      entries.free(entry.relayColumn);
      relays.add(entry.uop.thread());
    }
  }

  private Column rivalsIn(int column) {
    return columns[Integer.numberOfTrailingZeros(column)];
  }
}
