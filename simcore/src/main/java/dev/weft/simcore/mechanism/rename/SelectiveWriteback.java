package dev.weft.simcore.mechanism.rename;

import dev.weft.simcore.mechanism.Mechanism;
import dev.weft.simcore.mechanism.Slot;
import dev.weft.simcore.pipeline.CoreAccess;
import dev.weft.simcore.pipeline.RegisterClass;
import dev.weft.simcore.pipeline.Statistics;
import dev.weft.simcore.pipeline.Uop;
import dev.weft.simcore.power.Floorplan;
import dev.weft.simcore.power.RegisterFile;
import dev.weft.simcore.power.Structure;
import dev.weft.simcore.setting.Values;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Never writes a transient value to the register file, and frees its register at once (Balkan,
 * Ergin, Ponomarev and Ghose, "Selective Writeback: Improving Processor Performance and
 * Energy-Efficiency"). A value is transient if, by its writeback, it has been redefined with no
 * branch in between, and its one consumer, if any, has had it from the bypass.
 */
public final class SelectiveWriteback extends CheckpointedRenamer<SelectiveWriteback.Result> {
  public static final Mechanism IDEAL =
      new Mechanism(
          "swb-ideal",
          Slot.RENAMER,
          1,
          List.of("007"),
          "Drops a result that its only consumer has had from the bypass and that no branch can need. It has no way back after a fault, so it is an upper bound.",
          List.of(),
          example("swb-ideal"),
          (seams, parameters, capacity) -> {
            requireReadAtIssue(capacity, "swb-ideal");
            return seams.withRenamer(core -> new SelectiveWriteback(core, null));
          },
          (plan, parameters) -> cost(plan));
  public static final Mechanism CHECKPOINTED =
      new Mechanism(
          "swb-checkpointed",
          Slot.RENAMER,
          1,
          List.of("007"),
          "Selective writeback with periodic checkpoints in shadow cells and volatile cache lines, to which a fault rolls back.",
          List.of(Checkpoints.PERIOD, Checkpoints.FAULT_PERIOD),
          example("swb-checkpointed"),
          (seams, parameters, capacity) -> {
            requireReadAtIssue(capacity, "swb-checkpointed");
            Checkpoints.requireRoom(capacity);
            return seams.withRenamer(core -> new SelectiveWriteback(core, parameters));
          },
          (plan, parameters) -> {
            cost(plan);
            Checkpoints.cost(plan);
          });

  /** Renamed, No_Branches, a branch tag, Num_Cons and Cons_Issued (section 3.3). */
  private static final int STATUS_BITS = 1 + 1 + 4 + 2 + 1;

  /** For each thread, a number that changes wherever a squash can start. */
  private final long[] blocks;

  private final boolean loadsStartSquashes;
  private final Statistics.Counter oneConsumer;
  private final Statistics.Counter consumed;
  private final Statistics.Counter transients;
  private final Statistics.Counter[] dropped;
  private final Statistics.Counter[] fileWrites;

  static final class Result extends Value {
    private long block;
    private boolean noBranches;
    private boolean dropped;

    private Result(int number) {
      super(number);
    }

    @Override
    void reset() {
      dropped = false;
    }
  }

  private SelectiveWriteback(CoreAccess core, @Nullable Values parameters) {
    super(core, Result::new, parameters);
    blocks = new long[core.threads()];
    loadsStartSquashes = core.capacity().speculatesOnLoads();
    Statistics statistics = core.statistics();
    oneConsumer = statistics.counter("values.oneConsumer");
    consumed = statistics.counter("values.consumed");
    transients = statistics.counter("values.transient");
    dropped = statistics.counters("dropped");
    fileWrites = statistics.counters("fileWrites");
  }

  /** A branch squashes what follows it, and a load that ran too early is squashed itself. */
  @Override
  public void rename(Uop uop) {
    blocks[uop.thread()] += loadsStartSquashes && uop.isLoad() ? 1 : 0;
    super.rename(uop);
    blocks[uop.thread()] += uop.isControl() ? 1 : 0;
  }

  @Override
  void allocate(Uop uop, Result result, Result replaced) {
    super.allocate(uop, result, replaced);
    result.block = blocks[result.thread];
    replaced.noBranches = replaced.block == result.block;
  }

  @Override
  void writeBack(Result result) {
    if (isTransient(result) && mayDrop(result)) {
      result.dropped = true;
      release(result);
      dropped[result.file.ordinal()].add(result.thread);
    } else {
      super.writeBack(result);
      fileWrites[result.file.ordinal()].add(result.thread);
    }
  }

  /** A dropped value leaves the retirement map alone, so its renamer frees the older register. */
  @Override
  void retire(Uop uop, Result result, Result replaced) {
    if (result.dropped && replaced.register != null) {
      result.moveTo(replaced.register);
      replaced.moveTo(null);
    } else {
      release(replaced);
    }
  }

  /** A flush must not come between a dropped value and its renamer. */
  @Override
  public long firstFlushable(int thread, long sequence) {
    long first = sequence;
    for (long at = sequence; at < core.renamedEnd(thread); at++) {
      Result replaced = values.of(core.at(thread, at).replaced());
      first = replaced.dropped && replaced.producer < first ? at + 1 : first;
    }
    return first;
  }

  @Override
  void store(Result value, long content) {
    value.dropped = false;
    super.store(value, content);
  }

  @Override
  long lastToAwait(int thread) {
    return core.renamedEnd(thread) - 1;
  }

  /** Tests the conditions in the order of the paper's figure 2, and counts those that pass each. */
  private boolean isTransient(Result result) {
    boolean passes = result.redefined && result.consumers <= 1;
    oneConsumer.addIf(result.thread, passes);
    passes &= result.unread == 0;
    consumed.addIf(result.thread, passes);
    passes &= result.noBranches;
    transients.addIf(result.thread, passes);
    return passes;
  }

  private boolean mayDrop(Result result) {
    return checkpoints == null
        || !checkpoints.isReplaying(result.thread)
            && !checkpoints.awaits(result.thread, result.producer);
  }

  private static void cost(Floorplan plan) {
    for (RegisterClass each : RegisterClass.BOTH) {
      RegisterFile file = new RegisterFile(plan.design(), each);
      double write = file.copies() * file.array().write();
      plan.add(file.name(), Structure.NONE.spending(-write, file.counter("dropped")));
      plan.add("registerStatus", file.status(file.entries(), STATUS_BITS));
    }
  }

  private static Mechanism.Example example(String id) {
    return new Mechanism.Example(
        "swb-4wide", Map.of("registers.eachRename", 16), id, "merged-file");
  }
}
