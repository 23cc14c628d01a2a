package dev.weft.simcore.mechanism.file;

import dev.weft.simcore.isa.Instruction;
import dev.weft.simcore.isa.Opcode;
import dev.weft.simcore.mechanism.Mechanism;
import dev.weft.simcore.mechanism.Slot;
import dev.weft.simcore.pipeline.CoreAccess;
import dev.weft.simcore.pipeline.RegisterAccess;
import dev.weft.simcore.pipeline.RegisterClass;
import dev.weft.simcore.pipeline.RegisterSettings;
import dev.weft.simcore.pipeline.Statistics;
import dev.weft.simcore.pipeline.UnitSettings;
import dev.weft.simcore.pipeline.Uop;
import dev.weft.simcore.power.BankedArray;
import dev.weft.simcore.power.Design;
import dev.weft.simcore.power.Floorplan;
import dev.weft.simcore.power.Ram;
import dev.weft.simcore.power.RegisterFile;
import dev.weft.simcore.power.Structure;
import dev.weft.simcore.setting.Setting;
import dev.weft.simcore.setting.UnfitException;
import dev.weft.simcore.setting.Values;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Two clusters, each reading one half of the integer registers and a {@link CodedBank} (Kothinti
 * Naresh, Palframan and Lipasti, "CRAM: Coded Registers for Amplified Multiporting"). Only the
 * second operand's port has XOR gates, so dispatch steers by the first. A value that can no longer
 * be rebuilt is copied onto itself, which codes it again.
 */
public final class Cram extends Lanes {
  private static final Setting ENTRIES =
      Setting.count("entries", 64, 4, 1024, "entries", "Size of the coded bank.");

  public static final Mechanism STRAIGHT =
      mechanism(
          "cram-s",
          false,
          "Two half-ported banks and a third of their results' XORs. Each cluster writes the bank that it reads.");
  public static final Mechanism CROSSED =
      mechanism(
          "cram-x",
          true,
          "The same, with each cluster writing the bank that the other reads, which spreads dependence chains over both.");

  /** The cycles from a copy's issue to that of its consumer (section 4.6). */
  private static final int COPY_CYCLES = 3;

  private static final int BYPASS = StallingFile.USUAL_BYPASS;
  private static final Set<Opcode> COMMUTATIVE =
      EnumSet.of(
          Opcode.ADD,
          Opcode.ADDW,
          Opcode.AND,
          Opcode.OR,
          Opcode.XOR,
          Opcode.MUL,
          Opcode.MULW,
          Opcode.MULH,
          Opcode.MULHU,
          Opcode.BEQ,
          Opcode.BNE);

  private final int crossing;
  private final CodedBank bank;

  /** For each lane, the register that it has written in this cycle. */
  private final int[] written;

  /** A bit for each pair of lanes of which one has. */
  private long writingPairs;

  /**
   * The copies under way: the register, the lane that writes it, and the cycle in which it does.
   */
  private final List<long[]> copies = new ArrayList<>();

  /** By place, a bit for the cluster that can read it, if it is in the integer file. */
  private final int[] readerOf;

  private final boolean[] beingCopied;
  private final Statistics.Counter[] byCluster;

  private final Statistics.Counter codedReads;
  private final Statistics.Counter injected;
  private final Statistics.Stall lackingRegister;
  private long codedWrites;

  private Cram(CoreAccess core, RegisterAccess registers, boolean crossed, int entries) {
    super(core, registers);
    crossing = crossed ? 1 : 0;
    int size = core.capacity().registers(RegisterClass.INT);
    bank = new CodedBank(size, entries);
    written = new int[2 * alus];
    readerOf = new int[core.files().places()];
    Arrays.setAll(readerOf, place -> ifInteger(place) == NOWHERE ? 0 : 2 - place % 2);
    beingCopied = new boolean[1 + size];
    Statistics statistics = core.statistics();
    byCluster =
        new Statistics.Counter[] {
          statistics.counter("cluster.left"), statistics.counter("cluster.right")
        };

    codedReads = statistics.counter("codedReads");
    injected = statistics.counter("copies");
    lackingRegister = statistics.stall("lackingRegisterInBank");
    statistics.share("codedWrites", () -> codedWrites);
  }

  @Override
  public boolean mayDispatch(Uop uop) {
    int clusters = readers(uop);
    if (uop.rd() != 0 && RegisterClass.of(uop.rd()) == RegisterClass.INT) {
      int stocked = (int) registers.stockedBanks();
      clusters &= stocked >> crossing & 1 | (stocked >> (1 ^ crossing) & 1) << 1;
    }
    boolean bound = lackingRegister.unless(bind(uop, clusters), uop.thread());
    uop.steerTo(laneOf(uop) == NONE ? 0 : clusterOf(laneOf(uop)) ^ crossing);
    return bound;
  }

  @Override
  public boolean mayIssue(Uop uop) {
    if (!super.mayIssue(uop)) {
      return false;
    }
    for (int operand = 0; operand < 2; operand++) {
      int register = ifInteger(toRead(uop, operand, BYPASS));
      if (isRemote(uop, register) & !bank.canRebuild(register)) {
        copy(uop, register);
        return false;
      }
    }
    return true;
  }

