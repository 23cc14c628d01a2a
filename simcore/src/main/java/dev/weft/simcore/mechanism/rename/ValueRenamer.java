package dev.weft.simcore.mechanism.rename;

import dev.weft.simcore.isa.Instruction;
import dev.weft.simcore.isa.Registers;
import dev.weft.simcore.pipeline.Capacity;
import dev.weft.simcore.pipeline.CoreAccess;
import dev.weft.simcore.pipeline.RegisterClass;
import dev.weft.simcore.pipeline.RenameSettings;
import dev.weft.simcore.pipeline.Storage;
import dev.weft.simcore.pipeline.Tag;
import dev.weft.simcore.pipeline.Unbranched;
import dev.weft.simcore.pipeline.Uop;
import dev.weft.simcore.setting.UnfitException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/**
 * What the measured renamers share. Every result is a {@link Value} with a tag of its own, so
 * dependences never depend on storage. Left alone this is a merged file: it takes a register at
 * rename, writes it at writeback and frees it when the next writer commits. A subclass changes the
 * steps that its paper changes.
 *
 * <p>Once written back, a value is read from its register and from nowhere else. So a scheme that
 * gives a register away too soon computes nonsense, and fails the commit check.
 */
abstract class ValueRenamer<V extends Value> implements Storage {
  /** What a value without a register reads as. */
  static final long LOST = 0xDEAD_DEAD_DEAD_DEADL;

  final CoreAccess core;
  final ValueTable<V> values;
  private final RegisterPool ints;
  private final RegisterPool fps;

  /** The register that each thread holds for x0, and never uses. */
  private final Register[] heldForZero;

  /**
   * Committed values that were set from outside while no register was free. Their tags hold them
   * until one is.
   */
  private final List<V> homeless = new ArrayList<>();

  private final ValueUses[] uses;

  /** By instruction and operand. */
  private final long[] readAt;

  ValueRenamer(CoreAccess core, IntFunction<V> maker) {
    this(core, new ValueTable<>(core, 1, maker), (file, number) -> bankIn(core, file, number));
  }

  ValueRenamer(CoreAccess core, ValueTable<V> values, RegisterPool.Banking banking) {
    this.core = core;
    this.values = values;
    uses = ValueUses.of(core);
    readAt = new long[core.uopIds() * Uop.OPERANDS];
    ints = new RegisterPool(core, RegisterClass.INT, banking);
    fps = new RegisterPool(core, RegisterClass.FP, banking);
    heldForZero = new Register[core.threads()];
    for (int thread = 0; thread < core.threads(); thread++) {
      heldForZero[thread] = pool(RegisterClass.INT).take(thread);
      pool(RegisterClass.INT).vacate(heldForZero[thread]);
      for (int name = 1; name < Registers.COUNT; name++) {
        V value = values.committed(thread, name);
        value.moveTo(pool(value.file).take(thread, bankIn(core, value.file, name)));
        value.home().write(0, 0);
        core.registersHeld(thread, value.file).count(-1);
      }
    }
  }

  @Override
  public boolean canRename(Uop uop) {
    return pool(RegisterClass.of(uop.rd())).free() > 0 || !takesRegister(uop);
  }

  @Override
  public void rename(Uop uop) {
    Instruction instruction = uop.instruction();
    int thread = uop.thread();
    uop.setSources(
        values.lookUp(thread, uop.rs1()),
        values.lookUp(thread, uop.rs2()),
        values.lookUp(thread, instruction.rs3()));
    if (uop.rd() == 0) {
      uop.setDestination(Tag.ZERO, Tag.ZERO);
    } else {
      V replaced = values.of(values.lookUp(thread, uop.rd()));
      V result = values.define(thread, uop.rd(), uop.sequence());
      replaced.redefined = true;
      uop.setDestination(result, replaced);
      allocate(uop, result, replaced);
    }
    for (int operand = 0; operand < Uop.OPERANDS; operand++) {
      if (uop.source(operand) != Tag.ZERO) {
        V source = values.of(uop.source(operand));
        source.unread++;
        source.consumers += uop.repeats(operand) ? 0 : 1;
      }
    }
  }

  @Override
  public long read(Tag tag) {
    V value = values.of(tag);
    return value.written ? load(value) : tag.value();
  }

  @Override
  public Tag lookUp(Uop uop, int register) {
    return register == 0 ? Tag.ZERO : values.peek(uop.thread(), register);
  }

  /** The two files share one range of numbers. */
  @Override
  public int broadcastOf(Tag tag) {
    V value = values.of(tag);
    return core.files().placeOf(value.file, value.register == null ? 0 : value.register.number) - 1;
  }

  @Override
  public long stockedBanks() {
    return ints.stockedBanks();
  }

  @Override
  public final void operandsTaken(Uop uop, int operands) {
    for (int operand = 0; operand < Uop.OPERANDS; operand++) {
      if (uop.reads(operand, operands)) {
        V source = values.of(uop.source(operand));
        readAt[uop.id() * Uop.OPERANDS + operand] = core.now();
        if (source.register != null) {
          source.register.usedAt = core.now();
        }
        if (--source.unread == 0) {
          fullyRead(source);
        }
      }
    }
  }

  @Override
  public void issued(Uop uop) {
    Register register = values.of(uop.destination()).register;
    if (register != null) {
      register.issuedAt = Math.min(register.issuedAt, core.now());
    }
  }

  @Override
  public final boolean producesAhead(Uop uop) {
    return true;
  }

  @Override
  public boolean followsWriteback(Uop uop) {
    return uop.destination() != Tag.ZERO;
  }

  @Override
  public void writtenBack(Uop uop) {
    if (uop.destination() != Tag.ZERO) {
      V result = values.of(uop.destination());
      result.written = true;
      uses[result.thread].written(result);
      writeBack(result);
    }
  }

