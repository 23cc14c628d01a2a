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

  /** Takes one of the registers of its result's class, which must have room, and gives its tag. */
  static Tag nameResult(Uop uop, RegisterHolding registers) {
    registers.take(1);
    Tag spare = uop.replaced;
    uop.setDestination(spare, lookUp(uop, uop.rd()));
    uop.context.registerMap[uop.rd()] = spare;
    return spare;
  }

  static void commit(Uop uop) {
    commit(uop, uop.context.registersOf(uop));
  }

  /** The same, for a caller that knows the class of any result. */
  static void commit(Uop uop, RegisterHolding registers) {
    if (uop.rd() != 0) {
      registers.release(1);
    }
  }

  /** A thread's instructions are undone youngest first. */
  static void undo(Uop uop) {
    if (uop.rd() != 0) {
      uop.context.registerMap[uop.rd()] = uop.replaced;
      uop.replaced = uop.destination;
      uop.context.registersOf(uop).release(1);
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
    for (RegisterClass file : RegisterClass.BOTH) {
      pool(file).release(RegisterSettings.PER_THREAD);
    }
  }

  @Override
  public int registersInUse() {
    return registers - pool(RegisterClass.INT).free() - pool(RegisterClass.FP).free();
  }

  private Holding.Pool pool(RegisterClass file) {
    return threads[0].holding(file.resource()).pool();
  }
}
