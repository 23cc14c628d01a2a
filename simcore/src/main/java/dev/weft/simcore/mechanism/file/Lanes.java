package dev.weft.simcore.mechanism.file;

import dev.weft.simcore.isa.Registers;
import dev.weft.simcore.mechanism.Mechanism;
import dev.weft.simcore.mechanism.Slot;
import dev.weft.simcore.mechanism.operand.WritePorts;
import dev.weft.simcore.pipeline.CoreAccess;
import dev.weft.simcore.pipeline.RegisterAccess;
import dev.weft.simcore.pipeline.RegisterClass;
import dev.weft.simcore.pipeline.Tag;
import dev.weft.simcore.pipeline.UnitSettings;
import dev.weft.simcore.pipeline.Uop;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/**
 * Binds each instruction that uses the integer file to one lane at dispatch: the least loaded of
 * those that can run it (Kothinti Naresh, Palframan and Lipasti, "CRAM: Coded Registers for
 * Amplified Multiporting", section 3). A lane issues its oldest ready instruction, and has one
 * write port. Each of the machine's ALUs and memory units is a lane.
 */
public class Lanes extends Organisation {
  public static final Mechanism MECHANISM =
      new Mechanism(
          "lane-bound-full-port",
          Slot.REGISTER_FILE,
          1,
          List.of("016"),
          "A fully ported integer file, with each instruction bound to one lane at dispatch. It is the baseline of the coded files.",
          List.of(),
          new Mechanism.Example("cram-4wide", Map.of(), "lane-bound-full-port", "icount"),
          (seams, parameters, capacity) -> {
            require(seams, "lane-bound-full-port", Needs.ONE_FILE);
            return seams.withOperandPath(Lanes::new);
          });

  /** Stands for no lane. */
  static final int NONE = -1;

  /** Sets of clusters. Lanes of each kind belong to the left and the right one in turn. */
  static final int BOTH_CLUSTERS = 0b11;

  /** The first memory lane, before which are those of the ALUs. */
  final int alus;

  final WritePorts writes;
  private final int[] waiting;
  private final long[] usedAt;
  private final int[] laneOf;
  private final boolean[] inLane;

  Lanes(CoreAccess core, RegisterAccess registers) {
    super(core, registers);
    alus = core.settings().number(UnitSettings.ALUS);
    waiting = new int[alus + core.settings().number(UnitSettings.MEMORY_PORTS)];
    usedAt = new long[waiting.length];
    Arrays.fill(usedAt, -1);
    writes = new WritePorts(core, waiting.length, 1);
    laneOf = new int[core.uopIds()];
    inLane = new boolean[core.uopIds()];
  }

  /**
   * Whether an instruction runs on the integer side: all but those within the floating-point file.
   */
  static boolean isInteger(Uop uop) {
    return Math.min(uop.rd(), uop.rs1()) < Registers.FIRST_FLOAT;
  }

  @Override
  public boolean mayDispatch(Uop uop) {
    return bind(uop, BOTH_CLUSTERS);
  }

  @Override
  public void dispatched(Uop uop) {
    inLane[uop.id()] = laneOf(uop) != NONE;
    if (inLane[uop.id()]) {
      waiting[laneOf(uop)]++;
    }
  }

  @Override
  public boolean mayIssue(Uop uop) {
    return laneOf(uop) == NONE || isFree(laneOf(uop));
  }

  @Override
  public boolean arbitrate(Uop uop) {
    if (laneOf(uop) != NONE) {
      use(laneOf(uop));
    }
    return true;
  }

  @Override
  public void issued(Uop uop) {
    leave(uop);
  }

  @Override
  public long bookResult(Uop uop, long earliest) {
    boolean writesIntegers =
        uop.destination() != Tag.ZERO && RegisterClass.of(uop.rd()) == RegisterClass.INT;
    return writesIntegers ? writes.settle(uop, laneOf(uop), earliest) : earliest;
  }

  @Override
  public void squashed(Uop uop) {
    leave(uop);
    writes.cancel(uop);
  }

  /** A fill is written as the first memory lane's loads are. */
  @Override
  public long bookFill(Tag register, long earliest) {
    return writes.bookFrom(alus, earliest);
  }

  /** Chooses a lane among a set of clusters, and says whether the instruction can go on. */
  final boolean bind(Uop uop, int clusters) {
    boolean memory = uop.isLoadOrStore();
    int end = memory ? waiting.length : alus;
    int step = clusters == BOTH_CLUSTERS ? 1 : 2;
    int first = clusters == 0 ? end : (memory ? alus : 0) + (~clusters & 1);
    int least = Integer.MAX_VALUE;
    for (int lane = first; lane < end; lane += step) {
      least = Math.min(least, waiting[lane] << Byte.SIZE | lane);
    }
    laneOf[uop.id()] = first < end && isInteger(uop) ? least & 0xFF : NONE;
    return first < end;
  }

  final int laneOf(Uop uop) {
    return laneOf[uop.id()];
  }

  final int clusterOf(int lane) {
    return (lane < alus ? lane : lane - alus) & 1;
  }

  final boolean isFree(int lane) {
    return usedAt[lane] != core.now();
  }

  final void use(int lane) {
    usedAt[lane] = core.now();
  }

  private void leave(Uop uop) {
    if (inLane[uop.id()]) {
      inLane[uop.id()] = false;
      waiting[laneOf(uop)]--;
    }
  }
}
