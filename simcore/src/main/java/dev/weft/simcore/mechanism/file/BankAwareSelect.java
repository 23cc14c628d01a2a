package dev.weft.simcore.mechanism.file;

import dev.weft.simcore.mechanism.Mechanism;
import dev.weft.simcore.pipeline.CoreAccess;
import dev.weft.simcore.pipeline.RegisterAccess;
import dev.weft.simcore.pipeline.Tag;
import dev.weft.simcore.pipeline.Uop;
import dev.weft.simcore.setting.Setting;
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

  private final BankArbiters ints;
  private final BankArbiters fps;
  private final Replay replay;

  private BankAwareSelect(CoreAccess core, RegisterAccess registers, int banks) {
    super(
        core,
        registers,
        new Timing(USUAL_BYPASS, 1, true),
        file ->
            new Banks(
                core.statistics(),
                file,
                core.files().places(),
                new Banks.Shape(banks, 1, 0, false)));
    ints = new BankArbiters(core, banks, place -> place != NOWHERE && isInIntegerFile(place));
    fps = new BankArbiters(core, banks, place -> !isInIntegerFile(place));
    replay = new Replay(core, 0, false);
  }

  @Override
  public void endCycle() {
    super.endCycle();
    ints.endCycle();
    fps.endCycle();
  }

  @Override
  public void lacksUnit(Uop uop) {
    claimReads(uop);
    if (uop.destination() != Tag.ZERO) {
      arbitersOf(uop.destination()).claimWrite(uop, core.latencyOf(uop));
    }
  }

  @Override
  public boolean arbitrate(Uop uop) {
    boolean won = claimReads(uop);
    if (uop.destination() != Tag.ZERO) {
      BankArbiters arbiters = arbitersOf(uop.destination());
      int latency = core.latencyOf(uop);
      won &= arbiters.claimWrite(uop, latency);
      if (won) {
        arbiters.writes.book(uop, arbiters.bankOf(uop.destination()), latency);
      }
    }
    if (!won) {
      replay.loseInSelect(uop);
    }
    return won;
  }

  @Override
  public long bookResult(Uop uop, long earliest) {
    BankArbiters arbiters = arbitersOf(uop.destination());
    return uop.destination() == Tag.ZERO
        ? earliest
        : arbiters.writes.settle(uop, arbiters.bankOf(uop.destination()), earliest);
  }

  @Override
  public void squashed(Uop uop) {
    arbitersOf(uop.destination()).writes.cancel(uop);
  }

  @Override
  public boolean canSpill(Tag register) {
    return arbitersOf(register).canRead(toRead(register, USUAL_BYPASS));
  }

  @Override
  public long spill(Tag register, int thread) {
    arbitersOf(register).claimReads(toRead(register, USUAL_BYPASS), NOWHERE, NOWHERE);
    return super.spill(register, thread);
  }

  @Override
  public long bookFill(Tag register, long earliest) {
    BankArbiters arbiters = arbitersOf(register);
    return arbiters.writes.bookFrom(arbiters.bankOf(register), earliest);
  }

  private boolean claimReads(Uop uop) {
    int first = toRead(uop, 0, USUAL_BYPASS);
    int second = toRead(uop, 1, USUAL_BYPASS);
    if (uop.source(2) == Tag.ZERO && isInIntegerFile(Math.max(first, second))) {
      return ints.claimReads(first, second, NOWHERE);
    }
    int third = toRead(uop, 2, USUAL_BYPASS);
    boolean hasInts = ints.claimReads(first, second, third);
    return fps.claimReads(first, second, third) && hasInts;
  }

  private BankArbiters arbitersOf(Tag value) {
    return isInIntegerFile(value.place()) ? ints : fps;
  }
}
