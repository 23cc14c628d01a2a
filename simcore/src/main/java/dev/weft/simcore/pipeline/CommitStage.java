package dev.weft.simcore.pipeline;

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
  private final RollCall rollCall;
  private final Census census;
  private final @Nullable ThreadContext only;
  private final @Nullable Escort escort;
  private final StoreGate storeGate;
  private final Retirement retirement;
  private final SerialUnit serialUnit;
  private final Tracer tracer;
  private final int width;
  private final boolean rotates;
  private final int threads;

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
    rollCall = core.rollCall;
    census = core.census;
    escort = core.escort;
    tracer = core.tracer;
    storeGate = new StoreGate(values, core, admission);
    retirement = new Retirement(core, loadStoreUnit, storeGate, squasher);
    serialUnit = new SerialUnit(core, squasher);
    width = values.number(CoreSettings.WIDTH);
    rotates = values.choice(CoreSettings.COMMIT_ORDER).equals("rotating");
    threads = core.threads.length;
  }

  void run() {
    if (only == null) {
      share();
    } else if (only.ifMayCommitIn(clock.now()) != 0) {
      beginCycle();
      serve(only);
      serveDeferred();
    }
  }

  private void beginCycle() {
    slots = width;
    storeGate.beginCycle();
  }

  private void share() {
    beginCycle();
    if (rotates) {
      arbiter.rotateTo((int) (clock.now() % threads));
    }
    for (long line = arbiter.lineUp(rollCall.mayCommit());
        line != 0;
        line = Arbiter.withoutFirst(line)) {
      serve(arbiter.firstOf(line));
    }
    serveDeferred();
  }

  private void serveDeferred() {
    if (!storeGate.deferred.isEmpty()) {
      serveAgain();
    }
  }

  private void serveAgain() {
    while (!storeGate.deferred.isEmpty()) {
      serve(storeGate.deferred.removeFirst());
    }
  }

  private void serve(ThreadContext thread) {
    thread.ledger.settle();
    int committed = commit(thread);
    if (committed == 0) {
      return;
    }
    long head = thread.window.head;
    slots -= committed;
    thread.rob.release(committed);
    if (thread.robBanks != null) {
      thread.robBanks.leave(thread, head - committed, head);
    }
    thread.ledger.spendOn(CycleUse.COMMITTED);
    if (only == null) {
      census.readyThreads |= thread.bit;
      if (!rotates) {
        arbiter.moveToBack(thread);
      }
    }
    wantsPause |= head >= thread.pauseAt || thread.isHeld();
    clock.progress();
  }

  private int commit(ThreadContext thread) {
    if (escort != null || tracer.isOn()) {
      return commitEach(thread, 0);
    }
    Window window = thread.window;
    long inRob = Unbranched.min(window.dispatched, thread.commitLimit) - window.head;
    int count = retirement.retireRun(thread, Math.min(slots, (int) inRob));
    boolean tookAll = count == slots && count > 0 && !thread.serialising;
    return tookAll || thread.ifMayCommitIn(clock.now()) == 0 ? count : commitEach(thread, count);
  }

  /** Commits one instruction at a time, after {@code already} others, and gives the total. */
  private int commitEach(ThreadContext thread, int already) {
    Window window = thread.window;
    int count = already;
    for (Uop uop = window.oldest;
        !window.isRobEmpty() && window.head != thread.commitLimit;
        uop = uop.younger) {
      if (thread.windows != null && !thread.windows.catchUp()) {
        wantsPause = true;
        clock.progress();
        break;
      }
      if (!clock.hasCome(uop.commitAt)) {
        if (uop.runsAlone() && uop.commitAt == Clock.NEVER) {
          serialUnit.tryStart(uop);
        }
        break;
      }
      if (count == slots) {
        stall(thread, CycleUse.COMMIT_WIDTH);
        break;
      }
      if (escort != null && !uop.runsAlone() && !escort.interlocks.mayCommit(uop)) {
        break;
      }
      if (uop.isStore() && !storeGate.tryAdmit(uop)) {
        stall(thread, CycleUse.WRITE_BUFFER);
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
        retirement.retire(thread, uop);
      }
    }
    return count;
  }

  /** Unless a second turn commits something, the cycle counts as the first turn went. */
  private void stall(ThreadContext thread, CycleUse cause) {
    if (!thread.ledger.isSpent()) {
      thread.ledger.spendOn(cause);
      census.readyThreads |= thread.bit;
    }
  }
}
