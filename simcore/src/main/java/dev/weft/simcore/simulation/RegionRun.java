package dev.weft.simcore.simulation;

import dev.weft.simcore.cache.Footprint;
import dev.weft.simcore.linux.GuestProcess;
import dev.weft.simcore.pipeline.Core;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One thread's way through a run: filling the pipeline, its measured region, then any repeats of
 * that.
 */
final class RegionRun {
  private final Core core;
  private final int thread;
  private final ThreadWork work;
  private final MarkRecorder marks = new MarkRecorder();

  /** Kept from the start of the region, if it may be repeated. */
  private @Nullable Start regionStart;

  private @Nullable Snapshot entered;
  private @Nullable Snapshot measured;

  private record Start(GuestProcess process, Footprint cached) {}

  /** Takes over a thread that stands {@code fill} instructions before its region. */
  RegionRun(Core core, int thread, ThreadWork work, long fill) {
    this.core = core;
    this.thread = thread;
    this.work = work;
    core.holdAt(thread, fill);
  }

  boolean hasEntered() {
    return entered != null;
  }

  boolean hasFinished() {
    return measured != null;
  }

  void enter(boolean mayLoop) {
    if (work.start().hart().exited()) {
      throw new IllegalArgumentException(
          "the program of thread " + thread + " ends before its region starts");
    }
    entered = Snapshot.of(core, thread);
    regionStart = mayLoop ? new Start(work.start().copy(), core.footprint(thread)) : null;
    holdAtRegionEnd();
  }

  void pauseAtNextMark() {
    if (entered != null) {
      core.pauseAt(thread, entered.committed() + marks.next());
    }
  }

  void recordMarks() {
    if (entered != null) {
      marks.observe(core.committed(thread) - entered.committed(), core.cycles() - entered.cycle());
    }
  }

  void finish() {
    measured = Snapshot.of(core, thread).since(Objects.requireNonNull(entered));
  }

  /**
   * Starts the region again. What the last lap cached is dropped, or a thread that streams would
   * stop missing.
   */
  void loop() {
    Start start = Objects.requireNonNull(regionStart);
    start.cached().dropNewerLines();
    core.switchTo(thread, start.process().copy());
    holdAtRegionEnd();
  }

  /**
   * The result. A thread that never got to its region is measured from {@code windowStart}, with no
   * instructions.
   */
  ThreadResult result(Snapshot windowStart) {
    Snapshot span =
        measured != null
            ? measured
            : Snapshot.of(core, thread).since(entered != null ? entered : windowStart);
    long instructions = entered == null ? 0 : span.committed();
    return new ThreadResult(
        instructions,
        span.cycle(),
        hasFinished(),
        span.counters(),
        marks.finish(instructions, span.cycle()));
  }

  private void holdAtRegionEnd() {
    long committed = core.committed(thread);
    core.holdAt(thread, committed + Math.min(work.length(), Long.MAX_VALUE - committed));
  }
}
