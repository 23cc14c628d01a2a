package dev.weft.simcore.mechanism.rename;

import dev.weft.simcore.mechanism.Mechanism;
import dev.weft.simcore.mechanism.Slot;
import dev.weft.simcore.pipeline.Capacity;
import dev.weft.simcore.pipeline.CoreAccess;
import dev.weft.simcore.pipeline.RegisterClass;
import dev.weft.simcore.pipeline.RegisterSettings;
import dev.weft.simcore.pipeline.RenameSettings;
import dev.weft.simcore.pipeline.Resource;
import dev.weft.simcore.pipeline.Statistics;
import dev.weft.simcore.pipeline.Tag;
import dev.weft.simcore.pipeline.Uop;
import dev.weft.simcore.power.Design;
import dev.weft.simcore.power.Floorplan;
import dev.weft.simcore.power.Ram;
import dev.weft.simcore.setting.Setting;
import java.util.List;
import java.util.Map;

/**
 * Frees a register when the last instruction to use it commits, which the renaming of its next
 * version reveals (Monreal, Viñals, González and Valero, "Hardware Schemes for Early Register
 * Release"). Nothing is kept for recovery. After a flush the name may have no register, which is
 * harmless: the right path writes it before reading it.
 */
public final class LastUse extends ValueRenamer<LastUse.Result> {
  private static final Setting REUSE =
      Setting.flag(
          "reuse",
          true,
          "Whether a next version that could free the old register at once takes it instead, even if none is free.");

  public static final Mechanism BASIC =
      mechanism(
          "last-use-basic",
          false,
          "Frees a register when its last use commits, if no unresolved branch lies between that and the next writer.");
  public static final Mechanism EXTENDED =
      mechanism(
          "last-use-extended",
          true,
          "Frees a register once its last use has committed and the branches before its next writer are confirmed.");

  /** The pending branches for which the paper's Release Queue has a level. */
  private static final int PAPER_LEVELS = 20;

  private final boolean extended;
  private final boolean reuses;
  private final Speculation speculation;

  /**
   * By instruction and operand, the last use that it displaced. They stand for the table's copies.
   */
  private final long[] displaced;

  private final Statistics.Counter releases;
  private final Statistics.Counter atLastUse;
  private final Statistics.Counter atConfirmation;
  private final Statistics.Counter reused;
  private final Statistics.Counter behindBranch;

  static final class Result extends Value {
    /** The youngest instruction that reads or writes it. */
    private long lastUse;

    /** Whether that instruction's commit is to free it. */
    private boolean marked;

    private Result(int number) {
      super(number);
    }

    @Override
    void reset() {
      lastUse = producer;
      marked = false;
    }
  }

  private LastUse(CoreAccess core, boolean extended, boolean reuses) {
    super(core, Result::new);
    this.extended = extended;
    this.reuses = reuses;
    speculation = new Speculation(core, extended ? this::confirmed : null);
    displaced = new long[core.uopIds() * Uop.OPERANDS];
    Statistics statistics = core.statistics();
    releases = statistics.counter("earlyReleases");
    atLastUse = statistics.counter("earlyReleases.atLastUse");
    atConfirmation = statistics.counter("earlyReleases.atConfirmation");
    reused = statistics.counter("reuses");
    behindBranch = statistics.counter(extended ? "deferredReleases" : "lostToBranches");
  }

  @Override
  public boolean takesRegister(Uop uop) {
    return !canReuse(uop, values.peek(uop.thread(), uop.rd()));
  }

  @Override
  void allocate(Uop uop, Result result, Result replaced) {
    if (canReuse(uop, replaced)) {
      result.moveTo(replaced.home());
      replaced.moveTo(null);
      pool(result.file).renew(result.home());
      releases.add(result.thread);
      reused.add(result.thread);
    } else {
      super.allocate(uop, result, replaced);
    }
  }

