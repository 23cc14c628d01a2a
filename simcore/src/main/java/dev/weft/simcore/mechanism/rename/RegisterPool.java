package dev.weft.simcore.mechanism.rename;

import dev.weft.simcore.pipeline.CoreAccess;
import dev.weft.simcore.pipeline.HeldRegisters;
import dev.weft.simcore.pipeline.RegisterClass;
import dev.weft.simcore.pipeline.RenameSettings;
import dev.weft.simcore.pipeline.Unbranched;
import java.util.Arrays;

/** One class's physical registers, with a free list for each bank. It fails on a double release. */
final class RegisterPool {
  private final CoreAccess core;
  private final RegisterClass file;
  private final Register[] all;
  private FreeRegisters[] freeByBank = {};
  private final Owner[] owners;
  private int free;

  /** A {@link BankSet}. */
  private long stocked;

  /** What is counted for a thread. */
  private static final class Owner extends Lifetimes {
    private final HeldRegisters held;
    private long allocations;

    Owner(HeldRegisters held) {
      this.held = held;
    }
  }

  /** Says which bank each register of a file is in. */
  interface Banking {
    int bankOf(RegisterClass file, int number);
  }

  RegisterPool(CoreAccess core, RegisterClass file, Banking banking) {
    this.core = core;
    this.file = file;
    int registers = core.capacity().registers(file);
    all = new Register[registers];
    for (int number = 0; number < registers; number++) {
      all[number] =
          new Register(
              file, number, core.files().placeOf(file, number), banking.bankOf(file, number));
      for (int bank = freeByBank.length; bank <= all[number].bank; bank++) {
        freeByBank = Arrays.copyOf(freeByBank, bank + 1);
        freeByBank[bank] =
            new FreeRegisters(
                all[number], registers, core.settings().choice(RenameSettings.FREE_LIST));
      }
      list(all[number]);
    }

    owners = new Owner[core.threads()];
    Arrays.setAll(owners, thread -> new Owner(core.registersHeld(thread, file)));
    core.statistics().derive("allocations." + file.key(), thread -> owners[thread].allocations);
    Lifetimes.report(core.statistics(), file, this::soFar);
  }

  int size() {
    return all.length;
  }

  int free() {
    return free;
  }

  long stockedBanks() {
    return stocked;
  }

  Register take(int thread) {
    return take(thread, 0);
  }

  /** Takes a register of this bank, or else of the nearest, the lower of two first. */
  Register take(int thread, int bank) {
    int chosen = stocked == 1 ? 0 : BankSet.nearest(stocked, bank);
    Register register = freeByBank[chosen].take();
    stocked ^= (1L & Unbranched.ifZero(freeByBank[chosen].size())) << chosen;
    register.listed = false;
    free--;
    allocate(register, thread);
    return register;
  }

  /** Gives a thread a register that is on no list, for a new value. */
  void allocate(Register register, int thread) {
    occupy(register, thread);
    owners[thread].allocations++;
  }

  void release(Register register) {
    vacate(register);
    list(register);
  }

  /** Frees the register that was taken last. */
  void putBack(Register register) {
    vacate(register);
    register.listed = true;
    freeByBank[register.bank].putBack(register);
    stocked |= 1L << register.bank;
    free++;
  }

  /** Starts a tenure in a register that is on no list. */
  void occupy(Register register, int thread) {
    require(register.owner == Register.FREE && !register.listed, register, "is taken twice");
    register.owner = thread;
    register.takenAt = core.now();
    register.issuedAt = Register.NEVER;
    register.writtenAt = Register.NEVER;
    register.useCommittedAt = -1;
    owners[thread].held.count(1);
  }

  /** Ends a tenure, and keeps the register off the free list. */
  void vacate(Register register) {
    require(register.owner != Register.FREE, register, "is freed twice");
    owners[register.owner].add(register, core.now());
    owners[register.owner].held.count(-1);
    register.owner = Register.FREE;
    core.registerWatcher().released(register.place);
  }

  /** Ends a tenure and starts another for the same thread. */
  void renew(Register register) {
    int thread = register.owner;
    vacate(register);
    occupy(register, thread);
  }

  void list(Register register) {
    require(register.owner == Register.FREE && !register.listed, register, "is listed twice");
    register.listed = true;
    freeByBank[register.bank].add(register);
    stocked |= 1L << register.bank;
    free++;
  }

  private Lifetimes soFar(int thread) {
    Lifetimes lifetimes = owners[thread].copy();
    for (Register register : all) {
      if (register.owner == thread) {
        lifetimes.add(register, core.now());
      }
    }
    return lifetimes;
  }

  private void require(boolean sound, Register register, String fault) {
    if (!sound) {
      throw new IllegalStateException(file.key() + " register " + register.number + " " + fault);
    }
  }
}
