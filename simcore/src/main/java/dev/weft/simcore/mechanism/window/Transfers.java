package dev.weft.simcore.mechanism.window;

import dev.weft.simcore.pipeline.CoreAccess;
import dev.weft.simcore.pipeline.CoreSettings;
import dev.weft.simcore.pipeline.Resource;
import dev.weft.simcore.pipeline.SpareAccesses;
import dev.weft.simcore.pipeline.Statistics;
import dev.weft.simcore.pipeline.Uop;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/**
 * The spills and fills that renaming has asked for, which move real values between registers and
 * their homes through the data cache. They start in order, and finish even if a squash makes them
 * needless.
 */
final class Transfers {
  private final CoreAccess core;
  private final Shape shape;
  private final Consumer<Cell> onDone;
  private final ArrayDeque<Transfer> queued = new ArrayDeque<>();
  private final ArrayDeque<Transfer> operations = new ArrayDeque<>();
  private final List<Transfer> filling = new ArrayList<>();

  /** The operations that still hold a ROB entry and a load/store queue entry. */
  private final List<Transfer> unretired = new ArrayList<>();

  private final Set<Home> delayed = new LinkedHashSet<>();
  private final Statistics.Counter spills;
  private final Statistics.Counter fills;
  private final Statistics.Counter cacheWrites;
  private int inserted;
  private int dispatchSlots;

  /** How a transfer reaches the cache. */
  enum Route {
    /** At once and at no cost. */
    IDEAL,
    /** Through a queue of its own, on a memory unit that instructions have left idle. */
    QUEUE,
    /** As a load or store would, with entries in the ROB and both queues. */
    OPERATION
  }

  /**
   * The routes and sizes.
   *
   * @param inserts what the queue takes in a cycle
   * @param ordersFills whether a fill that is an operation waits for the addresses of older stores
   * @param delayEntries the spills that are held back from the cache, in case they are overwritten
   */
  record Shape(
      Route spills, Route fills, int entries, int inserts, boolean ordersFills, int delayEntries) {
    static final Shape IDEAL = new Shape(Route.IDEAL, Route.IDEAL, 0, 0, false, 0);
  }

  private static final class Transfer {
    private final Cell cell;
    private final Home home;
    private final boolean isFill;
    private final int thread;

    /** The instruction that it stands before. */
    private long sequence;

    private long doneAt = Long.MAX_VALUE;

    Transfer(Cell cell, boolean isFill, int thread, long sequence) {
      this.cell = cell;
      home = cell.home;
      this.isFill = isFill;
      this.thread = thread;
      this.sequence = sequence;
    }
  }

  Transfers(CoreAccess core, Shape shape, Consumer<Cell> onDone) {
    this.core = core;
    this.shape = shape;
    this.onDone = onDone;
    spills = core.statistics().counter("spills");
    fills = core.statistics().counter("fills");
    cacheWrites = core.statistics().counter("spillsWritten");
  }

  /** Whether one can be started now, on behalf of the instruction that is being renamed. */
  boolean hasRoom(boolean isFill, Uop uop) {
    return switch (isFill ? shape.fills : shape.spills) {
      case IDEAL -> true;
      case QUEUE -> queued.size() < shape.entries && inserted < shape.inserts;
      case OPERATION -> hasEntries(uop, 1);
    };
  }

  /** Whether the operations leave an instruction a dispatch slot and its entries. */
  boolean leaveRoomFor(Uop uop) {
    return shape.fills != Route.OPERATION || hasEntries(uop, 0);
  }

  void dispatched() {
    dispatchSlots++;
  }

  void start(Cell cell, boolean isFill, int thread, long sequence) {
    Transfer transfer = new Transfer(cell, isFill, thread, sequence);
    Route route = isFill ? shape.fills : shape.spills;
    (isFill ? fills : spills).add(cell.home.thread);
    cell.transferring = true;
    core.progress();
    if (route == Route.IDEAL) {
      if (!isFill) {
        store(transfer, cell.tag.value());
      }
      finish(transfer);
      return;
    }
    if (isFill) {
      core.withhold(cell.tag);
    }
    if (route == Route.QUEUE) {
      queued.addLast(transfer);
      inserted++;
    } else {
      operations.addLast(transfer);
      unretired.add(transfer);
      dispatchSlots++;
    }
  }

