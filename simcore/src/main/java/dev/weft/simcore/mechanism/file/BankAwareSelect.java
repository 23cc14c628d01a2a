package dev.weft.simcore.mechanism.file;

import dev.weft.simcore.mechanism.Mechanism;
import dev.weft.simcore.mechanism.operand.WritePorts;
import dev.weft.simcore.pipeline.CoreAccess;
import dev.weft.simcore.pipeline.RegisterAccess;
import dev.weft.simcore.pipeline.RegisterClass;
import dev.weft.simcore.pipeline.Tag;
import dev.weft.simcore.pipeline.Uop;
import dev.weft.simcore.setting.Setting;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * BAIS: select avoids bank conflicts (Yamada, "Register Files of Superscalar Processors for Area
 * and Energy Efficiency", chapter 6). The arbiters of issue ports, reads and writes work side by
 * side, oldest first, and an instruction goes only if it wins all three. So what it wins is wasted
 * if it loses any.
 */
public final class BankAwareSelect extends StallingFile {
  private static final Setting BANKS = Multibank.banks(24);

  public static final Mechanism MECHANISM =
      Multibank.mechanism(
          "bais",
          "Single-ported banks, with select choosing instructions whose reads and writes do not conflict.",
          List.of(BANKS, Multibank.readStages(2)),
          (seams, parameters, capacity) -> {
            require(seams, "bais", Needs.REGISTER_AT_SELECT);
            return Multibank.staged(seams, "bais", parameters)
                .withOperandPath(
                    (core, registers) ->
                        new BankAwareSelect(core, registers, parameters.number(BANKS)));
          },
          (plan, parameters) -> Multibank.cost(plan, parameters.number(BANKS), true));

  private final int banks;
  private final WritePorts writes;
  private final Replay replay;

  /** By register. */
  private final int[] bankOf;

  /** By bank, the last cycle in which its read arbiter granted it. */
  private final long[] readAt;

  /** The same for the write arbiters, of which each latency has its own. */
  private long[] claimedAt = {};

  private BankAwareSelect(CoreAccess core, RegisterAccess registers, int banks) {
    super(
        core,
        registers,
        new Timing(USUAL_BYPASS, 1, true),
        file ->
            new Banks(
                core.statistics(),
                file,
                core.capacity().registers(file),
                new Banks.Shape(banks, 1, 0, false)));
    this.banks = banks;
    int most =
        Math.max(
            core.capacity().registers(RegisterClass.INT),
            core.capacity().registers(RegisterClass.FP));
    bankOf = IntStream.range(0, most).map(register -> register % banks).toArray();
    readAt = new long[RegisterClass.BOTH.size() * banks];
    Arrays.fill(readAt, -1);
    writes = new WritePorts(core, RegisterClass.BOTH.size() * banks, 1);
    replay = new Replay(core, 0, false, uop -> {});
  }

  @Override
  public void lacksUnit(Uop uop) {
    claimReads(uop);
    claimWrite(uop);
  }

  @Override
  public boolean arbitrate(Uop uop) {
    boolean hasReads = claimReads(uop);
    if (!claimWrite(uop) || !hasReads) {
      replay.lose(uop);
      return false;
    }
    if (uop.destination() != Tag.ZERO) {
      writes.book(uop, bankOfResult(uop), core.latencyOf(uop));
    }
    return true;
  }

  @Override
  public long bookResult(Uop uop, long earliest) {
    return uop.destination() == Tag.ZERO
        ? earliest
        : writes.settle(uop, bankOfResult(uop), earliest);
  }

  @Override
  public void squashed(Uop uop) {
    writes.cancel(uop);
  }

  /**
   * Takes each bank that is still to be had, and says whether all were. Two operands in one bank
   * make one request, and then a stall.
   */
  private boolean claimReads(Uop uop) {
    int first = bankToRead(uop, 0);
    int second = bankToRead(uop, 1);
    int third = bankToRead(uop, 2);
    boolean won = isUnclaimed(first) && isUnclaimed(second) && isUnclaimed(third);
    claimRead(first);
    claimRead(second);
    claimRead(third);
    return won;
  }

  private int bankToRead(Uop uop, int operand) {
    RegisterClass file = fileOf(uop, operand);
    int register = toRead(uop, operand, file, USUAL_BYPASS);
    return register == NONE ? NONE : bankOf(file, register);
  }

  private boolean isUnclaimed(int bank) {
    return bank == NONE || readAt[bank] != time.tick() && writes.isFree(bank, -1);
  }

  private void claimRead(int bank) {
    if (bank != NONE) {
      readAt[bank] = time.tick();
    }
  }

  private boolean claimWrite(Uop uop) {
    if (uop.destination() == Tag.ZERO) {
      return true;
    }
    int bank = bankOfResult(uop);
    int latency = core.latencyOf(uop);
    int arbiter = latency * readAt.length + bank;
    if (arbiter >= claimedAt.length) {
      claimedAt = Arrays.copyOf(claimedAt, 2 * arbiter); // Nothing issues in cycle 0.
    }
    boolean won = claimedAt[arbiter] != core.now() && writes.isFree(bank, latency);
    claimedAt[arbiter] = core.now();
    return won;
  }

  private int bankOfResult(Uop uop) {
    return bankOf(fileOfResult(uop), registers.registerOf(uop.destination()));
  }

  private int bankOf(RegisterClass file, int register) {
    return (file == RegisterClass.INT ? 0 : banks) + bankOf[register];
  }
}
