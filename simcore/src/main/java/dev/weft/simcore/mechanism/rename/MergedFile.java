package dev.weft.simcore.mechanism.rename;

import dev.weft.simcore.pipeline.CoreAccess;
import dev.weft.simcore.pipeline.RegisterClass;
import dev.weft.simcore.pipeline.RegisterSettings;
import dev.weft.simcore.pipeline.Renamer;
import dev.weft.simcore.pipeline.Tag;
import dev.weft.simcore.pipeline.Uop;
import java.util.Arrays;

/**
 * The merged file in which a tag is a physical register, and nothing is measured. It takes the same
 * cycles as {@link MeasuredFile}, and is the renamer of a core that asks for no other.
 */
public final class MergedFile implements Renamer {
  private static final int PER_CLASS = RegisterSettings.PER_THREAD;
  private static final int PER_THREAD = 2 * PER_CLASS;

  private final CoreAccess core;
  private final Tag[] map;
  private final FreeList freeInt;
  private final FreeList freeFp;
  private final int registers;

  /** The register that each thread holds for x0, and never uses. */
  private final Tag[] heldForZero;

  MergedFile(CoreAccess core) {
    this.core = core;
    int intRegisters = core.capacity().registers(RegisterClass.INT);
    registers = intRegisters + core.capacity().registers(RegisterClass.FP);
    freeInt =
        core.banks() == 1
            ? FreeList.ofRegisters(1, intRegisters)
            : new BankedFreeList(core, intRegisters);
    freeFp = FreeList.ofRegisters(1 + intRegisters, registers - intRegisters);
    map = new Tag[Integer.highestOneBit(2 * core.threads() - 1) * PER_THREAD];
    Arrays.fill(map, Tag.ZERO);
    heldForZero = new Tag[core.threads()];
    for (int thread = 0; thread < core.threads(); thread++) {
      heldForZero[thread] = freeInt.take(0);
      for (int register = 1; register < PER_THREAD; register++) {
        map[thread * PER_THREAD + register] = freeListOf(register).take(register % core.banks());
      }
    }
  }

  @Override
  public boolean isConventional() {
    return core.banks() == 1;
  }

  @Override
  public boolean canRename(Uop uop) {
    return !freeListOf(uop.rd()).isEmpty();
  }

  @Override
  public void rename(Uop uop) {
    int base = uop.thread() * PER_THREAD;
    uop.setSources(at(base + uop.rs1()), at(base + uop.rs2()), at(base + uop.rs3()));
    int register = uop.rd();
    if (register == 0) {
      uop.setDestination(Tag.ZERO, Tag.ZERO);
    } else {
      Tag taken = freeListOf(register).take(uop.bank());
      uop.setDestination(taken, at(base + register));
      map[base + register & map.length - 1] = taken;
      core.countRegisters(uop, 1);
    }
  }

  @Override
  public void commit(Uop uop) {
    if (uop.destination() != Tag.ZERO) {
      int register = uop.rd();
      freeListOf(register).release(uop.replaced());
      core.countRegisters(uop, -1);
    }
  }

  @Override
  public void undo(Uop uop) {
    if (uop.destination() != Tag.ZERO) {
      int register = uop.rd();
      map[uop.thread() * PER_THREAD + register] = uop.replaced();
      freeListOf(register).putBack(uop.destination());
      core.countRegisters(uop, -1);
    }
  }

  @Override
  public long committed(int thread, int register) {
    return map[thread * PER_THREAD + register].value();
  }

  @Override
  public void setCommitted(int thread, int register, long value) {
    Tag tag = map[thread * PER_THREAD + register];
    tag.setValue(value);
    core.registerWatcher().overwritten(tag.place(), value);
  }

  @Override
  public Tag lookUp(Uop uop, int register) {
    return map[uop.thread() * PER_THREAD + register];
  }

  @Override
  public long stockedBanks() {
    return freeInt.stockedBanks();
  }

  @Override
  public void threadLeft(int thread) {
    freeInt.release(heldForZero[thread]);
    for (int register = 1; register < PER_THREAD; register++) {
      freeListOf(register).release(map[thread * PER_THREAD + register]);
    }
  }

  @Override
  public int registersInUse() {
    return registers - freeInt.count() - freeFp.count();
  }

  /** The mask changes no index, but spares the host a check of it. */
  private Tag at(int index) {
    return map[index & map.length - 1];
  }

  private FreeList freeListOf(int register) {
    return register < PER_CLASS ? freeInt : freeFp;
  }
}
