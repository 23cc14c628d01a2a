package dev.weft.simcore.pipeline;

import dev.weft.simcore.branch.BranchUnit;
import dev.weft.simcore.cache.WriteBuffer;
import dev.weft.simcore.setting.Values;

/**
 * Retires finished instructions in order. The thread that committed least recently goes first and
 * takes all the slots it can use. Rotating by the cycle number would not do: a busy memory bus
 * frees write-buffer entries at a fixed period, and so would hand every one of them to the same
 * thread.
 */
final class CommitStage {
  private final Clock clock;
  private final Arbiter arbiter;
  private final Renamer renamer;
  private final BranchUnit branches;
  private final WriteBuffer writeBuffer;
  private final LoadStoreUnit loadStoreUnit;
  private final Squasher squasher;
  private final SerialUnit serialUnit;
  private final Tracer tracer;
  private final int width;
  private final int storePorts;
  private int freeStorePorts;

  /** Set when a thread reaches a point that whoever runs the core is waiting for. */
  boolean wantsPause;

  CommitStage(Values values, Structures core, LoadStoreUnit loadStoreUnit, Squasher squasher) {
    clock = core.clock;
    arbiter = new Arbiter(core.threads);
    renamer = core.renamer;
    tracer = core.tracer;
    branches = core.branches;
    writeBuffer = core.writeBuffer;
    this.loadStoreUnit = loadStoreUnit;
    this.squasher = squasher;
    serialUnit = new SerialUnit(core, squasher);
    width = values.number(CoreSettings.WIDTH);
    storePorts = values.number(CoreSettings.STORE_PORTS);
  }

  void run() {
    int slots = width;
    freeStorePorts = storePorts;
    Arbiter.Seat last = arbiter.last();
    Arbiter.Seat next = arbiter.first();
    Arbiter.Seat seat;
    do {
      seat = next;
      next = seat.next;
      ThreadContext thread = seat.thread;
      int committed = commit(thread, slots);
      if (committed > 0) {
        slots -= committed;
        thread.rob.release(committed);
        thread.statistics.commitOutcome = CycleUse.COMMITTED.ordinal();
        arbiter.moveToBack(seat);
        wantsPause |= thread.window.head >= thread.pauseAt || thread.isHeld();
        clock.progress();
      }
    } while (seat != last);
  }

  private int commit(ThreadContext thread, int slots) {
    Window window = thread.window;
    int count = 0;
    for (Uop uop = window.at(window.head);
        !window.isRobEmpty() && window.head != thread.commitLimit;
        uop = uop.younger) {
      if (!clock.reached(uop.commitAt)) {
        if (uop.runsAlone() && uop.commitAt == Clock.NEVER) {
          serialUnit.tryStart(uop);
        }
        break;
      }
      if (count == slots) {
        thread.statistics.commitOutcome = CycleUse.COMMIT_WIDTH.ordinal();
        break;
      }
      if ((freeStorePorts == 0 || writeBuffer.isFull()) && uop.isStore()) {
        thread.statistics.commitOutcome = CycleUse.WRITE_BUFFER.ordinal();
        break;
      }
      if (tracer.isOn()) {
        tracer.left(uop, true);
      }
      count++;
      window.head++;
      if (uop.runsAlone()) {
        serialUnit.commit(uop);
      } else {
        retire(thread, uop);
      }
    }
    return count;
  }

  private void retire(ThreadContext thread, Uop uop) {
    boolean asFetched = CommitCheck.step(uop);
    renamer.commit(uop);
    if (uop.instruction.rd() != 0) {
      thread.registersOf(uop).count(-1);
    }
    if (uop.isControl()) {
      retireControl(thread.statistics, uop);
    } else if (uop.isLoad()) {
      thread.memoryQueue.loads.removeOldest(uop.access);
      thread.loads.release(1);
      thread.loadsAndStores.release(1);
      thread.statistics.loads++;
      thread.statistics.forwardedLoads += uop.access.forwardedFrom == Uop.NONE ? 0 : 1;
    } else if (uop.isStore()) {
      freeStorePorts--;
      loadStoreUnit.commitStore(uop);
      thread.statistics.stores++;
    }
    if (!asFetched) {
      squasher.restart(thread);
    }
  }

  private void retireControl(ThreadStatistics statistics, Uop uop) {
    branches.train(uop.instruction, uop.transfer.prediction, uop.transfer.nextPc);
    if (uop.instruction.isBranch()) {
      statistics.branches++;
    } else {
      statistics.jumps++;
    }
    statistics.mispredictions += uop.mispredicted ? 1 : 0;
  }
}
