package dev.weft.simcore.pipeline;

import dev.weft.simcore.branch.BranchUnit;
import dev.weft.simcore.setting.Values;
import org.jspecify.annotations.Nullable;

/**
 * Retires finished instructions in order. The first thread takes all the slots it can use. By
 * default that is the one that committed least recently, since rotating by the cycle number can
 * starve threads: a busy memory bus frees write-buffer entries at a fixed period, and so can hand
 * every one of them to the same thread.
 */
final class CommitStage {
  private final Clock clock;
  private final Arbiter arbiter;
  private final @Nullable ThreadContext only;
  private final Renamer renamer;
  private final @Nullable Escort escort;
  private final BranchUnit branches;
  private final StoreGate storeGate;
  private final LoadStoreUnit loadStoreUnit;
  private final Squasher squasher;
  private final SerialUnit serialUnit;
  private final Tracer tracer;
  private final int width;
  private final boolean rotates;

  /** The threads that get a second turn in this cycle. */
  private final ThreadContext[] deferred;

  private int slots;

  /** Set when a thread reaches a point that whoever runs the core is waiting for. */
  boolean wantsPause;

  CommitStage(
      Values values,
      Structures core,
      LoadStoreUnit loadStoreUnit,
      Squasher squasher,
      @Nullable StoreAdmission admission) {
    clock = core.clock;
    arbiter = new Arbiter(core.threads);
    only = arbiter.only();
    renamer = core.renamer;
    escort = core.escort;
    tracer = core.tracer;
    branches = core.branches;
    storeGate = new StoreGate(values, core, admission);
    this.loadStoreUnit = loadStoreUnit;
    this.squasher = squasher;
    serialUnit = new SerialUnit(core, squasher);
    width = values.number(CoreSettings.WIDTH);
    rotates = values.choice(CoreSettings.COMMIT_ORDER).equals("rotating");
    deferred = new ThreadContext[core.threads.length];
  }

  void run() {
    slots = width;
    storeGate.beginCycle();
    if (only == null) {
      share();
    } else if (ifMayHaveWork(only) != 0) {
      serve(only);
      if (only.statistics.is(Condition.STORE_DEFERRED)) {
        deferred[0] = only;
        serveAgain(1);
      }
    }
  }

  private void share() {
    if (rotates) {
      arbiter.rotateTo((int) (clock.now() % deferred.length));
    }
    int deferrals = 0;
    for (long waiting = withWork(); waiting != 0; waiting = Arbiter.rest(waiting)) {
      ThreadContext thread = arbiter.firstOf(waiting);
      serve(thread);
      if (thread.statistics.is(Condition.STORE_DEFERRED)) {
        deferred[deferrals++] = thread;
      }
    }
    if (deferrals > 0) {
      serveAgain(deferrals);
    }
  }

  /** The queue of those that may have something to do, which most have not in most cycles. */
  private long withWork() {
    long picked = 0;
    for (long waiting = arbiter.queue(); waiting != 0; waiting = Arbiter.rest(waiting)) {
      picked = Arbiter.append(picked, waiting, ifMayHaveWork(arbiter.firstOf(waiting)));
    }
    return picked;
  }

  private long ifMayHaveWork(ThreadContext thread) {
    return thread.serialising || thread.windows != null
        ? -1
        : clock.ifReached(thread.window.oldest.commitAt);
  }

  /** Unless the second turn commits something, the cycle counts as the first turn went. */
  private void serveAgain(int deferrals) {
    for (int index = 0; index < deferrals; index++) {
      ThreadStatistics statistics = deferred[index].statistics;
      int outcome = statistics.commitOutcome;
      if (!serve(deferred[index])) {
        statistics.commitOutcome = outcome;
      }
    }
  }

  private boolean serve(ThreadContext thread) {
    int committed = commit(thread);
    if (committed == 0) {
      return false;
    }
    long head = thread.window.head;
    slots -= committed;
    thread.rob.release(committed);
    if (thread.robBanks != null) {
      thread.robBanks.leave(thread, head - committed, head);
    }
    thread.statistics.commitOutcome = CycleUse.COMMITTED.ordinal();
    if (!rotates) {
      arbiter.moveToBack(thread);
    }
    wantsPause |= head >= thread.pauseAt || thread.isHeld();
    clock.progress();
    return true;
  }

  private int commit(ThreadContext thread) {
    Window window = thread.window;
    int count = 0;
    for (Uop uop = window.oldest;
        !window.isRobEmpty() && window.head != thread.commitLimit;
        uop = uop.younger) {
      if (thread.windows != null && !thread.windows.catchUp()) {
        wantsPause = true;
        clock.progress();
        break;
      }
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
      if (escort != null && !uop.runsAlone() && !escort.interlocks.mayCommit(uop)) {
        break;
      }
      if (uop.isStore() && !storeGate.tryAdmit(uop)) {
        thread.statistics.commitOutcome = CycleUse.WRITE_BUFFER.ordinal();
        break;
      }
      if (tracer.isOn()) {
        tracer.left(uop, true);
      }
      count++;
      window.removeOldest();
      if (uop.runsAlone()) {
        serialUnit.commit(uop);
      } else {
        retire(thread, uop);
      }
    }
    return count;
  }

  private void retire(ThreadContext thread, Uop uop) {
    if (escort != null && uop.isStore()) {
      thread.journal.record(uop);
    }
    boolean asFetched = thread.windows == null ? CommitCheck.step(uop) : thread.windows.commit(uop);
    if (escort == null) {
      renamer.commit(uop);
    } else {
      escort.commit(uop);
    }
    if (uop.isControl()) {
      retireControl(thread.statistics, uop);
    } else if (uop.isLoad()) {
      loadStoreUnit.commitLoad(uop);
      thread.statistics.loads++;
      thread.statistics.forwardedLoads += 1 + Unbranched.ifNegative(uop.access.forwardedFrom);
    } else if (uop.isStore()) {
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