  /** A newer value, or none, has made a delayed spill needless. */
  void cancelWrite(Home home) {
    if (!delayed.isEmpty()) {
      delayed.remove(home);
    }
  }

  void beginCycle() {
    inserted = 0;
    dispatchSlots = 0;
    if (core.freeze().isOn()) {
      return;
    }
    for (int index = 0; index < filling.size(); index++) {
      if (core.reached(filling.get(index).doneAt)) {
        Transfer fill = filling.remove(index--);
        core.wake(fill.cell.tag);
        fill.cell.tag.setValue(fill.home.stored);
        core.registerWatcher().filled(fill.cell.tag, fill.home.thread);
        finish(fill);
      }
    }
    while (!operations.isEmpty()
        && !awaitsStore(operations.getFirst())
        && tryTakeWhatItNeeds(operations.getFirst())) {
      issue(operations.removeFirst());
    }
    for (int index = 0; index < unretired.size(); index++) {
      Transfer operation = unretired.get(index);
      if (operation.doneAt <= core.now() && operation.sequence <= core.oldest(operation.thread)) {
        unretired.remove(index--);
        core.progress();
      }
    }
  }

  void endIssue() {
    while (!queued.isEmpty() && tryTakeWhatItNeeds(queued.getFirst())) {
      issue(queued.removeFirst());
    }
  }

  /** Operations that a squash leaves behind stand before whatever comes next. */
  void recovered(int thread, long sequence) {
    for (Transfer operation : unretired) {
      operation.sequence =
          operation.thread == thread ? Math.min(operation.sequence, sequence) : operation.sequence;
    }
  }

  /** An empty ROB always has room, or a small one could never take both. */
  private boolean hasEntries(Uop uop, int more) {
    int held = unretired.size() + more;
    boolean alone = uop.sequence() == core.oldest(uop.thread()) && unretired.isEmpty();
    return dispatchSlots < core.settings().number(CoreSettings.WIDTH)
        && (alone
            || core.roomBefore(uop, Resource.ROB) > held
                && core.roomBefore(uop, Resource.ISSUE_QUEUE) > operations.size() + more
                && core.roomBefore(uop, Resource.LOAD_STORE_QUEUE)
                    >= held + (uop.isLoadOrStore() ? 1 : 0));
  }

  /** A spill that the delay queue has room for does not go to the cache yet. */
  private boolean tryTakeWhatItNeeds(Transfer transfer) {
    SpareAccesses cache = core.spareAccesses();
    if (transfer.isFill) {
      return cache.tryTakeUnit();
    }
    if (!core.registerWatcher().canSpill(transfer.cell.tag)) {
      core.progress(); // The ports are others in the next cycle.
      return false;
    }
    return delayed.size() < shape.delayEntries || cache.canWrite() && cache.tryTakeUnit();
  }

  private boolean awaitsStore(Transfer operation) {
    return shape.ordersFills
        && operation.isFill
        && core.hasUnresolvedStoreBefore(operation.thread, operation.sequence);
  }

  private void issue(Transfer transfer) {
    Home home = transfer.home;
    core.progress();
    if (transfer.isFill) {
      long arrival =
          delayed.contains(home)
              ? core.spareAccesses().readBuffered()
              : core.spareAccesses().read(home.thread, home.address);
      transfer.doneAt = core.registerWatcher().bookFill(transfer.cell.tag, arrival);
      filling.add(transfer);
      return;
    }
    transfer.doneAt = core.now();
    delayed.add(home);
    if (delayed.size() > shape.delayEntries) {
      Home oldest = delayed.iterator().next();
      delayed.remove(oldest);
      core.spareAccesses().write(oldest.thread, oldest.address);
      cacheWrites.add(oldest.thread);
    }
    store(transfer, core.registerWatcher().spill(transfer.cell.tag, home.thread));
    finish(transfer);
  }

  private static void store(Transfer spill, long value) {
    if (!spill.cell.doomed) {
      spill.home.stored = value;
      spill.home.spilled = true;
    }
  }

  private void finish(Transfer transfer) {
    transfer.cell.dirty = false;
    transfer.cell.transferring = false;
    onDone.accept(transfer.cell);
  }
}
