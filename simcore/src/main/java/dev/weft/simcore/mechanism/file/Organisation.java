package dev.weft.simcore.mechanism.file;

import dev.weft.simcore.mechanism.operand.FilePorts;
import dev.weft.simcore.pipeline.CoreAccess;
import dev.weft.simcore.pipeline.Freeze;
import dev.weft.simcore.pipeline.OperandPath;
import dev.weft.simcore.pipeline.Placement;
import dev.weft.simcore.pipeline.RegisterAccess;
import dev.weft.simcore.pipeline.RegisterFiles;
import dev.weft.simcore.pipeline.RegisterWatcher;
import dev.weft.simcore.pipeline.RenameSettings;
import dev.weft.simcore.pipeline.Seams;
import dev.weft.simcore.pipeline.Tag;
import dev.weft.simcore.pipeline.Unbranched;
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
  static final int NOWHERE = RegisterFiles.NOWHERE;

  final CoreAccess core;
  final RegisterAccess registers;
  final Freeze time;
  private final int lastInteger;

  /** By place. */
  private final long[] producedAt;

  Organisation(CoreAccess core, RegisterAccess registers) {
    this.core = core;
    this.registers = registers;
    time = core.freeze();
    lastInteger = core.files().ints();
    producedAt = new long[core.files().places()];
    Arrays.fill(producedAt, Integer.MIN_VALUE);
    core.watchRegisters(this);
  }

  /** How much an organisation asks of the renamer. */
  enum Needs {
    ONE_FILE(
        "reorganises one plain file, from which every operand is read",
        Placement.ANY_REGISTER,
        Placement.CHOSEN_REGISTER,
        Placement.AT_ISSUE,
        Placement.EVICTION),
    REGISTER_AT_SELECT(
        "books a write port of one file at select",
        Placement.ANY_REGISTER,
        Placement.CHOSEN_REGISTER,
        Placement.EVICTION),
    CHOICE_OF_BANK(
        "chooses each result's bank at rename, and wires each bank's write ports to its own units",
        Placement.ANY_REGISTER);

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
    appeared(uop.destination(), uop.thread());
  }

  @Override
  public void filled(Tag register, int thread) {
    appeared(register, thread);
  }

  @Override
  public long read(Uop uop, int operand) {
    return registers.read(uop.source(operand));
  }

  /** A result or a fill is on the bypass. */
  void appeared(Tag value, int thread) {
    producedAt[value.place()] = time.tick();
  }

  final boolean isInIntegerFile(int place) {
    return place <= lastInteger;
  }

  /** The same place if it is in the integer file, and otherwise nowhere. */
  final int ifInteger(int place) {
    return isInIntegerFile(place) ? place : NOWHERE;
  }

  /**
   * The place that an operand would be read from now. That is nowhere for x0, for a value on a
   * bypass of this depth, and for the data that a store catches after it has issued.
   */
  final int toRead(Uop uop, int operand, int bypassDepth) {
    Tag tag = uop.source(operand);
    boolean late = operand == 1 && uop.isStore() && (uop.hasTaken(0) || !tag.isReady());
    return late ? NOWHERE : toRead(tag, bypassDepth);
  }

  final int toRead(Tag value, int bypassDepth) {
    long age = time.tick() - producedAt[value.place()];
    return value.place() & (int) Unbranched.ifNegative(bypassDepth - 1 - age);
  }
}
