package dev.weft.simcore.mechanism.file;

import dev.weft.simcore.analytic.BankConflicts;
import dev.weft.simcore.mechanism.Mechanism;
import dev.weft.simcore.mechanism.Slot;
import dev.weft.simcore.mechanism.operand.WritePorts;
import dev.weft.simcore.pipeline.CoreAccess;
import dev.weft.simcore.pipeline.CoreSettings;
import dev.weft.simcore.pipeline.Placement;
import dev.weft.simcore.pipeline.RegisterAccess;
import dev.weft.simcore.pipeline.RegisterClass;
import dev.weft.simcore.pipeline.Resource;
import dev.weft.simcore.pipeline.Tag;
import dev.weft.simcore.pipeline.Uop;
import dev.weft.simcore.power.BankedArray;
import dev.weft.simcore.power.Floorplan;
import dev.weft.simcore.power.RegisterFile;
import dev.weft.simcore.power.Structure;
import dev.weft.simcore.power.Window;
import dev.weft.simcore.setting.Setting;
import dev.weft.simcore.setting.UnfitException;
import dev.weft.simcore.setting.Values;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;

/**
 * An integer file in banks of few ports, for which instructions compete in a stage after select
 * (Tseng, "Banked Microarchitectures for Complexity-Effective Superscalar Microprocessors", chapter
 * 4). A winner has its read ports and its write port, and meets no later conflict.
 */
public final class SpeculativeBanks extends Organisation {
  private static final Setting BANKS =
      Setting.count(
          "banks",
          8,
          1,
          64,
          "banks",
          "Banks of the integer file, to which its registers are dealt in turn.");
  private static final Setting READ_PORTS =
      Setting.count(
              "readPorts",
              2,
              2,
              64,
              "ports",
              "Read ports of a bank: half for left operands, and half for right ones.")
          .inPowersOfTwo();
  private static final Setting WRITE_PORTS =
      Setting.count("writePorts", 2, 1, 64, "ports", "Write ports of a bank.");
  private static final Setting BYPASS_SKIP =
      Setting.flag(
          "bypassSkip",
          true,
          "Whether an operand asks for no port if its instruction is selected in the cycle in which it woke.");
  private static final Setting READ_SHARING =
      Setting.flag(
          "readSharing", true, "Whether the reads of one register on one side share a port.");
  private static final Setting STAGES =
      Setting.count(
          "arbitrationStages",
          1,
          0,
          1,
          "cycles",
          "With 0 the ports are granted within select, and a conflict kills only its losers.");

  public static final Mechanism SPECULATIVE =
      mechanism(
          "banked-speculative",
          false,
          "Select ignores the integer file's banks. A stage after it grants their ports, and a conflict kills its losers and the whole next group.");
  public static final Mechanism ISSUE_AWARE =
      mechanism(
          "banked-issue-aware",
          true,
          "The same banks and stages, but select picks only groups without a conflict, so nothing is killed.");

  private static final int NONE = -1;

  private final boolean issueAware;
  private final int bypassDepth;
  private final ReadPorts reads;
  private final WritePorts writes;
  private final Replay replay;
  private final Conflicts conflicts;
  private final IntToDoubleFunction model;

  // The reads that this cycle's group has asked for, before sharing.
  private int askedOnLeft;
  private int askedOnRight;

  private boolean readConflict;

  private SpeculativeBanks(
      CoreAccess core, RegisterAccess registers, Values parameters, boolean issueAware) {
    super(core, registers);
    this.issueAware = issueAware;
    int banks = parameters.number(BANKS);
    bypassDepth = parameters.flag(BYPASS_SKIP) ? 1 : 0;
    int ports = parameters.number(READ_PORTS);
    reads = new ReadPorts(core, banks, ports, true, parameters.flag(READ_SHARING));
    writes = new WritePorts(core, banks, parameters.number(WRITE_PORTS));
    replay = new Replay(core, parameters.number(STAGES), true);
    conflicts = new Conflicts(core.statistics());
    model = Conflicts.remembered(accesses -> BankConflicts.overflow(accesses, banks, ports / 2));
  }

  @Override
  public void beginCycle() {
    replay.beginCycle();
  }

  @Override
  public void dispatched(Uop uop) {
    replay.dispatched(uop);
  }

  @Override
  public boolean mayIssue(Uop uop) {
    if (issueAware
        && !(reads.fit(toRead(uop, 0), toRead(uop, 1)) && canWrite(uop, bankOfResult(uop)))) {
      core.progress(); // The write port that it wants is another in the next cycle.
      return false;
    }
    return core.reached(replay.backAt(uop));
  }

