package dev.weft.simcore.pipeline;

import dev.weft.simcore.isa.Registers;
import java.util.Arrays;

/**
 * Stands in for a {@link Renamer#isConventional} renamer in a core that has no {@link Escort}.
 * Nothing there can tell which register a value has, so registers are only counted, like ROB
 * entries.
 *
 * <p>Nor is there a list of free tags. The tag that an instruction replaces is free once that
 * commits, so it stays in the window's slot, as the tag of the next result there.
 */
final class PlainRenamer implements CommittedRegisters {
  private final ThreadContext[] threads;
  private final int registers;

  PlainRenamer(Capacity capacity, ThreadContext[] threads, Uop[] uops) {
    this.threads = threads;
    registers = capacity.registers(RegisterClass.INT) + capacity.registers(RegisterClass.FP);
    int number = 0;
    for (ThreadContext thread : threads) {
      Arrays.fill(thread.registerMap, Tag.ZERO);
      for (int register = 1; register < Registers.COUNT; register++) {
        thread.registerMap[register] = new Tag(++number);
      }
    }
    for (Uop uop : uops) {
      uop.replaced = new Tag(++number);
    }
  }

  /** The tag that an instruction gets for a source. */
  static Tag lookUp(Uop uop, int register) {
    return uop.context.registerMap[register];
  }

  /** Gives the tag of an instruction's result, whose register the caller counts. */
  static Tag nameResult(Uop uop) {
    Tag spare = uop.replaced;
    uop.setDestination(spare, lookUp(uop, uop.rd()));
    uop.context.registerMap[uop.rd()] = spare;
    return spare;
  }

  static void commit(Uop uop) {
    uop.context.backEnd.release(Entries.forResultOf(uop));
  }

  /** A thread's instructions are undone youngest first. */
  static void undo(Uop uop) {
    if (uop.rd() != 0) {
      uop.context.registerMap[uop.rd()] = uop.replaced;
      uop.replaced = uop.destination;
      uop.context.backEnd.release(Entries.forResultOf(uop));
    }
  }

  @Override
  public long committed(int thread, int register) {
    return threads[thread].registerMap[register].value();
  }

  @Override
  public void setCommitted(int thread, int register, long value) {
    threads[thread].registerMap[register].setValue(value);
  }

  @Override
  public void threadLeft(int thread) {
    threads[thread].backEnd.enlargeAll(
        RegisterSettings.PER_THREAD * (Entries.INT_REGISTER + Entries.FP_REGISTER));
  }

  @Override
  public int registersInUse() {
    BackEndHoldings any = threads[0].backEnd;
    return registers - any.free(Entries.INT_REGISTER) - any.free(Entries.FP_REGISTER);
  }
}
