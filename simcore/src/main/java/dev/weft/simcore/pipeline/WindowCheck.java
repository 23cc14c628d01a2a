package dev.weft.simcore.pipeline;

import dev.weft.simcore.emulator.Hart;
import dev.weft.simcore.isa.Instruction;
import dev.weft.simcore.isa.Registers;
import java.util.Arrays;

/**
 * The commit check of a thread with register windows. A new window's registers hold nothing, where
 * the plain machine has the caller's values, and an elided save has not reached the stack. A
 * program may copy such values, as a callee without a window does when it saves them. So this
 * follows which registers are undefined, and compares everything else as usual.
 */
final class WindowCheck {
  /** More than can be committed while a load that has read too early is in flight. */
  private final long[] unseenWrites;

  /** For each, the first instruction that was fetched after it, and so must have seen it. */
  private final long[] seenFrom;

  private final ThreadContext thread;
  private final long windowed;
  private final int frameLength;

  private long undefined;
  private int writes;

  /** For each open window: the caller's undefined registers, its sp, and its windowed values. */
  private long[] frames = new long[0];

  private int length;

  WindowCheck(ThreadContext thread, long windowed) {
    this.thread = thread;
    this.windowed = windowed;
    frameLength = 2 + Long.bitCount(windowed);
    unseenWrites = new long[thread.window.capacity() * Long.bitCount(windowed)];
    seenFrom = new long[unseenWrites.length];
  }

  boolean isDefined(int register) {
    return (undefined >>> register & 1) == 0;
  }

  void define(int register) {
    undefined &= ~(1L << register);
  }

  /** The functional model has just run an elided save or restore. */
  void elided(Instruction access) {
    if (access.isStore()) {
      noteUnseenWrite();
    } else {
      undefined |= 1L << access.rd();
    }
  }

  /**
   * Commits the instruction in the functional model.
   *
   * @return false if it was rewritten, or an undefined value has led it astray
   * @throws SimulationFailure if the models differ in anything defined
   */
  boolean step(Uop uop) {
    Instruction instruction = uop.instruction;
    Hart hart = thread.hart;
    boolean tainted =
        !(isDefined(instruction.rs1())
            && isDefined(instruction.rs2())
            && isDefined(instruction.rs3()));
    if (!tainted && !uop.isLoad()) {
      define(instruction.rd());
      return CommitCheck.step(uop);
    }
    CommitCheck.expect(uop, "pc", uop.pc, hart.pc());
    if (!hart.stepExpecting(uop.instruction)) {
      thread.forgetCode();
      return false;
    }
    if (uop.isLoadOrStore() && isDefined(instruction.rs1())) {
      CommitCheck.expect(uop, "address", uop.access.address, hart.lastAddress());
    }
    if (uop.isStore()) {
      noteUnseenWrite();
    } else if (instruction.rd() != 0) {
      checkResult(uop, tainted);
    }
    return uop.isLoadOrStore()
        ? uop.access.address == hart.lastAddress()
        : !uop.isControl() || uop.transfer.nextPc == hart.pc();
  }

  /** A push has committed. */
  void opened(Instruction push) {
    frames = length < frames.length ? frames : Arrays.copyOf(frames, 2 * length + frameLength);
    frames[length++] = undefined;
    frames[length++] = thread.hart.register(Registers.SP) - push.imm();
    for (long rest = windowed; rest != 0; rest &= rest - 1) {
      frames[length++] = thread.hart.register(Long.numberOfTrailingZeros(rest));
    }
    undefined |= windowed;
  }

  /** A pop has committed. Says whether the plain machine has its caller's registers back too. */
  boolean closed() {
    length -= frameLength;
    int at = length;
    undefined = undefined & ~windowed | frames[at++] & windowed;
    boolean restored = frames[at++] == thread.hart.register(Registers.SP);
    for (long rest = windowed; rest != 0; rest &= rest - 1) {
      restored &= frames[at++] == thread.hart.register(Long.numberOfTrailingZeros(rest));
    }
    return restored;
  }

  /** False once the program has left a windowed frame some other way, as longjmp does. */
  boolean isWithinFrame() {
    return length == 0 || thread.hart.register(Registers.SP) < frames[length - frameLength + 1];
  }

  void squash(long sequence) {
    for (int age = 1; age <= seenFrom.length && seenFrom[placeOf(age)] > sequence; age++) {
      seenFrom[placeOf(age)] = sequence;
    }
  }

  void reset() {
    undefined = 0;
    length = 0;
  }

  private void checkResult(Uop uop, boolean tainted) {
    int register = uop.rd();
    long plain = thread.hart.register(register);
    if (uop.result == plain) {
      define(register);
    } else if (tainted || readsUnseenWrite(uop)) {
      undefined |= 1L << register;
    } else {
      CommitCheck.expect(uop, "result", uop.result, plain);
    }
  }

  private void noteUnseenWrite() {
    unseenWrites[writes] = thread.hart.lastAddress();
    seenFrom[writes] = thread.window.tail;
    writes = (writes + 1) % unseenWrites.length;
  }

  private boolean readsUnseenWrite(Uop load) {
    for (int age = 1; age <= seenFrom.length && seenFrom[placeOf(age)] > load.sequence; age++) {
      if (load.access.overlaps(unseenWrites[placeOf(age)], Long.BYTES)) {
        return true;
      }
    }
    return false;
  }

  private int placeOf(int age) {
    return Math.floorMod(writes - age, unseenWrites.length);
  }
}
