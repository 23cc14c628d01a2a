package dev.weft.simcore.pipeline;

import dev.weft.simcore.cache.Footprint;
import dev.weft.simcore.linux.GuestProcess;
import dev.weft.simcore.setting.Values;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An out-of-order SMT core that executes with real values, down wrong paths too, and checks every
 * commit against each thread's functional model.
 */
public final class Core {
  /** Raised whenever a change to the core alters an existing counter. */
  public static final int MODEL_VERSION = 2;

  private static final int MOST_STEPS = 1 << 14;

  final Structures structures;

  private final Clock clock;
  private final ThreadContext[] threads;
  private final LoadStoreUnit loadStoreUnit;
  private final LoadWatch loadWatch;
  private final @Nullable Escort escort;
  private final Squasher squasher;
  private final WritebackStage writeback;
  private final CommitStage commit;
  private final IssueStage issue;
  private final DispatchStage dispatch;
  private final FetchStage fetch;
  private final EpochTimer epochs;
  private final Watchdog watchdog;
  private final Census census;

  /** Neither of the timers has anything to do before this cycle. */
  private long nextTimerAt;

  /**
   * A core with cold caches that runs one thread on each of {@code processes}, from where they
   * stand.
   */
  public Core(Seams seams, List<GuestProcess> processes) {
    if (processes.size() != seams.capacity().threads()) {
      throw new IllegalArgumentException("the seams were made for another number of threads");
    }
    Values values = seams.capacity().settings();
    structures = new Structures(seams, processes);
    escort = structures.escort;
    clock = structures.clock;
    threads = structures.threads;
    loadStoreUnit = new LoadStoreUnit(values, structures);
    squasher = new Squasher(values, structures, loadStoreUnit);
    loadWatch = structures.loadWatch;
    if (seams.fetchGate() != null) {
      loadWatch.inform(seams.fetchGate().apply(new FetchBrake(threads, squasher)));
    }
    writeback = new WritebackStage(structures, loadStoreUnit, squasher);
    commit = new CommitStage(values, structures, loadStoreUnit, squasher, seams.storeAdmission());
    issue = new IssueStage(structures, loadStoreUnit);
    dispatch = new DispatchStage(values, structures);
    fetch = new FetchStage(values, structures, seams.fetchOrder());
    epochs = new EpochTimer(structures, seams);
    watchdog = new Watchdog(structures);
    census = structures.census;
    Arrays.stream(threads).forEach(squasher::restart);
    HostHeap.packFirstCore();
  }

  /**
   * Runs each thread functionally for its count of instructions, warming caches and predictors.
   * Only before the first cycle.
   *
   * @throws java.util.concurrent.CancellationException soon after {@code cancelled} turns true
   */
  public void warm(long[] instructions, BooleanSupplier cancelled) {
    if (clock.now() > 0) {
      throw new IllegalStateException("the core has already run");
    }
    new FunctionalWarmer(structures, cancelled).warm(instructions);
    Arrays.stream(threads).forEach(squasher::restart);
  }

  /**
   * Runs one cycle. If nothing happened in it, also counts the identical cycles that follow, though
   * not past {@code limit}.
   *
   * @throws GuestFault if a program does something that it may not
   * @throws SimulationFailure if the commit check fails or a thread is stuck
   */
  public void advance(long limit) {
    Escort parts = escort;
    boolean frozen = parts != null && structures.access.freeze().beginCycle();
    if (frozen) {
      structures.completions.postpone(clock.now());
      issue.postpone();
    }
    loadStoreUnit.beginCycle();
    if (parts != null) {
      structures.completions.beginCycle();
    }
    writeback.run(clock.now());
    if (parts != null) {
      squasher.rollBackAsRequested();
      parts.monitors.beginCycle();
    }
    if (loadWatch.isOn()) {
      loadWatch.run();
    }
    if (clock.now() < nextTimerAt || runTimers()) {
      commit.run();
      if (!frozen) {
        issue.run();
        if (parts != null) {
          parts.monitors.endIssue();
        }
      }
      dispatch.run();
      fetch.run();
    }
    endCycle(parts, limit);
  }

  /**
   * Advances until a thread commits as far as it is held or is to pause, or until cycle {@code
   * limit}. Also returns every few milliseconds, so that the caller can give up.
   */
  public void run(long limit) {
    commit.wantsPause = false;
    int steps = MOST_STEPS;
    do {
      advance(limit);
    } while (!commit.wantsPause && clock.now() < limit && --steps > 0);
  }

  /**
   * Makes {@link #run} return after the cycle in which {@link #committed} reaches {@code count}.
   */
  public void pauseAt(int thread, long count) {
    threads[thread].pauseAt = count - threads[thread].elided;
  }

  /** The cycles run so far. */
  public long cycles() {
    return clock.now();
  }

