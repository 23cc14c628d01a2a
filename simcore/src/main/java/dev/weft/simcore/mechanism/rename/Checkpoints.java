package dev.weft.simcore.mechanism.rename;

import dev.weft.simcore.cache.CacheSettings;
import dev.weft.simcore.cache.VolatileLines;
import dev.weft.simcore.isa.Instruction;
import dev.weft.simcore.isa.Registers;
import dev.weft.simcore.pipeline.Capacity;
import dev.weft.simcore.pipeline.CoreAccess;
import dev.weft.simcore.pipeline.Journal;
import dev.weft.simcore.pipeline.RegisterClass;
import dev.weft.simcore.pipeline.Renamer;
import dev.weft.simcore.pipeline.Statistics;
import dev.weft.simcore.pipeline.Uop;
import dev.weft.simcore.power.Design;
import dev.weft.simcore.power.Floorplan;
import dev.weft.simcore.power.Ram;
import dev.weft.simcore.power.RegisterFile;
import dev.weft.simcore.setting.Setting;
import dev.weft.simcore.setting.UnfitException;
import dev.weft.simcore.setting.Values;
import java.util.Arrays;
import java.util.function.IntToLongFunction;

/**
 * Gives precise state to a renamer that discards values which a fault could need (Balkan, Ergin,
 * Ponomarev and Ghose, "Selective Writeback", sections 3.6 to 3.8). Every so often it waits for the
 * committed registers to be whole and copies them to shadow cells. Stores since then stay in the
 * data cache. A fault returns to that point and runs up to the instruction again, discarding
 * nothing.
 */
final class Checkpoints {
  static final Setting PERIOD =
      Setting.count(
          "period", 500, 1, 100_000, "cycles", "Time from a checkpoint to the start of the next.");
  static final Setting FAULT_PERIOD =
      Setting.count(
          "faultPeriod",
          0,
          0,
          1_000_000_000,
          "accesses",
          "Every so many of a thread's loads and stores, one has a page fault whose handler takes no time; 0 is never.");

  private static final long NONE = Long.MAX_VALUE;

  private final CoreAccess core;
  private final Renamer registers;
  private final IntToLongFunction lastToAwait;
  private final VolatileLines lines;
  private final int period;
  private final int faultPeriod;
  private final State[] states;
  private final Statistics.Counter taken;
  private final Statistics.Counter faults;
  private final Statistics.Counter rollbacks;
  private final Statistics.Counter overflows;
  private final Statistics.Counter reexecuted;
  private final Statistics.Stall lackingWay;

  /** One thread's. */
  private static final class State {
    private final long[] shadows = new long[Registers.COUNT];
    private long dueAt;

    /** The instruction after which the next checkpoint is taken. */
    private long marker = NONE;

    /** The instruction that caused the rollback, until it is reached again. */
    private long replayTo = NONE;

    private long furthest;
    private long accesses;
    private long lastFault = NONE;
  }

  /**
   * Guards a renamer's registers.
   *
   * @param lastToAwait gives for a thread the instruction after whose commit they will be whole
   */
  Checkpoints(
      CoreAccess core, Renamer registers, Values parameters, IntToLongFunction lastToAwait) {
    this.core = core;
    this.registers = registers;
    this.lastToAwait = lastToAwait;
    lines = core.volatileLines();
    period = parameters.number(PERIOD);
    faultPeriod = parameters.number(FAULT_PERIOD);
    states = new State[core.threads()];
    Arrays.setAll(states, thread -> new State());
    Statistics statistics = core.statistics();
    taken = statistics.counter("checkpoints");
    faults = statistics.counter("faults");
    rollbacks = statistics.counter("rollbacks");
    overflows = statistics.counter("volatileOverflows");
    reexecuted = statistics.counter("reexecuted");
    lackingWay = statistics.stall("lackingVolatileWay");
  }

  /** Refuses a data cache that could not keep both lines of one store. */
  static void requireRoom(Capacity capacity) {
    if (CacheSettings.dataLines(capacity.settings()) < 2) {
      throw new UnfitException(
          "l1d.size",
          "stores since a checkpoint stay in the data cache; give it two lines or more.");
    }
  }