  @Override
  public void commit(Uop uop) {
    for (int operand = 0; operand < Uop.OPERANDS; operand++) {
      if (uop.source(operand) != Tag.ZERO) {
        useCommitted(uop.source(operand), readAt[uop.id() * Uop.OPERANDS + operand]);
      }
    }
    if (uop.destination() != Tag.ZERO) {
      V result = values.of(uop.destination());
      if (result.register != null) {
        result.register.useCommittedAt = core.now();
      }
      V replaced = values.of(uop.replaced());
      uses[result.thread].committed(result, replaced);
      retire(uop, result, replaced);
      values.commit(result, replaced);
    }
  }

  @Override
  public void undo(Uop uop) {
    if (uop.destination() != Tag.ZERO) {
      V result = values.of(uop.destination());
      V replaced = values.of(uop.replaced());
      values.undefine(result, replaced);
      discard(result, replaced);
    }
    for (int operand = 0; operand < Uop.OPERANDS; operand++) {
      if (uop.source(operand) != Tag.ZERO) {
        V source = values.of(uop.source(operand));
        if (uop.awaits(operand)) {
          source.unread--;
        } else if (source.register != null) {
          source.register.usedAt = source.register.surelyUsedAt;
        }
        source.consumers -= uop.repeats(operand) ? 0 : 1;
      }
    }
  }

  @Override
  public long committed(int thread, int register) {
    return register == 0 ? 0 : load(values.committed(thread, register));
  }

  @Override
  public void setCommitted(int thread, int register, long content) {
    V value = values.committed(thread, register);
    value.setValue(content);
    store(value, content);
  }

  @Override
  public void threadLeft(int thread) {
    homeless.removeIf(value -> value.thread == thread);
    pool(RegisterClass.INT).occupy(heldForZero[thread], thread);
    free(heldForZero[thread]);
    for (int name = 1; name < Registers.COUNT; name++) {
      V value = values.committed(thread, name);
      release(value);
      core.registersHeld(thread, value.file).count(1);
    }
  }

  @Override
  public int registersInUse() {
    return ints.size() - ints.free() + fps.size() - fps.free();
  }

  /** Finds storage for a result at rename, before the instruction's own sources are counted. */
  void allocate(Uop uop, V result, V replaced) {
    result.moveTo(pool(result.file).take(result.thread, bankFor(uop, result.file)));
  }

  /** The last operand that was waiting for a value has been taken. */
  void fullyRead(V value) {}

  /** Moves a result from the bypass to its storage. */
  void writeBack(V result) {
    result.home().write(result.value(), core.now());
  }

  /** The writer of {@code result} commits. */
  void retire(Uop uop, V result, V replaced) {
    release(replaced);
  }

  /** The writer of {@code result} is squashed, and {@code replaced} is the newest again. */
  void discard(V result, V replaced) {
    if (result.register != null && homeless.isEmpty()) {
      pool(result.file).putBack(result.register);
      result.moveTo(null);
    }
    release(result);
  }

  /** What a written value's storage holds. */
  long load(V value) {
    if (value.register != null) {
      return value.register.content;
    }
    return homeless.contains(value) ? value.value() : LOST;
  }

  /** Overwrites a committed value from outside the pipeline. */
  void store(V value, long content) {
    if (value.register == null && pool(value.file).free() > 0) {
      value.moveTo(pool(value.file).take(value.thread));
    }
    if (value.register != null) {
      overwrite(value.register, content);
    } else if (!homeless.contains(value)) {
      homeless.add(value);
    }
  }

  /** Frees the value's register, if it still has one. */
  void release(V value) {
    Register register = value.register;
    if (register == null) {
      homeless.remove(value);
    } else {
      value.moveTo(null);
      free(register);
    }
  }

  void free(Register register) {
    pool(register.file).release(register);
    if (!homeless.isEmpty()) {
      house(register.file);
    }
  }

  /** Writes a register other than through an instruction's writeback. */
  final void overwrite(Register register, long content) {
    register.write(content, core.now());
    core.registerWatcher().overwritten(register.place, content);
  }

  /** The bank that an instruction has been steered to for its result. */
  static int bankFor(Uop uop, RegisterClass file) {
    return uop.bank() == 0 || file != RegisterClass.INT ? 0 : uop.bank();
  }

  /** The bank that a number falls in, where the core has banks. */
  static int bankIn(CoreAccess core, RegisterClass file, int number) {
    return file == RegisterClass.INT && core.banks() > 1 ? number % core.banks() : 0;
  }

  final RegisterPool pool(RegisterClass file) {
    return file == RegisterClass.INT ? ints : fps;
  }

  /** Refuses a machine that reads at dispatch, for a scheme that is built on reads at issue. */
  static void requireReadAtIssue(Capacity capacity, String id) {
    if (RenameSettings.readsAtDispatch(capacity.settings())) {
      throw new UnfitException(
          RenameSettings.READ.key(),
          id
              + " keeps a register until its last reader issues, and so needs operands to be read then; use read-at-issue.");
    }
  }

  private void house(RegisterClass file) {
    for (int index = 0; index < homeless.size(); index++) {
      if (homeless.get(index).file == file) {
        V value = homeless.remove(index);
        store(value, value.value());
        return;
      }
    }
  }

  private void useCommitted(Tag tag, long usedAt) {
    Register register = values.of(tag).register;
    if (register != null) {
      register.useCommittedAt = core.now();
      register.surelyUsedAt = Unbranched.max(register.surelyUsedAt, usedAt);
      register.usedAt = Unbranched.max(register.usedAt, usedAt);
    }
  }
}
