package dev.weft.simcore.mechanism.rename;

import dev.weft.simcore.isa.Instruction;
import dev.weft.simcore.pipeline.Capacity;
import dev.weft.simcore.pipeline.FreeList;
import dev.weft.simcore.pipeline.RegisterSettings;
import dev.weft.simcore.pipeline.Renamer;
import dev.weft.simcore.pipeline.Resource;
import dev.weft.simcore.pipeline.Tag;
import dev.weft.simcore.pipeline.Uop;
import java.util.Arrays;

/**
 * One physical file for each register class, holding committed and speculative values alike, as in
 * the MIPS R10000. A register is freed when the next writer of the same name commits. A tag is a
 * physical register.
 */
public final class MergedFile implements Renamer {
  private static final int PER_CLASS = RegisterSettings.PER_THREAD;
  private static final int PER_THREAD = 2 * PER_CLASS;

  private final Tag[] map;
  private final FreeList freeInt;
  private final FreeList freeFp;

  /** The register that each thread holds for x0, and never uses. */
  private final Tag[] heldForZero;

  public MergedFile(Capacity capacity) {
    int own = capacity.threads() * PER_CLASS;
    int intRegisters = own + capacity.total(Resource.INT_REGISTERS);
    int fpRegisters = own + capacity.total(Resource.FP_REGISTERS);
    freeInt = new FreeList(1, intRegisters);
    freeFp = new FreeList(1 + intRegisters, fpRegisters);
    map = new Tag[capacity.threads() * PER_THREAD];
    Arrays.fill(map, Tag.ZERO);
    heldForZero = new Tag[capacity.threads()];
    for (int thread = 0; thread < capacity.threads(); thread++) {
      heldForZero[thread] = freeInt.take();
      for (int register = 1; register < PER_THREAD; register++) {
        map[thread * PER_THREAD + register] = freeListOf(register).take();
      }
    }
  }

  @Override
  public boolean canRename(Uop uop) {
    return !freeListOf(uop.instruction().rd()).isEmpty();
  }

  @Override
  public void rename(Uop uop) {
    Instruction instruction = uop.instruction();
    int base = uop.thread() * PER_THREAD;
    uop.setSources(
        map[base + instruction.rs1()],
        map[base + instruction.rs2()],
        instruction.rs3() == 0 ? Tag.ZERO : map[base + instruction.rs3()]);
    int register = instruction.rd();
    if (register == 0) {
      uop.setDestination(Tag.ZERO, Tag.ZERO);
    } else {
      Tag taken = freeListOf(register).take();
      uop.setDestination(taken, map[base + register]);
      map[base + register] = taken;
    }
  }

  @Override
  public long read(Tag tag) {
    return tag.value();
  }

  @Override
  public void write(Tag tag, long value) {
    tag.setValue(value);
  }

  @Override
  public void commit(Uop uop) {
    if (uop.destination() != Tag.ZERO) {
      freeListOf(uop.instruction().rd()).release(uop.replaced());
    }
  }

  @Override
  public void undo(Uop uop) {
    if (uop.destination() != Tag.ZERO) {
      int register = uop.instruction().rd();
      map[uop.thread() * PER_THREAD + register] = uop.replaced();
      freeListOf(register).putBack(uop.destination());
    }
  }

  @Override
  public long committed(int thread, int register) {
    return map[thread * PER_THREAD + register].value();
  }

  @Override
  public void setCommitted(int thread, int register, long value) {
    map[thread * PER_THREAD + register].setValue(value);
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
    return freeInt.count() + freeFp.count();
  }

  private FreeList freeListOf(int register) {
    return register < PER_CLASS ? freeInt : freeFp;
  }
}
