package dev.weft.simcore.simulation;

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

  /** The program at the start of the region, once it has got there. */
  private @Nullable GuestProcess regionStart;

  private @Nullable Snapshot entered;
  private @Nullable Snapshot measured;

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
    regionStart = mayLoop ? work.start().copy() : null;
    holdAtRegionEnd();
  }

  void recordMarks() {
    if (entered != null) {
      marks.observe(core.committed(thread) - entered.committed(), core.cycles() - entered.cycle());
    }
  }

  void finish() {
    measured = Snapshot.of(core, thread).since(Objects.requireNonNull(entered));
  }

  void loop() {
    core.switchTo(thread, Objects.requireNonNull(regionStart).copy().hart());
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
