package dev.weft.simcore.mechanism.rename;

import dev.weft.simcore.isa.Instruction;
import dev.weft.simcore.isa.Registers;
import dev.weft.simcore.pipeline.CoreAccess;
import dev.weft.simcore.pipeline.CoreSettings;
import dev.weft.simcore.pipeline.RegisterClass;
import dev.weft.simcore.pipeline.Resource;
import dev.weft.simcore.pipeline.Statistics;
import dev.weft.simcore.pipeline.Tag;
import dev.weft.simcore.pipeline.Uop;
import dev.weft.simcore.power.Design;
import dev.weft.simcore.power.Floorplan;
import dev.weft.simcore.power.Ram;
import dev.weft.simcore.power.RegisterFile;
import dev.weft.simcore.power.Structure;
import java.util.Arrays;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the two versioning schemes share (Manjunath and NandyMajumdar, "Implementation of Register
 * Versioning"). A consumer cannot run before its producer, so it may put its result in the same
 * register, as a new version. A register is free once each of its versions has been redefined by a
 * committed instruction.
 */
abstract class Versions extends ValueRenamer<Versions.Version> {
  static final int MOST_REUSES = 3;
  static final int UNPREDICTED = -1;

  // By register.
  private final Chain[] intChains;
  private final Chain[] fpChains;

  private final Statistics.Counter[] reusesByDepth = new Statistics.Counter[MOST_REUSES];

  static final class Version extends Value {
    int version;

    /** The version before it in its register, if there is one. */
    Tag overwrites = Tag.ZERO;

    /** That of its register. */
    @SuppressWarnings("NullAway.Init") // Set with the register.
    Chain chain;

    Version(int number) {
      super(number);
    }

    @Override
    void reset() {
      version = 0;
    }
  }

  /** A register's row of the physical register table, and its further cells. */
  static final class Chain {
    final long[] cells = new long[MOST_REUSES + 1];

    /** The newest version. */
    int count;

    /** The greatest that it may be. */
    int limit;

    /** The newest version that has been written. */
    int written;

    /** The predictor's entry that chose the limit. */
    int entry = UNPREDICTED;

    /** Whether a committed instruction would have reused it once more. */
    boolean refused;

    private int live = 1;
  }

  /** Reports the {@code cells} that both files have beyond one for each register. */
  Versions(CoreAccess core, int valuesPerEntry, RegisterPool.Banking banking, int cells) {
    super(core, new ValueTable<>(core, valuesPerEntry, Version::new), banking);
    intChains =
        Stream.generate(Chain::new).limit(pool(RegisterClass.INT).size()).toArray(Chain[]::new);
    fpChains =
        Stream.generate(Chain::new).limit(pool(RegisterClass.FP).size()).toArray(Chain[]::new);
    for (int thread = 0; thread < core.threads(); thread++) {
      for (int name = 1; name < Registers.COUNT; name++) {
        Version first = values.committed(thread, name);
        start(first, first.home());
      }
    }
    core.statistics()
        .derive(
            "reuses",
            thread -> Arrays.stream(reusesByDepth).mapToLong(each -> each.of(thread)).sum());
    core.statistics().share("occupancy.shadowCells", () -> cells * core.now());
    Arrays.setAll(reusesByDepth, depth -> core.statistics().counter("reuses." + (depth + 1)));
  }

  /**
   * The source whose register the instruction can write, given its sources and the value that it
   * redefines.
   */
  abstract @Nullable Version donorFor(Uop uop, Version replaced);

  /** An instruction that redefines {@code replaced} has been given a source's register. */
  void overwrites(Version donor, Version replaced) {}

  /** Gives the result a register of its own, through {@link #start}. */
  abstract void allocateAfresh(Uop uop, Version result);

  /** A register's last version has been redefined for good. */
  abstract void train(Chain chain, int thread);

  @Override
  public boolean takesRegister(Uop uop) {
    Instruction instruction = uop.instruction();
    int thread = uop.thread();
    uop.setSources(lookUp(uop, uop.rs1()), lookUp(uop, uop.rs2()), lookUp(uop, instruction.rs3()));
    return donorFor(uop, values.peek(thread, uop.rd())) == null;
  }

  @Override
  public int broadcastOf(Tag tag) {
    return (MOST_REUSES + 1) * super.broadcastOf(tag) + values.of(tag).version;
  }

  @Override
  void allocate(Uop uop, Version result, Version replaced) {
    Version donor = donorFor(uop, replaced);
    if (donor == null) {
      allocateAfresh(uop, result);
      return;
    }
    Chain chain = donor.chain;
    result.moveTo(donor.register);
    result.chain = chain;
    result.overwrites = donor;
    result.version = ++chain.count;
    chain.live++;
    overwrites(donor, replaced);
    reusesByDepth[result.version - 1].add(result.thread);
  }

  @Override
  void retire(Uop uop, Version result, Version replaced) {
    supersede(replaced);
  }

  @Override
  void discard(Version result, Version replaced) {
    result.chain.count = result.version - 1;
    release(result);
  }

  @Override
  final void release(Version value) {
    if (--value.chain.live == 0) {
      super.release(value);
    }
    value.moveTo(null);
  }

  /** Ends a version that a committed instruction has redefined. */
  final void supersede(Version value) {
    Chain chain = value.chain;
    if (chain.live == 1 && chain.entry != UNPREDICTED) {
      train(chain, value.thread);
    }
    release(value);
  }

  /** Makes a value version 0 of a register that has just been taken. */
  final Chain start(Version value, Register register) {
    value.moveTo(register);
    Chain chain = (value.file == RegisterClass.INT ? intChains : fpChains)[register.number];
    value.chain = chain;
    chain.count = 0;
    chain.written = 0;
    chain.live = 1;
    chain.refused = false;
    return chain;
  }

  /** An instruction's entry in a predictor of a power-of-two size, which the threads share. */
  static int entryOf(Uop uop, int entries) {
    return ((int) (uop.pc() >>> 1) ^ uop.thread() * (entries / CoreSettings.MOST_THREADS))
        & entries - 1;
  }

  /** The read bit, the count and the limit. */
  static Structure table(RegisterFile file) {
    return file.status(file.entries(), 1 + 2 + 2);
  }

  static void addPredictor(Floorplan plan, int entries) {
    Design design = plan.design();
    Ram predictor = design.ram(entries, 2, design.width(), design.width());
    plan.add("predictors", predictor.used("dispatched", "dispatched").gated());
  }

  /** Two more bits for each source's tag, and their comparisons. */
  static void widenTags(Floorplan plan) {
    Design design = plan.design();
    Ram versions =
        design.ram(design.entries(Resource.ISSUE_QUEUE), 2 * 2, design.width(), 2 * design.width());
    plan.add(
        "iq",
        versions
            .used("issued", "dispatched")
            .spending(versions.search(), "registerWrites.int", "registerWrites.fp"));
  }
}