  @Override
  public boolean arbitrate(Uop uop) {
    if (replay.kills(uop)) {
      return false;
    }
    int left = toRead(uop, 0);
    int right = toRead(uop, 1);
    int bank = bankOfResult(uop);
    askedOnLeft += ReadPorts.count(left);
    askedOnRight += ReadPorts.count(right);
    if (!canWrite(uop, bank) || !reads.tryTake(uop, left, right)) {
      readConflict |= !reads.fit(left, right);
      replay.lose(uop);
      return false;
    }
    if (bank != NONE) {
      writes.book(uop, bank, core.latencyOf(uop));
    }
    return true;
  }

  @Override
  public void issued(Uop uop) {
    replay.issued(uop);
  }

  /** A load that has missed books again, far enough ahead to come before newly issued ones. */
  @Override
  public long bookResult(Uop uop, long earliest) {
    int bank = bankOfResult(uop);
    return bank == NONE ? earliest : writes.settle(uop, bank, earliest);
  }

  @Override
  public void squashed(Uop uop) {
    writes.cancel(uop);
  }

  /** A spill is read as a store's data is. */
  @Override
  public boolean canSpill(Tag register) {
    return reads.fit(NOWHERE, ifInteger(register.place()));
  }

  @Override
  public long spill(Tag register, int thread) {
    reads.takeRight(ifInteger(register.place()), thread);
    return register.value();
  }

  @Override
  public long bookFill(Tag register, long earliest) {
    int bank = reads.bankOf(ifInteger(register.place()));
    return bank == NONE ? earliest : writes.bookFrom(bank, earliest);
  }

  @Override
  public void endCycle() {
    conflicts.note(
        readConflict, model.applyAsDouble(askedOnLeft), model.applyAsDouble(askedOnRight));
    askedOnLeft = 0;
    askedOnRight = 0;
    readConflict = false;
    reads.release();
  }

  private boolean canWrite(Uop uop, int bank) {
    return bank == NONE || writes.isFree(bank, core.latencyOf(uop));
  }

  private int bankOfResult(Uop uop) {
    return reads.bankOf(ifInteger(uop.destination().place()));
  }

  private int toRead(Uop uop, int side) {
    return ifInteger(toRead(uop, side, bypassDepth));
  }

  private static Mechanism mechanism(String id, boolean issueAware, String summary) {
    return new Mechanism(
        id,
        Slot.REGISTER_FILE,
        1,
        List.of("017"),
        summary,
        List.of(BANKS, READ_PORTS, WRITE_PORTS, BYPASS_SKIP, READ_SHARING, STAGES),
        new Mechanism.Example("banked-4wide", Map.of(), id, "icount"),
        (seams, parameters, capacity) -> {
          require(seams, id, Needs.REGISTER_AT_SELECT);
          if (seams.files().areShared()) {
            throw new UnfitException(
                id,
                id
                    + " wires each bank's ports to the left and right operands of the integer units, but this core's renamer keeps floating-point values in the same file; keep one of the two.");
          }
          return seams
              .withMore(CoreSettings.READ_STAGES, parameters.number(STAGES))
              .withOperandPath(
                  (core, registers) ->
                      new SpeculativeBanks(core, registers, parameters, issueAware));
        },
        (plan, parameters) -> cost(plan, parameters, issueAware));
  }

  private static void cost(Floorplan plan, Values parameters, boolean issueAware) {
    RegisterFile file = plan.file(RegisterClass.INT);
    BankedArray array =
        BankedArray.of(
            file,
            parameters.number(BANKS),
            parameters.number(READ_PORTS),
            parameters.number(WRITE_PORTS));
    int requesters =
        issueAware
            ? 2 * plan.design().entries(Resource.ISSUE_QUEUE)
            : file.readPorts() + file.writePorts();
    String reads = file.counter("bankReads");
    String results = file.counter("registerWrites");
    Structure banks =
        plan.seams().placement() == Placement.EVICTION
            ? array.used(reads, results, "fills")
            : array.used(reads, results);
    plan.put(file, banks.plus(array.arbiters(requesters, reads)), array.delay());
    Window window = new Window(plan.design());
    plan.add(
        "iq",
        Structure.NONE.spending(
            window.selection(window.issueQueue()), "arbitrationLosers", "killedSelections"));
  }
}
