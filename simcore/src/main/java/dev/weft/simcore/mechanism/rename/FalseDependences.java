package dev.weft.simcore.mechanism.rename;

import dev.weft.simcore.isa.Instruction;
import dev.weft.simcore.mechanism.Mechanism;
import dev.weft.simcore.mechanism.Slot;
import dev.weft.simcore.pipeline.CoreAccess;
import dev.weft.simcore.pipeline.Interlock;
import dev.weft.simcore.pipeline.RegisterClass;
import dev.weft.simcore.pipeline.RenameSettings;
import dev.weft.simcore.pipeline.Statistics;
import dev.weft.simcore.pipeline.Tag;
import dev.weft.simcore.pipeline.Uop;
import dev.weft.simcore.setting.Setting;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/**
 * Keeps the write-after-write and write-after-read hazards of the destinations that a machine does
 * not rename (Sima, "The Design Space of Register Renaming Techniques"). Results are still
 * buffered, for recovery; such a writer issues only once the last one has written back and that
 * value's older readers have their operands.
 */
public final class FalseDependences implements Interlock {
  private static final Setting COVERS =
      Setting.choice(
          "covers",
          List.of("fp", "fp-loads", "int", "link"),
          "The destinations that are renamed: all floating-point ones (Power2), those of floating-point loads (Power1), all integer ones (Nx586), or those of calls (PowerPC 601).");

  public static final Mechanism PARTIAL =
      new Mechanism(
          "partial-renaming",
          Slot.RENAME_SCOPE,
          2,
          List.of("004"),
          "Only some kinds of destination are renamed; any other writer waits for the last one and for its readers.",
          List.of(COVERS),
          new Mechanism.Example("swb-4wide", Map.of(), "partial-renaming", "icount"),
          (seams, parameters, capacity) ->
              seams.withMonitor(
                  core -> new FalseDependences(core, covered(parameters.choice(COVERS)))));
  public static final Mechanism ALL =
      new Mechanism(
          "no-renaming",
          Slot.RENAME_SCOPE,
          2,
          List.of("004"),
          "Every writer of a register waits for the last one and for its readers.",
          List.of(),
          new Mechanism.Example("swb-4wide", Map.of(), "no-renaming", "icount"),
          (seams, parameters, capacity) ->
              seams.withMonitor(core -> new FalseDependences(core, instruction -> false)));

  private final Predicate<Instruction> isRenamed;
  private final boolean readsAtIssue;
  private final Statistics.Stall stall;

  /** By tag: its write, if that is to come, and the reads that are. */
  private int[] pendingUses = new int[0];

  /** By tag, how often those have run out. A renamer may then give it to younger instructions. */
  private int[] lulls = new int[0];

  /** By instruction, that figure of the tag which it replaces; another once its hazard is over. */
  private final int[] lullAwaited;

  private final boolean[] written;

  private FalseDependences(CoreAccess core, Predicate<Instruction> isRenamed) {
    this.isRenamed = isRenamed;
    readsAtIssue = !RenameSettings.readsAtDispatch(core.settings());
    stall = core.statistics().stall("falseDependence");
    written = new boolean[core.uopIds()];
    lullAwaited = new int[core.uopIds()];
  }

  @Override
  public void dispatched(Uop uop) {
    written[uop.id()] = false;
    count(uop.destination(), 1);
    for (int operand = 0; readsAtIssue && operand < Uop.OPERANDS; operand++) {
      count(uop.source(operand), 1);
    }
    lullAwaited[uop.id()] = count(uop.replaced(), 0) == 0 ? -1 : lulls[uop.replaced().number()];
  }

  @Override
  public boolean mayIssue(Uop uop) {
    if (lullAwaited[uop.id()] != lulls[uop.replaced().number()]
        || isRenamed.test(uop.instruction())) {
      return true;
    }
    int own = 0;
    for (int operand = 0; readsAtIssue && operand < Uop.OPERANDS; operand++) {
      own += uop.source(operand) == uop.replaced() ? 1 : 0;
    }
    return stall.unless(count(uop.replaced(), 0) == own, uop.thread());
  }

  @Override
  public void operandsTaken(Uop uop, int operands) {
    for (int operand = 0; operand < Uop.OPERANDS; operand++) {
      if (uop.reads(operand, operands)) {
        count(uop.source(operand), readsAtIssue ? -1 : 0);
      }
    }
  }

  @Override
  public void writtenBack(Uop uop) {
    written[uop.id()] = true;
    count(uop.destination(), -1);
  }

  @Override
  public void squashed(Uop uop) {
    count(uop.destination(), written[uop.id()] ? 0 : -1);
    for (int operand = 0; readsAtIssue && operand < Uop.OPERANDS; operand++) {
      count(uop.source(operand), uop.awaits(operand) ? -1 : 0);
    }
  }

  private int count(Tag tag, int change) {
    if (tag.number() >= pendingUses.length) {
      pendingUses = Arrays.copyOf(pendingUses, 2 * tag.number() + 1);
      lulls = Arrays.copyOf(lulls, pendingUses.length);
    }
    int left = tag == Tag.ZERO ? 0 : (pendingUses[tag.number()] += change);
    lulls[tag.number()] += change < 0 && left == 0 ? 1 : 0;
    return left;
  }

  private static Predicate<Instruction> covered(String kinds) {
    Predicate<Instruction> fp = each -> RegisterClass.of(each.rd()) == RegisterClass.FP;
    return switch (kinds) {
      case "fp" -> fp;
      case "fp-loads" -> fp.and(Instruction::isLoad);
      case "int" -> fp.negate();
      default -> Instruction::isCall;
    };
  }
}
