package dev.weft.simcore.mechanism.rename;

import dev.weft.simcore.isa.Instruction;
import dev.weft.simcore.pipeline.Capacity;
import dev.weft.simcore.pipeline.RegisterSettings;
import dev.weft.simcore.pipeline.Renamer;
import dev.weft.simcore.pipeline.Resource;
import dev.weft.simcore.pipeline.Uop;

/**
 * One physical file for each register class, holding committed and speculative values alike, as in
 * the MIPS R10000. A register is freed when the next writer of the same name commits. A tag is a
 * physical register's number.
 */
public final class MergedFile implements Renamer {
  private static final int PER_CLASS = RegisterSettings.PER_THREAD;
  private static final int PER_THREAD = 2 * PER_CLASS;

  private final long[] values;
  private final int[] map;
  private final FreeList freeInt;
  private final FreeList freeFp;

  /** The register that each thread holds for x0, and never uses. */
  private final int[] heldForZero;

  public MergedFile(Capacity capacity) {
    int own = capacity.threads() * PER_CLASS;
    int intRegisters = own + capacity.total(Resource.INT_REGISTERS);
    int fpRegisters = own + capacity.total(Resource.FP_REGISTERS);
    values = new long[1 + intRegisters + fpRegisters];
    freeInt = new FreeList(1, intRegisters);
    freeFp = new FreeList(1 + intRegisters, fpRegisters);
    map = new int[capacity.threads() * PER_THREAD];
    heldForZero = new int[capacity.threads()];
    for (int thread = 0; thread < capacity.threads(); thread++) {
      heldForZero[thread] = freeInt.take();
      for (int register = 1; register < PER_THREAD; register++) {
        map[thread * PER_THREAD + register] = freeListOf(register).take();
      }
    }
  }

  @Override
  public int tags() {
    return values.length;
  }

  @Override
  public boolean canRename(Uop uop) {
    return freeListOf(uop.instruction().rd()).size() > 0;
  }

  @Override
  public void rename(Uop uop) {
    Instruction instruction = uop.instruction();
    int base = uop.thread() * PER_THREAD;
    uop.setSources(
        map[base + instruction.rs1()],
        map[base + instruction.rs2()],
        map[base + instruction.rs3()]);
    int register = instruction.rd();
    uop.setDestination(register == 0 ? ZERO : freeListOf(register).take(), map[base + register]);
    map[base + register] = uop.destination();
  }

  @Override
  public long read(int tag) {
    return values[tag];
  }

  @Override
  public void write(int tag, long value) {
    values[tag] = value;
  }

  @Override
  public void commit(Uop uop) {
    if (uop.destination() != ZERO) {
      freeListOf(uop.instruction().rd()).release(uop.replaced());
    }
  }

  @Override
  public void undo(Uop uop) {
    if (uop.destination() != ZERO) {
      int register = uop.instruction().rd();
      map[uop.thread() * PER_THREAD + register] = uop.replaced();
      freeListOf(register).putBack(uop.destination());
    }
  }

  @Override
  public long committed(int thread, int register) {
    return values[map[thread * PER_THREAD + register]];
  }

  @Override
  public void setCommitted(int thread, int register, long value) {
    values[map[thread * PER_THREAD + register]] = value;
  }

  @Override
  public void threadLeft(int thread) {
    freeInt.release(heldForZero[thread]);
    for (int register = 1; register < PER_THREAD; register++) {
      freeListOf(register).release(map[thread * PER_THREAD + register]);
    }
  }

  /** The registers of both classes that hold no value. */
  public int freeRegisters() {
    return freeInt.size() + freeFp.size();
  }

  private FreeList freeListOf(int register) {
    return register < PER_CLASS ? freeInt : freeFp;
  }
}
