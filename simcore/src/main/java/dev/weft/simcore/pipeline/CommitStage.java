package dev.weft.simcore.pipeline;

import dev.weft.simcore.branch.BranchUnit;
import dev.weft.simcore.cache.WriteBuffer;
import dev.weft.simcore.isa.Instruction;
import dev.weft.simcore.isa.OpClass;
import dev.weft.simcore.setting.Values;

/**
 * Retires finished instructions in order. A different thread goes first each cycle and takes all
 * the slots it can use.
 */
final class CommitStage {
  private final Clock clock;
  private final ThreadContext[] threads;
  private final Renamer renamer;
  private final BranchUnit branches;
  private final WriteBuffer writeBuffer;
  private final LoadStoreUnit loadStoreUnit;
  private final Squasher squasher;
  private final SerialUnit serialUnit;
  private final int width;
  private final int storePorts;
  private int freeStorePorts;

  CommitStage(Values values, Structures core, LoadStoreUnit loadStoreUnit, Squasher squasher) {
    clock = core.clock;
    threads = core.threads;
    renamer = core.renamer;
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
    int turn = threads.length == 1 ? 0 : (int) (clock.now() % threads.length);
    for (int asked = 0; asked < threads.length; asked++) {
      ThreadContext thread = threads[turn];
      int committed = commit(thread, slots);
      if (committed > 0) {
        slots -= committed;
        thread.statistics.commitOutcome = CycleUse.COMMITTED.ordinal();
        clock.progress();
      }
      turn = turn + 1 == threads.length ? 0 : turn + 1;
    }
  }

  private int commit(ThreadContext thread, int slots) {
    Window window = thread.window;
    int count = 0;
    while (!window.isRobEmpty() && window.head != thread.commitLimit) {
      Uop uop = window.at(window.head);
      if (!clock.reached(uop.commitAt)) {
        if (thread.serialising && uop.runsAlone() && uop.commitAt == Clock.NEVER) {
          serialUnit.tryStart(uop);
        }
        break;
      }
      if (count == slots) {
        thread.statistics.commitOutcome = CycleUse.COMMIT_WIDTH.ordinal();
        break;
      }
      if (uop.instruction.opClass() == OpClass.STORE
          && (freeStorePorts == 0 || writeBuffer.isFull())) {
        thread.statistics.commitOutcome = CycleUse.WRITE_BUFFER.ordinal();
        break;
      }
      count++;
      window.head++;
      thread.rob.release(1);
      if (thread.serialising && uop.runsAlone()) {
        serialUnit.commit(uop);
      } else {
        retire(thread, uop);
      }
    }
    return count;
  }

  private void retire(ThreadContext thread, Uop uop) {
    boolean asFetched = CommitCheck.step(uop);
    Instruction instruction = uop.instruction;
    renamer.commit(uop);
    if (instruction.rd() != 0) {
      thread.registersOf(instruction.rd()).release(1);
    }
    if (uop.isControl) {
      retireControl(thread.statistics, uop);
    } else if (instruction.opClass() == OpClass.LOAD) {
      thread.memoryQueue.commitLoad();
      thread.loads.release(1);
      thread.loadsAndStores.release(1);
      thread.statistics.loads++;
      thread.statistics.forwardedLoads += uop.forwardedFrom == Uop.NONE ? 0 : 1;
    } else if (instruction.opClass() == OpClass.STORE) {
      freeStorePorts--;
      loadStoreUnit.commitStore(uop);
      thread.stores.release(1);
      thread.loadsAndStores.release(1);
      thread.statistics.stores++;
    }
    if (!asFetched) {
      squasher.restart(thread);
    }
  }

  private void retireControl(ThreadStatistics statistics, Uop uop) {
    branches.train(uop.instruction, uop.prediction, uop.nextPc);
    if (uop.instruction.opClass() == OpClass.BRANCH) {
      statistics.branches++;
    } else {
      statistics.jumps++;
    }
    statistics.mispredictions += uop.mispredicted ? 1 : 0;
  }
}
