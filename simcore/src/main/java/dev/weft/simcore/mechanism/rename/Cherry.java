package dev.weft.simcore.mechanism.rename;

import dev.weft.simcore.mechanism.Mechanism;
import dev.weft.simcore.mechanism.Slot;
import dev.weft.simcore.pipeline.CoreAccess;
import dev.weft.simcore.pipeline.RegisterClass;
import dev.weft.simcore.pipeline.Statistics;
import dev.weft.simcore.pipeline.Tag;
import dev.weft.simcore.pipeline.Uop;
import dev.weft.simcore.power.Floorplan;
import dev.weft.simcore.power.RegisterFile;
import dev.weft.simcore.setting.Values;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * The register half of Cherry, as Ergin, Balkan, Ponomarev and Ghose simulate it in "Increasing
 * Processor Performance Through Early Register Release". A register is recycled once it is written
 * and read, and its redefiner is past the point of no return.
 */
public final class Cherry extends CheckpointedRenamer<Cherry.Result> {
  public static final Mechanism MECHANISM =
      new Mechanism(
          "cherry-registers",
          Slot.RENAMER,
          1,
          List.of("008"),
          "Recycles a register whose readers have issued once no branch or store can squash its next writer. A fault rolls back to a periodic checkpoint.",
          List.of(Checkpoints.PERIOD, Checkpoints.FAULT_PERIOD),
          new Mechanism.Example(
              "swb-4wide", Map.of("registers.eachRename", 16), "cherry-registers", "merged-file"),
          (seams, parameters, capacity) -> {
            requireReadAtIssue(capacity, "cherry-registers");
            Checkpoints.requireRoom(capacity);
            return seams.withRenamer(core -> new Cherry(core, parameters));
          },
          (plan, parameters) -> cost(plan));

  /** A count of pending readers, and whether it is written and superseded. */
  private static final int STATUS_BITS = 4 + 2;

  private static final long NOBODY = -1;

  private final Speculation speculation;

  /** For each thread, the youngest instruction whose old register has been recycled. */
  private final long[] lastRecycler;

  /** For each thread, whether a register had to be left alone for the sake of a checkpoint. */
  private final boolean[] paused;

  private final Statistics.Counter recycled;

  static final class Result extends Value {
    /** Its redefiner, once that is past the point of no return. */
    private long supersededBy = NOBODY;

    private Result(int number) {
      super(number);
    }

    @Override
    void reset() {
      supersededBy = NOBODY;
    }
  }

  private Cherry(CoreAccess core, Values parameters) {
    super(core, Result::new, parameters);
    speculation = new Speculation(core, this::pastNoReturn);
    lastRecycler = new long[core.threads()];
    Arrays.fill(lastRecycler, NOBODY);
    paused = new boolean[core.threads()];
    recycled = core.statistics().counter("earlyReleases");
  }

  @Override
  public void beginCycle() {
    super.beginCycle();
    for (int thread = 0; thread < paused.length; thread++) {
      if (paused[thread] && mayRecycle(thread)) {
        paused[thread] = false;
        for (long at = core.oldest(thread); at < core.renamedEnd(thread); at++) {
          tryRecycle(values.of(core.at(thread, at).replaced()));
        }
        core.progress();
      }
    }
  }

  @Override
  public void dispatched(Uop uop) {
    if (!speculation.isSpeculating(uop.thread())) {
      pastNoReturn(uop);
    }
    speculation.renamed(uop);
  }

  @Override
  public boolean followsWriteback(Uop uop) {
    return true;
  }

  @Override
  public void writtenBack(Uop uop) {
    super.writtenBack(uop);
    tryRecycle(values.of(uop.destination()));
    speculation.writtenBack(uop);
  }

  @Override
  void fullyRead(Result value) {
    tryRecycle(value);
  }

  @Override
  public void squashed(Uop uop) {
    speculation.squashed(uop);
    values.of(uop.replaced()).supersededBy = NOBODY;
  }

  @Override
  public void recovered(int thread, long sequence) {
    super.recovered(thread, sequence);
    lastRecycler[thread] = sequence == core.oldest(thread) ? NOBODY : lastRecycler[thread];
  }

  @Override
  public long firstFlushable(int thread, long sequence) {
    return Math.max(sequence, lastRecycler[thread] + 1);
  }

  @Override
  long lastToAwait(int thread) {
    return lastRecycler[thread];
  }

  private void pastNoReturn(Uop uop) {
    if (uop.replaced() != Tag.ZERO) {
      values.of(uop.replaced()).supersededBy = uop.sequence();
      tryRecycle(values.of(uop.replaced()));
    }
  }

  private void tryRecycle(Result value) {
    if (value.supersededBy == NOBODY
        || !value.written
        || value.unread > 0
        || value.register == null) {
      return;
    }
    if (mayRecycle(value.thread)) {
      release(value);
      lastRecycler[value.thread] = Math.max(lastRecycler[value.thread], value.supersededBy);
      recycled.add(value.thread);
    } else {
      paused[value.thread] = true;
    }
  }

  private boolean mayRecycle(int thread) {
    Checkpoints guard = Objects.requireNonNull(checkpoints);
    return !guard.isPending(thread) && !guard.isReplaying(thread);
  }

  private static void cost(Floorplan plan) {
    Checkpoints.cost(plan);
    for (RegisterClass each : RegisterClass.BOTH) {
      RegisterFile file = new RegisterFile(plan.design(), each);
      plan.add("registerStatus", file.status(file.entries(), STATUS_BITS));
    }
  }
}