  @Override
  public void dispatched(Uop uop) {
    for (int operand = 0; operand < Uop.OPERANDS; operand++) {
      if (uop.source(operand) != Tag.ZERO) {
        Result source = values.of(uop.source(operand));
        displaced[uop.id() * Uop.OPERANDS + operand] = source.lastUse;
        source.lastUse = uop.sequence();
      }
    }
    if (uop.replaced() != Tag.ZERO) {
      Result replaced = values.of(uop.replaced());
      if (speculation.hasPendingFrom(uop.thread(), extended ? 0 : replaced.lastUse)) {
        behindBranch.add(uop.thread());
      } else {
        schedule(replaced);
      }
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
    speculation.writtenBack(uop);
  }

  @Override
  public void committed(Uop uop) {
    for (int operand = 0; operand < Uop.OPERANDS; operand++) {
      if (uop.source(operand) != uop.replaced()) {
        releaseIfMarked(uop, values.of(uop.source(operand)));
      }
    }
    releaseIfMarked(uop, values.of(uop.destination()));
  }

  @Override
  public void squashed(Uop uop) {
    speculation.squashed(uop);
    values.of(uop.replaced()).marked = false;
    for (int operand = Uop.OPERANDS - 1; operand >= 0; operand--) {
      if (uop.source(operand) != Tag.ZERO) {
        values.of(uop.source(operand)).lastUse = displaced[uop.id() * Uop.OPERANDS + operand];
      }
    }
  }

  private boolean canReuse(Uop uop, Result replaced) {
    return reuses
        && replaced.register != null
        && replaced.register.bank == bankFor(uop, replaced.file)
        && replaced.lastUse < core.oldest(uop.thread())
        && !speculation.isSpeculating(uop.thread())
        && !uop.instruction().reads(replaced.name);
  }

  /** A release has come out at the head of the Release Queue. */
  private void confirmed(Uop nextVersion) {
    if (nextVersion.replaced() != Tag.ZERO) {
      atConfirmation.addIf(nextVersion.thread(), schedule(values.of(nextVersion.replaced())));
    }
  }

  /** Frees the register now and says so, or has the last use free it. */
  private boolean schedule(Result value) {
    value.marked = value.lastUse >= core.oldest(value.thread);
    return !value.marked && releaseEarly(value);
  }

  private void releaseIfMarked(Uop uop, Result value) {
    if (value.marked && value.lastUse == uop.sequence()) {
      value.marked = false;
      atLastUse.addIf(value.thread, releaseEarly(value));
    }
  }

  private boolean releaseEarly(Result value) {
    boolean held = value.register != null;
    release(value);
    releases.addIf(value.thread, held);
    return held;
  }

  /** The bits of the extended scheme (section 4.4): operand ids, RwC and RwNS. */
  static int releaseQueueBits(int robEntries, int idBits, int registers, int levels) {
    int operands = robEntries * 3;
    return operands * idBits + (levels + 1) * operands + levels * registers;
  }

  private static Mechanism mechanism(String id, boolean extended, String summary) {
    return new Mechanism(
        id,
        Slot.RENAMER,
        1,
        List.of("009"),
        summary,
        List.of(REUSE),
        new Mechanism.Example("swb-4wide", Map.of("registers.eachRename", 8), id, "merged-file"),
        (seams, parameters, capacity) ->
            seams.withRenamer(core -> new LastUse(core, extended, parameters.flag(REUSE))),
        (plan, parameters) -> cost(plan, extended));
  }

  /** A table of last uses for each class and thread, its copies, and the release marks. */
  private static void cost(Floorplan plan, boolean extended) {
    Design design = plan.design();
    Capacity capacity = design.capacity();
    int width = design.width();
    int entryBits = Ram.bitsFor(design.entries(Resource.ROB)) + 2 + 1;
    Ram table = design.ram(RegisterSettings.PER_THREAD, entryBits, 4 * width, 3 * width);
    int branches = design.number(RenameSettings.BRANCHES.key());
    int copies = branches > 0 ? branches : PAPER_LEVELS;
    int registers = capacity.registers(RegisterClass.INT) + capacity.registers(RegisterClass.FP);
    int rob = capacity.total(Resource.ROB);
    int bits =
        releaseQueueBits(
            rob, design.tagBits(), registers * design.threads(), extended ? copies : 0);
    // The ROB has the destination's id already, and the extended scheme drops the old one's.
    int idBits = (extended ? 1 : 2) * design.tagBits();
    Ram ids = design.ram(rob, idBits + 3, width, width);
    Ram queue = design.table(1, bits - 3 * rob * (design.tagBits() + 1));
    Ram saved = design.table(copies, RegisterSettings.PER_THREAD * entryBits);
    plan.add(
        "lastUses",
        table
            .cells()
            .plus(
                saved.cells().spending(RegisterClass.BOTH.size() * saved.write(), "issued.control"))
            .times(RegisterClass.BOTH.size() * design.threads())
            .spending(2 * table.write(), "dispatched")
            .spending(table.read() + table.write(), "renamed.int", "renamed.fp")
            .plus(ids.used("committed", "dispatched"))
            .plus(queue.cells()));
  }
}