  @Override
  public long read(Uop uop, int operand) {
    int register = ifInteger(toRead(uop, operand, BYPASS));
    if (register == NOWHERE) {
      return super.read(uop, operand);
    }

    codedReads.addIf(uop.thread(), isRemote(uop, register));
    return isRemote(uop, register) ? bank.rebuild(register) : bank.local(register);
  }

  @Override
  public void issued(Uop uop) {
    super.issued(uop);
    if (laneOf(uop) != NONE) {
      byCluster[clusterOf(laneOf(uop))].add(uop.thread());
    }
  }

  @Override
  public void produced(Uop uop) {
    super.produced(uop);
    int register = ifInteger(uop.destination().place());
    if (register != NOWHERE) {
      bank.write(register, uop.destination().value());
      noteWrite(laneOf(uop), register);
    }
  }

  @Override
  public void overwritten(int place, long value) {
    if (isInIntegerFile(place)) {
      bank.write(place, value);
    }
  }

  @Override
  public void released(int place) {
    bank.unpair(ifInteger(place));
  }

  /** Pairs the two ALUs' results, and the two loads'. */
  @Override
  public void endCycle() {
    for (int index = copies.size() - 1; index >= 0; index--) {
      if (core.reached(copies.get(index)[2])) {
        long[] copy = copies.remove(index);
        noteWrite((int) copy[1], (int) copy[0]);
        beingCopied[(int) copy[0]] = false;
        core.progress();
      }
    }
    for (; writingPairs != 0; writingPairs &= writingPairs - 1) {
      int lane = 2 * Long.numberOfTrailingZeros(writingPairs);
      bank.pair(written[lane], written[lane + 1]);
      written[lane] = NOWHERE;
      written[lane + 1] = NOWHERE;
      codedWrites++;
    }
  }

  private void noteWrite(int lane, int register) {
    written[lane] = register;
    writingPairs |= 1L << (lane >> 1);
  }

  /** The clusters that can read the instruction's operands, a bit for each. */
  private int readers(Uop uop) {
    Instruction instruction = uop.instruction();
    int first = readerOf[registers.lookUp(uop, uop.rs1()).place()];
    int second = readerOf[registers.lookUp(uop, uop.rs2()).place()];
    int either = first | (COMMUTATIVE.contains(instruction.opcode()) ? second : 0);
    boolean moves =
        instruction.opcode() == Opcode.ADDI & instruction.imm() == 0
            | instruction.opcode() == Opcode.ADD & second == 0;
    return moves | first == 0 ? BOTH_CLUSTERS : either;
  }

  private boolean isRemote(Uop uop, int register) {
    return (readerOf[register] & 2 >> clusterOf(laneOf(uop))) != 0;
  }

  /** Takes a slot of the cluster that can read the register, and a write into its own bank. */
  private void copy(Uop consumer, int register) {
    int cluster = readerOf[register] >> 1;
    int lane = isFree(cluster) ? cluster : alus + cluster;
    if (!beingCopied[register] && isFree(lane)) {
      use(lane);
      int writer = lane ^ crossing;
      copies.add(
          new long[] {register, writer, writes.bookFrom(writer, core.now() + COPY_CYCLES - 1)});
      beingCopied[register] = true;
      injected.add(consumer.thread());
      core.progress();
    }
  }

  private static Mechanism mechanism(String id, boolean crossed, String summary) {
    return new Mechanism(
        id,
        Slot.REGISTER_FILE,
        2,
        List.of("016"),
        summary,
        List.of(ENTRIES),
        new Mechanism.Example("cram-4wide", Map.of(), id, "lane-bound-full-port"),
        (seams, parameters, capacity) -> {
          require(seams, id, Needs.CHOICE_OF_BANK);
          int least = 2 * (capacity.threads() * RegisterSettings.PER_THREAD + 1);
          if (capacity.registers(RegisterClass.INT) < least) {
            throw new UnfitException(
                "registers.int",
                "the threads' own registers could fill one of the two banks of %s; use at least %s."
                    .formatted(id, least));
          }
          return seams
              .withSetting(UnitSettings.ALUS, 2)
              .withSetting(UnitSettings.MEMORY_PORTS, 2)
              .withBanks(2)
              .withOperandPath(
                  (core, registers) ->
                      new Cram(core, registers, crossed, parameters.number(ENTRIES)));
        },
        Cram::cost);
  }

  /**
   * Table 3 of the paper. As in the baseline, a bypassed operand is read too. An XOR gate is taken
   * for a comparator's bit.
   */
  private static void cost(Floorplan plan, Values parameters) {
    Design design = plan.design();
    RegisterFile file = new RegisterFile(design, RegisterClass.INT);
    int entries = parameters.number(ENTRIES);
    Ram half = BankedArray.bank(file, 2, 4, 2);
    Ram coded = design.ram(entries, Design.WORD_BITS, 4, 2);
    Ram pairs = design.ram(entries, 2 * Ram.bitsFor(file.entries()), 2, 2);
    double xor = Design.WORD_BITS * design.coefficient("cam.compare");
    Structure all =
        half.used(file.reads(), file.counter("registerWrites"))
            .times(2)
            .spending(half.read() + half.write(), "copies")
            .plus(
                coded.used("codedReads", "codedWrites").spending(xor, "codedReads", "codedWrites"))
            .plus(pairs.used("codedWrites", "codedWrites"));
    plan.put(
        file, all, Math.max(half.delay(), coded.delay()) + design.coefficient("delay.decoder"));
  }
}
