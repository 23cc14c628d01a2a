package dev.weft.simcore.mechanism.rename;

import dev.weft.simcore.isa.Instruction;
import dev.weft.simcore.mechanism.Mechanism;
import dev.weft.simcore.mechanism.Slot;
import dev.weft.simcore.pipeline.CoreAccess;
import dev.weft.simcore.pipeline.Placement;
import dev.weft.simcore.pipeline.RegisterClass;
import dev.weft.simcore.pipeline.Statistics;
import dev.weft.simcore.pipeline.Tag;
import dev.weft.simcore.pipeline.Uop;
import dev.weft.simcore.power.Design;
import dev.weft.simcore.power.Floorplan;
import dev.weft.simcore.power.RegisterFile;
import dev.weft.simcore.power.Structure;
import dev.weft.simcore.setting.Setting;
import dev.weft.simcore.setting.Values;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The versioning of Tabani, Arnau, Tubella and González, as Manjunath and NandyMajumdar describe it
 * ("Implementation of Register Versioning", sections 1 and 2). A value's first consumer takes over
 * its register if that has a shadow cell left, and a predictor chooses the bank with as many cells
 * as it expects reuses. The units read only the newest version, so a second consumer has to wait
 * for a move to fetch the older one.
 */
public final class PredictedReuse extends Versions {
  private static final Setting ENTRIES =
      Setting.count("entries", 512, 1, 65_536, "entries", "Size of the predictor.").inPowersOfTwo();
  private static final Setting BANK_SHARE =
      Setting.count(
          "bankPermille",
          125,
          0,
          333,
          "thousandths",
          "The part of a file that has one shadow cell. As many registers have two, and as many three.");
  private static final Setting MOVE_CYCLES =
      Setting.count(
          "moveCycles", 3, 1, 200, "cycles", "Time to move an older version to a new register.");

  public static final Mechanism MECHANISM =
      new Mechanism(
          "version-reuse-predicted",
          Slot.RENAMER,
          1,
          List.of("012"),
          "The first consumer of a value that is predicted to have no other writes its result into the same register, above a shadow cell.",
          List.of(ENTRIES, BANK_SHARE, MOVE_CYCLES),
          new Mechanism.Example(
              "versioning-3wide",
              Map.of("registers.eachRename", 16),
              "version-reuse-predicted",
              "merged-file"),
          (seams, parameters, capacity) ->
              seams.withRenamer(
                  Placement.CHOSEN_REGISTER, core -> new PredictedReuse(core, parameters)),
          PredictedReuse::cost);

  private final int[] banks;
  private final int moveCycles;

  /** For each thread, its moves that have not committed, oldest first. */
  private final List<ArrayDeque<Move>> moves = new ArrayList<>();

  private final List<Move> running = new ArrayList<>();

  /** All threads' moves that have not committed. */
  private int uncommitted;

  /** For each thread, a bit for each name whose newest value may have been overwritten. */
  private final long[] suspect;

  // For each thread, bounds on the instructions that its moves stand before.
  private final long[] firstConsumer;
  private final long[] lastConsumer;

  private final Statistics.Counter[] repairs;
  private final Statistics.Counter shadowCopies;
  private final Statistics.Counter restores;
  private final Statistics.Stall lackingRegister;

  /** Stands just before the instruction that needed it, and is committed or squashed with that. */
  private static final class Move {
    private final long consumer;
    private final Version from;
    private final Version to;
    private long doneAt = Long.MAX_VALUE;

    Move(long consumer, Version from, Version to) {
      this.consumer = consumer;
      this.from = from;
      this.to = to;
    }
  }

  private PredictedReuse(CoreAccess core, Values parameters) {
    super(
        core,
        1 + Uop.OPERANDS,
        (file, number) -> bankOf(number, core.capacity().registers(file), parameters),
        RegisterClass.BOTH.stream()
            .mapToInt(file -> cells(core.capacity().registers(file), parameters))
            .sum());
    banks = new int[parameters.number(ENTRIES)];
    moveCycles = parameters.number(MOVE_CYCLES);
    for (int thread = 0; thread < core.threads(); thread++) {
      moves.add(new ArrayDeque<>());
    }
    firstConsumer = new long[core.threads()];
    lastConsumer = new long[core.threads()];
    suspect = new long[core.threads()];
    Statistics statistics = core.statistics();
    repairs = statistics.counters("repairs");
    shadowCopies = statistics.counter("shadowCopies");
    restores = statistics.counter("restores");
    lackingRegister = statistics.stall("lackingRegisterForMove");
  }

