package dev.weft.simcore.mechanism.file;

import dev.weft.simcore.mechanism.operand.FilePorts;
import dev.weft.simcore.pipeline.CoreAccess;
import dev.weft.simcore.pipeline.Freeze;
import dev.weft.simcore.pipeline.OperandPath;
import dev.weft.simcore.pipeline.Placement;
import dev.weft.simcore.pipeline.RegisterAccess;
import dev.weft.simcore.pipeline.RegisterClass;
import dev.weft.simcore.pipeline.RegisterWatcher;
import dev.weft.simcore.pipeline.RenameSettings;
import dev.weft.simcore.pipeline.Seams;
import dev.weft.simcore.pipeline.Tag;
import dev.weft.simcore.pipeline.Uop;
import dev.weft.simcore.setting.UnfitException;
import dev.weft.simcore.setting.Values;
import java.util.Arrays;
import java.util.List;

/**
 * What the register-file organisations share: each operand's physical register, and how long ago it
 * was produced.
 *
 * <p>The core reads operands as it issues, so an organisation runs ahead of the real pipeline by
 * its read stages: a read is in the cycle of issue, and a write in the cycle after the result
 * appears. That keeps the two as far apart as they really are.
 */
abstract class Organisation implements OperandPath, RegisterWatcher {
  static final int NONE = RegisterAccess.NONE;

  final CoreAccess core;
  final RegisterAccess registers;
  final Freeze time;
  private final int intRegisters;

  /** By register, the floating-point ones after the integer ones. */
  private final long[] producedAt;

  /** By instruction: whether it is a store that issued without its data, and catches that later. */
  private final boolean[] dataIsLate;

  Organisation(CoreAccess core, RegisterAccess registers) {
    this.core = core;
    this.registers = registers;
    time = core.freeze();
    intRegisters = core.capacity().registers(RegisterClass.INT);
    producedAt = new long[intRegisters + core.capacity().registers(RegisterClass.FP)];
    Arrays.fill(producedAt, Integer.MIN_VALUE);
    dataIsLate = new boolean[core.uopIds()];
    core.watchRegisters(this);
  }

  /** How much an organisation asks of the renamer. */
  enum Needs {
    ONE_FILE(
        "reorganises one file that holds every value",
        Placement.ANY_REGISTER,
        Placement.CHOSEN_REGISTER,
        Placement.AT_ISSUE),
    REGISTER_AT_SELECT(
        "books a write port of one file at select",
        Placement.ANY_REGISTER,
        Placement.CHOSEN_REGISTER),
    CHOICE_OF_BANK("chooses each result's bank at rename", Placement.ANY_REGISTER);

    private final String reason;
    private final List<Placement> fitting;

    Needs(String reason, Placement... fitting) {
      this.reason = reason;
      this.fitting = List.of(fitting);
    }
  }

  /** Refuses a core whose registers an organisation cannot take over. */
  static void require(Seams seams, String id, Needs needs) {
    seams.placement().require(id, needs.reason, needs.fitting);
    Values settings = seams.capacity().settings();
    if (RenameSettings.readsAtDispatch(settings)) {
      throw new UnfitException(
          RenameSettings.READ.key(),
          id + " arranges the reads of instructions as they issue; use read-at-issue.");
    }
    if (FilePorts.areLimited(settings) || settings.number(RenameSettings.COPIES) > 1) {
      throw new UnfitException(
          id,
          id
              + " has ports of its own; leave registers.readPorts, registers.writePorts and registers.copies at their defaults.");
    }
  }

  @Override
  public boolean followsWriteback(Uop uop) {
    return false;
  }

  @Override
  public void produced(Uop uop) {
    producedAt[placeOf(fileOfResult(uop), registers.registerOf(uop.destination()))] = time.tick();
  }

  @Override
  public void dispatched(Uop uop) {
    dataIsLate[uop.id()] = false;
  }

  @Override
  public void issued(Uop uop) {
    dataIsLate[uop.id()] = uop.instruction().isStore() && uop.awaits(1);
  }

  @Override
  public long read(Uop uop, int operand) {
    return registers.read(uop.source(operand));
  }

  static RegisterClass fileOf(Uop uop, int operand) {
    return RegisterClass.of(uop.instruction().source(operand));
  }

  static RegisterClass fileOfResult(Uop uop) {
    return RegisterClass.of(uop.instruction().rd());
  }

  /** The register of a result in the integer file, or {@link #NONE}. */
  final int integerResult(Uop uop) {
    return uop.destination() != Tag.ZERO && fileOfResult(uop) == RegisterClass.INT
        ? registers.registerOf(uop.destination())
        : NONE;
  }

  /**
   * The register that an operand would be read from now; {@link #NONE} for x0 and for late data.
   */
  private int registerOf(Uop uop, int operand) {
    Tag tag = uop.source(operand);
    boolean late =
        operand == 1 && uop.instruction().isStore() && (dataIsLate[uop.id()] || !tag.isReady());
    return tag == Tag.ZERO || late ? NONE : registers.registerOf(tag);
  }

  /** The same, but {@link #NONE} too for another class, or if it is on a bypass of this depth. */
  final int toRead(Uop uop, int operand, RegisterClass file, int bypassDepth) {
    int register = fileOf(uop, operand) == file ? registerOf(uop, operand) : NONE;
    return register == NONE || age(file, register) < bypassDepth ? NONE : register;
  }

  /** The back end's cycles since a register's value appeared: 0 for a consumer right behind it. */
  private long age(RegisterClass file, int register) {
    return time.tick() - producedAt[placeOf(file, register)];
  }

  private int placeOf(RegisterClass file, int register) {
    return file == RegisterClass.INT ? register : intRegisters + register;
  }
}
