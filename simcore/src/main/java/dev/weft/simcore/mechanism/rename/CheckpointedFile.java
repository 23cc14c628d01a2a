package dev.weft.simcore.mechanism.rename;

import dev.weft.simcore.mechanism.Mechanism;
import dev.weft.simcore.mechanism.Slot;
import dev.weft.simcore.pipeline.CoreAccess;
import dev.weft.simcore.pipeline.Placement;
import dev.weft.simcore.pipeline.RegisterClass;
import dev.weft.simcore.pipeline.Statistics;
import dev.weft.simcore.pipeline.Uop;
import dev.weft.simcore.power.Floorplan;
import dev.weft.simcore.power.RegisterFile;
import dev.weft.simcore.power.Structure;
import dev.weft.simcore.setting.Setting;
import dev.weft.simcore.setting.Values;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Parks a committed value that has no waiting reader in its register's shadow cells, and reuses the
 * register before the next writer commits (Ergin, Balkan, Ponomarev and Ghose, "Increasing
 * Processor Performance Through Early Register Release"). A squash of that writer copies the value
 * back.
 *
 * <p>That works because whoever has the register by then is squashed too. So until the writer
 * commits, the register goes only to instructions of the same thread.
 */
public final class CheckpointedFile extends ValueRenamer<CheckpointedFile.Result> {
  private static final Setting COUNTER_BITS =
      Setting.count(
          "counterBits",
          2,
          1,
          16,
          "bits",
          "Size of a register's count of waiting readers. One that overflows is not released early.");

  public static final Mechanism AT_COMMIT =
      mechanism(
          "crf-commit-release",
          true,
          false,
          "Moves a value to shadow cells and frees its register as it commits, if it has been redefined and read by then.");
  public static final Mechanism AT_RENAME =
      mechanism(
          "crf-rename-release",
          false,
          true,
          "Moves a committed value that nothing waits for to shadow cells, and frees its register, as its next writer is renamed.");
  public static final Mechanism COMBINED =
      mechanism(
          "crf-combined",
          true,
          true,
          "Releases a register through its shadow cells at either chance: its value's commit, or the next writer's renaming.");

  /** Redefined, Committed, dont_deallocate and the count of redefiners. */
  private static final int FLAG_BITS = 3 + 2;

  private final boolean atCommit;
  private final boolean atRename;
  private final int mostReaders;

  /** By class and register: the value in its shadow cells, and those cells. */
  private final @Nullable Result[][] shadowed;

  private final long[][] shadows;

  /** By thread and class: the free registers whose shadow cells hold one of its values. */
  private final List<ArrayDeque<Register>> reserved = new ArrayList<>();

  private final Statistics.Counter releases;
  private final Statistics.Counter commitReleases;
  private final Statistics.Counter restores;
  private final Statistics.Counter overflows;

  static final class Result extends Value {
    private boolean overflowed;
    private @Nullable Register parkedIn;

    private Result(int number) {
      super(number);
    }

    @Override
    void reset() {
      overflowed = false;
    }
  }

  private CheckpointedFile(CoreAccess core, boolean atCommit, boolean atRename, int counterBits) {
    super(core, Result::new);
    this.atCommit = atCommit;
    this.atRename = atRename;
    mostReaders = (1 << counterBits) - 1;
    int registers = Math.max(pool(RegisterClass.INT).size(), pool(RegisterClass.FP).size());
    shadowed = new Result[RegisterClass.BOTH.size()][registers];
    shadows = new long[RegisterClass.BOTH.size()][registers];
    for (int list = 0; list < core.threads() * RegisterClass.BOTH.size(); list++) {
      reserved.add(new ArrayDeque<>());
    }
    Statistics statistics = core.statistics();
    releases = statistics.counter("earlyReleases");
    commitReleases = statistics.counter("earlyReleases.atCommit");
    restores = statistics.counter("restores");
    overflows = statistics.counter("counterOverflows");
  }

  @Override
  public boolean canRename(Uop uop) {
    return super.canRename(uop) || !reserved(uop.thread(), RegisterClass.of(uop.rd())).isEmpty();
  }

  @Override
  public boolean takesRegister(Uop uop) {
    return !releasesAtRename(uop, values.peek(uop.thread(), uop.rd()));
  }

  @Override
  void allocate(Uop uop, Result result, Result replaced) {
    if (releasesAtRename(uop, replaced)) {
      park(replaced);
    }
    Register own = reserved(result.thread, result.file).pollFirst();
    if (own == null) {
      super.allocate(uop, result, replaced);
    } else {
      pool(result.file).allocate(own, result.thread);
      result.moveTo(own);
    }
  }

  @Override
  public void dispatched(Uop uop) {
    for (int operand = 0; operand < Uop.OPERANDS; operand++) {
      Result source = values.of(uop.source(operand));
      if (source.unread > mostReaders && !source.overflowed) {
        source.overflowed = true;
        overflows.add(source.thread);
      }
    }
  }

  @Override
  void retire(Uop uop, Result result, Result replaced) {
    if (replaced.parkedIn == null) {
      release(replaced);
    } else {
      Register register = unpark(replaced);
      if (register.owner == Register.FREE) {
        pool(register.file).list(register);
      }
    }
    if (atCommit && result.redefined && isSpent(result)) {
      park(result);
      commitReleases.add(result.thread);
    }
  }

  @Override
  void discard(Result result, Result replaced) {
    release(result);
    if (replaced.parkedIn != null) {
      Register register = unpark(replaced);
      pool(register.file).occupy(register, replaced.thread);
      overwrite(register, shadows[register.file.ordinal()][register.number]);
      replaced.moveTo(register);
      restores.add(replaced.thread);
    }
  }

  @Override
  void free(Register register) {
    if (shadowed[register.file.ordinal()][register.number] == null) {
      super.free(register);
    } else {
      reserved(register.owner, register.file).addLast(register);
      pool(register.file).vacate(register);
    }
  }

  private boolean releasesAtRename(Uop uop, Result replaced) {
    return atRename
        && replaced.producer < core.oldest(replaced.thread)
        && isSpent(replaced)
        && !uop.instruction().reads(replaced.name);
  }

  private static boolean isSpent(Result value) {
    return value.unread == 0 && !value.overflowed;
  }

  private void park(Result value) {
    Register register = value.home();
    if (shadowed[register.file.ordinal()][register.number] != null) {
      throw new IllegalStateException("a live shadow would be overwritten");
    }
    shadowed[register.file.ordinal()][register.number] = value;
    shadows[register.file.ordinal()][register.number] = register.content;
    value.parkedIn = register;
    release(value);
    releases.add(value.thread);
  }

  /** Ends a value's claim on its shadow cells, and gives their register, now on no list. */
  private Register unpark(Result value) {
    Register register = Objects.requireNonNull(value.parkedIn);
    value.parkedIn = null;
    shadowed[register.file.ordinal()][register.number] = null;
    if (register.owner == Register.FREE) {
      reserved(value.thread, register.file).remove(register);
    }
    return register;
  }

  private ArrayDeque<Register> reserved(int thread, RegisterClass file) {
    return reserved.get(thread * RegisterClass.BOTH.size() + file.ordinal());
  }

  private static Mechanism mechanism(
      String id, boolean atCommit, boolean atRename, String summary) {
    return new Mechanism(
        id,
        Slot.RENAMER,
        1,
        List.of("008"),
        summary,
        List.of(COUNTER_BITS),
        new Mechanism.Example("swb-4wide", Map.of("registers.eachRename", 8), id, "merged-file"),
        (seams, parameters, capacity) -> {
          requireReadAtIssue(capacity, id);
          int bits = parameters.number(COUNTER_BITS);
          return seams.withRenamer(
              Placement.CHOSEN_REGISTER,
              core -> new CheckpointedFile(core, atCommit, atRename, bits));
        },
        CheckpointedFile::cost);
  }

  private static void cost(Floorplan plan, Values parameters) {
    for (RegisterClass each : RegisterClass.BOTH) {
      RegisterFile file = new RegisterFile(plan.design(), each);
      plan.add("shadowCells", file.shadows(file.entries()));
      plan.add(
          "registerStatus",
          file.status(file.entries(), FLAG_BITS + parameters.number(COUNTER_BITS)));
    }
    double copy = new RegisterFile(plan.design(), RegisterClass.INT).shadowCopy();
    plan.add("shadowCells", Structure.NONE.spending(copy, "earlyReleases", "restores"));
  }
}
