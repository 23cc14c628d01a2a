package dev.weft.simcore.simulation;

import dev.weft.simcore.pipeline.Core;
import dev.weft.simcore.pipeline.Passage;
import dev.weft.simcore.pipeline.Seams;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/**
 * One life of a core: warmed functionally, filled in detail, then run over the threads' regions.
 */
final class Pass {
  /** The end of each warm-up runs in detail, so that measurement starts with a full pipeline. */
  private static final int FILL_INSTRUCTIONS = 500;

  private final Core core;
  private final RegionRun[] runs;
  private final StopRule rule;
  private final BooleanSupplier cancelled;
  private final boolean[] left;
  private List<Snapshot> windowStart = List.of();
  private Map<String, Long> sharedAtStart = Map.of();
  private TraceWindow trace = TraceWindow.NONE;
  private int finished;

  Pass(Seams seams, List<ThreadWork> works, StopRule rule, BooleanSupplier cancelled) {
    this.rule = rule;
    this.cancelled = cancelled;
    Core cold = new Core(seams, works.stream().map(ThreadWork::start).toList());
    cold.warm(works.stream().mapToLong(work -> work.warmup() - fill(work)).toArray(), cancelled);
    core = cold;
    runs = new RegionRun[works.size()];
    Arrays.setAll(
        runs, thread -> new RegionRun(cold, thread, works.get(thread), fill(works.get(thread))));
    left = new boolean[runs.length];
  }

  /** Runs for a number of cycles, whatever the threads have finished. */
  void runFor(long cycles) {
    run(cycles, () -> false);
  }

  /** Runs no further than it takes to complete a trace. */
  List<Passage> trace(TraceWindow traced) {
    trace = traced;
    run(Long.MAX_VALUE, () -> ruleIsMet() || core.traceIsComplete());
    return core.passages();
  }

  /** Runs until the stop rule is met. */
  SimulationResult measure(TraceWindow traced) {
    trace = traced;
    run(Long.MAX_VALUE, this::ruleIsMet);
    List<ThreadResult> threads = new ArrayList<>();
    SortedMap<String, Long> total = new TreeMap<>();
    for (int thread = 0; thread < runs.length; thread++) {
      threads.add(runs[thread].result(windowStart.get(thread)));
      Snapshot window = Snapshot.of(core, thread).since(windowStart.get(thread));
      total.merge("committed", window.committed(), Long::sum);
      // How a thread spends its cycles is not an event of the core, so it is not added up.
      window
          .counters()
          .forEach(
              (name, count) -> {
                if (!name.matches("(stall|cycles)\\..*|commitCycles")) {
                  total.merge(name, count, Long::sum);
                }
              });
    }
    core.sharedCounters()
        .forEach((name, count) -> total.put(name, count - sharedAtStart.getOrDefault(name, 0L)));
    return new SimulationResult(
        core.cycles() - windowStart.get(0).cycle(),
        List.copyOf(threads),
        total,
        core.timeline(),
        core.passages());
  }

  private boolean ruleIsMet() {
    return finished >= (rule == StopRule.FIRST ? 1 : runs.length);
  }

  private void run(long lastCycle, BooleanSupplier done) {
    attendToHeldThreads();
    while (!done.getAsBoolean() && core.cycles() < lastCycle) {
      if (cancelled.getAsBoolean()) {
        throw new CancellationException("the simulation was cancelled");
      }
      if (runs.length == 1) {
        runs[0].pauseAtNextMark();
      }
      core.run(lastCycle);
      if (runs.length == 1) {
        runs[0].recordMarks();
      }
      attendToHeldThreads();
    }
  }

  private void attendToHeldThreads() {
    for (int thread = 0; thread < runs.length; thread++) {
      if (core.isHeld(thread) && !left[thread]) {
        attendTo(thread);
      }
    }
  }

  private void attendTo(int thread) {
    RegionRun run = runs[thread];
    if (!run.hasEntered()) {
      if (windowStart.isEmpty()) {
        windowStart =
            IntStream.range(0, runs.length).mapToObj(each -> Snapshot.of(core, each)).toList();
        sharedAtStart = core.sharedCounters();
        core.restartTimeline();
        if (trace.cycles() > 0) {
          core.trace(core.cycles() + trace.start(), trace.cycles());
        }
      }
      run.enter(rule == StopRule.ALL);
      return;
    }
    if (!run.hasFinished()) {
      run.finish();
      finished++;
    }
    if (rule == StopRule.ALL) {
      run.loop();
    } else if (rule == StopRule.LAST) {
      core.remove(thread);
      left[thread] = true;
    }
  }

  private static long fill(ThreadWork work) {
    return Math.min(work.warmup(), FILL_INSTRUCTIONS);
  }
}
