package dev.weft.simcore.mechanism.file;

import dev.weft.simcore.mechanism.Mechanism;
import dev.weft.simcore.mechanism.operand.WritePorts;
import dev.weft.simcore.pipeline.CoreAccess;
import dev.weft.simcore.pipeline.RegisterAccess;
import dev.weft.simcore.pipeline.RegisterClass;
import dev.weft.simcore.pipeline.Tag;
import dev.weft.simcore.pipeline.Uop;
import dev.weft.simcore.setting.Setting;
import java.util.BitSet;
import java.util.List;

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
  private final ReadPorts[] reads;
  private final WritePorts writes;
  private final Replay replay;

  /** The banks that the write arbiters have granted in this cycle, for each latency. */
  private final BitSet claimedWrites = new BitSet();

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
    reads =
        RegisterClass.BOTH.stream()
            .map(
                file ->
                    new ReadPorts(
                        core.freeze(), core.capacity().registers(file), banks, 1, false, false))
            .toArray(ReadPorts[]::new);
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
  public void endIssue() {
    claimedWrites.clear();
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
    boolean won = true;
    for (int operand = 0; operand < Uop.OPERANDS; operand++) {
      RegisterClass file = fileOf(uop, operand);
      int register = toRead(uop, operand, file, USUAL_BYPASS);
      won &=
          register == NONE
              || reads[file.ordinal()].fit(register, NONE)
                  && writes.isFree(bankOf(file, register), -1);
    }
    for (int operand = 0; operand < Uop.OPERANDS; operand++) {
      RegisterClass file = fileOf(uop, operand);
      reads[file.ordinal()].take(toRead(uop, operand, file, USUAL_BYPASS), NONE);
    }
    return won;
  }

  private boolean claimWrite(Uop uop) {
    if (uop.destination() == Tag.ZERO) {
      return true;
    }
    int claim = core.latencyOf(uop) * RegisterClass.BOTH.size() * banks + bankOfResult(uop);
    boolean won =
        !claimedWrites.get(claim) && writes.isFree(bankOfResult(uop), core.latencyOf(uop));
    claimedWrites.set(claim);
    return won;
  }

  private int bankOfResult(Uop uop) {
    return bankOf(fileOfResult(uop), registers.registerOf(uop.destination()));
  }

  private int bankOf(RegisterClass file, int register) {
    return file.ordinal() * banks + register % banks;
  }
}