  /** Injects a move for each source that has been overwritten. */
  @Override
  public boolean mayDispatch(Uop uop) {
    Instruction instruction = uop.instruction();
    long sources = 1L << uop.rs1() | 1L << uop.rs2() | 1L << instruction.rs3();
    return (suspect[uop.thread()] & sources) == 0 || tryRepairSources(uop);
  }

  @Override
  void overwrites(Version donor, Version replaced) {
    suspect[donor.thread] |= donor == replaced ? 0 : 1L << donor.name;
  }

  /** Prefers the source that the instruction redefines, which can have no later consumer. */
  @Override
  @Nullable Version donorFor(Uop uop, Version replaced) {
    Version donor = null;
    for (int operand = 0; operand < Uop.OPERANDS; operand++) {
      if (uop.source(operand) != Tag.ZERO) {
        Version source = values.of(uop.source(operand));
        boolean fits =
            source.consumers == 0 & source.version < source.home().bank
                && source.file == replaced.file;
        donor = fits && (donor == null || source == replaced) ? source : donor;
      }
    }
    return donor;
  }

  @Override
  void allocateAfresh(Uop uop, Version result) {
    int entry = entryOf(uop, banks.length);
    Chain chain = start(result, pool(result.file).take(result.thread, banks[entry]));
    chain.entry = entry;
    chain.limit = result.home().bank;
  }

  /** Trains on a second consumer, and on a first that could have used a further cell. */
  @Override
  public void dispatched(Uop uop) {
    Version result = values.of(uop.destination());
    boolean allocated = result.register != null && result.version == 0;
    for (int operand = 0; operand < Uop.OPERANDS; operand++) {
      if (uop.source(operand) != Tag.ZERO && !uop.repeats(operand)) {
        Version source = values.of(uop.source(operand));
        int entry = source.chain.entry;
        if (entry != UNPREDICTED) {
          int raised =
              Math.min(
                  MOST_REUSES, banks[entry] + (allocated && source.file == result.file ? 1 : 0));
          banks[entry] = source.consumers > 1 ? 0 : raised;
        }
      }
    }
  }

  /** Lowers the entry of a register whose shadow cells were not all used. */
  @Override
  void train(Chain chain, int thread) {
    if (chain.count < chain.limit) {
      banks[chain.entry] = Math.min(banks[chain.entry], chain.count);
    }
  }

  @Override
  public void beginCycle() {
    if (uncommitted > 0) {
      advanceMoves();
    }
  }

  @Override
  public void commit(Uop uop) {
    if (uop.sequence() >= firstConsumer[uop.thread()]) {
      commitMoves(uop.thread(), uop.sequence());
    }
    super.commit(uop);
  }

  @Override
  public void squashed(Uop uop) {
    if (uop.sequence() < lastConsumer[uop.thread()]) {
      undoMoves(uop.thread(), uop.sequence() + 1);
    }
  }

  @Override
  public void recovered(int thread, long sequence) {
    undoMoves(thread, sequence);
  }

  /** Pushes the version before into a shadow cell. */
  @Override
  void writeBack(Version result) {
    Chain chain = result.chain;
    if (result.version > 0) {
      chain.cells[result.version - 1] = result.home().content;
      shadowCopies.add(result.thread);
    }
    chain.written = result.version;
    super.writeBack(result);
  }

  @Override
  void discard(Version result, Version replaced) {
    Chain chain = result.chain;
    if (result.version > 0 && result.written) {
      chain.written = result.version - 1;
      result.home().content = chain.cells[chain.written];
      restores.add(result.thread);
    }
    if (result.version > 0 && result.isReady()) {
      // A cache in front of the file may have had the result before its writeback.
      core.registerWatcher().overwritten(result.place(), result.overwrites.value());
    }
    super.discard(result, replaced);
    suspect[replaced.thread] |= (isOverwritten(replaced) ? 1L : 0) << replaced.name;
  }

  @Override
  public long committed(int thread, int register) {
    return register == 0 ? 0 : versionIn(values.committed(thread, register));
  }

  @Override
  void store(Version value, long content) {
    if (value.version < value.chain.written) {
      value.chain.cells[value.version] = content;
    } else {
      super.store(value, content);
    }
  }