  /** The instructions that the thread has committed on this core. */
  public long committed(int thread) {
    return threads[thread].committed();
  }

  /** Lets the thread commit until {@link #committed} is {@code count}, and no further. */
  public void holdAt(int thread, long count) {
    threads[thread].commitLimit = count - threads[thread].elided;
  }

  /**
   * Whether the thread has reached the count given to {@link #holdAt}, or the end of its program.
   */
  public boolean isHeld(int thread) {
    return threads[thread].isHeld();
  }

  /**
   * Drops the thread's work in flight and goes on with another program state. Caches and predictors
   * stay.
   */
  public void switchTo(int thread, GuestProcess process) {
    threads[thread].switchTo(process);
    squasher.restart(threads[thread]);
  }

  /** What the thread has in the caches and TLBs now. */
  public Footprint footprint(int thread) {
    return structures.memory.footprint(thread);
  }

  /** Takes the thread off the core for good. All that it held goes to the others. */
  public void remove(int thread) {
    ThreadContext context = threads[thread];
    squasher.squashFrom(context, context.window.head, context.hart.pc());
    context.fetchAt = Clock.NEVER;
    epochs.timeline.countShares(clock.now());
    context.left = true;
    context.journal.cancelRequest();
    structures.registers.threadLeft(thread);
    loadWatch.threadLeft(thread);
    epochs.threadLeft(thread);
  }

  /** The thread's counters since the first cycle. */
  public SortedMap<String, Long> counters(int thread) {
    SortedMap<String, Long> counters = new TreeMap<>();
    threads[thread].statistics.report(threads[thread], counters);
    threads[thread].ledger.report(counters);
    threads[thread].activity.report(threads[thread].memoryQueue, counters);
    threads[thread].intResults.report(RegisterClass.INT, counters);
    threads[thread].fpResults.report(RegisterClass.FP, counters);
    Optional.ofNullable(threads[thread].windows).ifPresent(windows -> windows.report(counters));
    census.report(threads[thread], counters);
    counters.put("occupancy.writeBuffer", structures.writeBuffer.entryCycles(thread, clock.now()));
    structures.memory.report(thread, counters);
    structures.access.statistics().report(thread, counters);
    return counters;
  }

  /** The counters that belong to no one thread, since the first cycle. */
  public SortedMap<String, Long> sharedCounters() {
    SortedMap<String, Long> counters = new TreeMap<>();
    census.report(counters);
    structures.access.statistics().reportShared(counters);
    Arrays.stream(threads)
        .flatMap(thread -> Stream.ofNullable(thread.robBanks))
        .distinct()
        .forEach(banks -> banks.report(counters));
    return counters;
  }

  /** Starts the timeline afresh, here. */
  public void restartTimeline() {
    epochs.timeline.restart(clock.now());
  }

  public List<Epoch> timeline() {
    return epochs.timeline.entries(clock.now());
  }

  /**
   * Follows the instructions that are fetched in {@code cycles} cycles from {@code firstCycle} on.
   */
  public void trace(long firstCycle, long cycles) {
    structures.tracer.watch(firstCycle, cycles);
  }

  /** Whether the traced cycles are over, and all that was fetched in them has left. */
  public boolean traceIsComplete() {
    return Arrays.stream(threads).allMatch(thread -> structures.tracer.isDoneWith(thread.window));
  }

  /** The instructions followed that have left the pipeline. */
  public List<Passage> passages() {
    return structures.tracer.passages();
  }

  /** Says whether the core may work in this cycle. */
  private boolean runTimers() {
    watchdog.run();
    if (epochs.letsCoreRun()) {
      nextTimerAt = Math.min(watchdog.nextLookAt(), epochs.endsAt());
      return true;
    }
    census.noteStopped();
    return false;
  }

  /** Tells the clock of the events that are always pending, which only an idle cycle needs. */
  private void awaitEvents() {
    clock.reached(structures.completions.wheel.nextOccupiedCycle());
    clock.reached(structures.writeBuffer.nextFinishAt());
    clock.reached(Math.min(watchdog.nextLookAt(), epochs.endsAt()));
    for (ThreadContext thread : threads) {
      thread.awaitOwnTimes();
    }
  }

  private void endCycle(@Nullable Escort parts, long limit) {
    if (parts != null) {
      parts.operands.endCycle();
    }
    if (clock.isIdle()) {
      endIdleCycles(limit);
    } else {
      census.endCycle(1);
      clock.pass(1);
    }
  }

  private void endIdleCycles(long limit) {
    awaitEvents();
    long cycles = clock.idleCycles(limit);
    census.endCycle(cycles);
    for (ThreadContext thread : threads) {
      thread.ledger.repeat(cycles - 1);
    }
    clock.pass(cycles);
    if (escort != null && cycles > 1) {
      structures.access.statistics().skipped(cycles - 1);
    }
  }
}