  /** A shadow for every register and for the retirement map, and a bit for every line. */
  static void cost(Floorplan plan) {
    Design design = plan.design();
    for (RegisterClass each : RegisterClass.BOTH) {
      RegisterFile file = new RegisterFile(design, each);
      double copyOfAll = file.shadowCopy() * file.entries() / design.threads();
      plan.add(
          "shadowCells",
          file.shadows(file.entries()).spending(copyOfAll, "checkpoints", "rollbacks"));
    }
    Ram map = design.table(1, Registers.COUNT * design.tagBits());
    plan.add("shadowCells", map.used("rollbacks", "checkpoints").gated().times(design.threads()));
    Ram bits = design.table(CacheSettings.dataLines(design.capacity().settings()), 1);
    plan.add("l1d", bits.cells().gated().spending(bits.write(), "stores"));
  }

  /** Whether nothing at all may be discarded, as the thread is on its way back to a fault. */
  boolean isReplaying(int thread) {
    return states[thread].replayTo != NONE;
  }

  /** Whether a checkpoint is waiting for an instruction at or after {@code sequence}. */
  boolean awaits(int thread, long sequence) {
    return states[thread].marker != NONE && sequence <= states[thread].marker;
  }

  boolean isPending(int thread) {
    return states[thread].marker != NONE;
  }

  void beginCycle() {
    for (int thread = 0; thread < states.length; thread++) {
      State state = states[thread];
      if (state.marker == NONE && core.reached(state.dueAt)) {
        state.marker = lastToAwait.applyAsLong(thread);
        core.progress();
      }
      if (state.marker < core.oldest(thread)) {
        take(thread);
        core.progress();
      }
    }
  }

  boolean mayCommit(Uop uop) {
    int thread = uop.thread();
    Journal journal = core.journal(thread);
    if (!uop.isLoadOrStore() || !hasFault(uop) && fits(uop)) {
      return true;
    }
    State state = states[thread];
    if (!journal.isAtMark() && !isReplaying(thread)) {
      overflows.addIf(thread, !hasFault(uop));
      rollbacks.add(thread);
      rollBackFor(uop);
      return false;
    }
    if (!journal.isAtMark()) {
      take(thread);
      core.progress();
    }
    if (hasFault(uop)) {
      faults.add(thread);
      state.lastFault = uop.sequence();
      rollBackFor(uop); // To where the thread stands: the fault empties the pipeline.
      return false;
    }
    return lackingWay.unless(fits(uop), thread);
  }

  void committed(Uop uop) {
    int thread = uop.thread();
    State state = states[thread];
    if (uop.isStore()) {
      lines.mark(thread, uop.address(), uop.instruction().accessSize(), core.now());
    }
    if (uop.sequence() < state.furthest) {
      reexecuted.add(thread);
    } else {
      state.furthest = uop.sequence() + 1;
      state.accesses += uop.isLoadOrStore() ? 1 : 0;
    }
    if (uop.sequence() >= state.replayTo) {
      state.replayTo = NONE;
    }
    if (uop.sequence() >= state.marker) {
      take(thread);
    }
  }

  /** A squashed marker passes to the youngest survivor. */
  void recovered(int thread, long sequence) {
    if (isPending(thread)) {
      states[thread].marker = Math.min(states[thread].marker, sequence - 1);
    }
  }

  void rolledBack(int thread) {
    State state = states[thread];
    for (int name = 1; name < Registers.COUNT; name++) {
      registers.setCommitted(thread, name, state.shadows[name]);
    }
    lines.discard(thread);
    state.replayTo = core.oldest(thread) == state.replayTo ? NONE : state.replayTo;
    state.marker = NONE;
    state.dueAt = core.now() + period;
  }

  void take(int thread) {
    State state = states[thread];
    for (int name = 1; name < Registers.COUNT; name++) {
      state.shadows[name] = registers.committed(thread, name);
    }
    core.journal(thread).mark();
    lines.keep(thread);
    state.marker = NONE;
    state.dueAt = core.now() + period;
    taken.add(thread);
  }

  void threadLeft(int thread) {
    lines.keep(thread);
    states[thread].marker = NONE;
    states[thread].dueAt = NONE;
  }

  private void rollBackFor(Uop uop) {
    states[uop.thread()].replayTo = uop.sequence();
    core.journal(uop.thread()).requestRollback();
    core.progress();
  }

  private boolean hasFault(Uop access) {
    State state = states[access.thread()];
    return faultPeriod > 0
        && (state.accesses + 1) % faultPeriod == 0
        && access.sequence() >= state.furthest
        && access.sequence() != state.lastFault;
  }

  private boolean fits(Uop access) {
    Instruction instruction = access.instruction();
    return instruction.isLoad()
        || lines.canMark(access.thread(), access.address(), instruction.accessSize());
  }
}