  private boolean tryRepairSources(Uop uop) {
    for (int operand = 0; operand < Uop.OPERANDS; operand++) {
      int name = uop.instruction().source(operand);
      if (name != 0 && isOverwritten(values.peek(uop.thread(), name))) {
        if (!lackingRegister.unless(pool(RegisterClass.of(name)).free() > 0, uop.thread())) {
          return false;
        }
        repair(uop, values.peek(uop.thread(), name));
      }
      suspect[uop.thread()] &= ~(1L << name);
    }
    return true;
  }

  private boolean isOverwritten(Version value) {
    return value.version < value.chain.count;
  }

  private long versionIn(Version value) {
    Chain chain = value.chain;
    return value.version < chain.written ? chain.cells[value.version] : value.home().content;
  }

  private void repair(Uop consumer, Version from) {
    if (from.chain.entry != UNPREDICTED) {
      banks[from.chain.entry] = 0;
    }
    Version to = values.define(from.thread, from.name, consumer.sequence());
    from.redefined = true;
    to.earlierConsumers = from.earlierConsumers + from.consumers;
    start(to, pool(to.file).take(to.thread)).entry = UNPREDICTED;
    core.withhold(to);
    Move move = new Move(consumer.sequence(), from, to);
    moves.get(to.thread).addLast(move);
    firstConsumer[to.thread] = Math.min(firstConsumer[to.thread], move.consumer);
    lastConsumer[to.thread] = move.consumer;
    uncommitted++;
    running.add(move);
    repairs[to.file.ordinal()].add(to.thread);
    core.progress();
  }

  private void advanceMoves() {
    for (int index = 0; index < running.size(); index++) {
      Move move = running.get(index);
      if (move.doneAt == Long.MAX_VALUE && move.from.written) {
        move.doneAt = core.now() + moveCycles - 1;
        core.progress();
      }
      if (core.reached(move.doneAt)) {
        move.to.written = true;
        move.to.setValue(versionIn(move.from));
        overwrite(move.to.home(), move.to.value());
        core.wake(move.to);
        running.remove(index--);
      }
    }
    for (int thread = 0; thread < moves.size(); thread++) {
      if (core.oldest(thread) >= firstConsumer[thread]) {
        commitMoves(thread, core.oldest(thread));
      }
    }
  }

  private void undoMoves(int thread, long sequence) {
    ArrayDeque<Move> own = moves.get(thread);
    while (!own.isEmpty() && own.getLast().consumer >= sequence) {
      Move move = own.removeLast();
      uncommitted--;
      running.remove(move);
      values.undefine(move.to, move.from);
      release(move.to);
      suspect[thread] |= 1L << move.from.name;
    }
    lastConsumer[thread] = own.isEmpty() ? -1 : own.getLast().consumer;
  }

  /** Commits the finished moves that stand before an instruction, all older ones having gone. */
  private void commitMoves(int thread, long sequence) {
    ArrayDeque<Move> own = moves.get(thread);
    while (!own.isEmpty() && own.getFirst().consumer <= sequence && own.getFirst().to.written) {
      Move move = own.removeFirst();
      uncommitted--;
      supersede(move.from);
      values.commit(move.to, move.from);
      core.progress();
    }
    firstConsumer[thread] = own.isEmpty() ? Long.MAX_VALUE : own.getFirst().consumer;
  }

  /** The last registers of a file have the most cells. */
  private static int bankOf(int number, int registers, Values parameters) {
    int perBank = perBank(registers, parameters);
    return perBank == 0 ? 0 : Math.max(0, MOST_REUSES - (registers - 1 - number) / perBank);
  }

  private static int cells(int registers, Values parameters) {
    return (1 + 2 + 3) * perBank(registers, parameters);
  }

  private static int perBank(int registers, Values parameters) {
    return registers * parameters.number(BANK_SHARE) / 1000;
  }

  private static void cost(Floorplan plan, Values parameters) {
    Design design = plan.design();
    for (RegisterClass each : RegisterClass.BOTH) {
      RegisterFile file = new RegisterFile(design, each);
      double move = file.array().read() + file.copies() * file.array().write();
      plan.add(file.name(), Structure.NONE.spending(move, file.counter("repairs")));
      plan.add("shadowCells", file.shadows(cells(file.entries(), parameters)));
      plan.add("registerStatus", table(file));
    }
    double copy = new RegisterFile(design, RegisterClass.INT).shadowCopy();
    plan.add("shadowCells", Structure.NONE.spending(copy, "shadowCopies", "restores"));
    addPredictor(plan, parameters.number(ENTRIES));
    widenTags(plan);
  }
}
