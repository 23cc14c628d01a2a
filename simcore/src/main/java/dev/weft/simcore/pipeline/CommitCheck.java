package dev.weft.simcore.pipeline;

import dev.weft.simcore.emulator.Hart;
import dev.weft.simcore.isa.Opcode;
import dev.weft.simcore.isa.Registers;

/**
 * Runs each committing instruction on the functional model and compares the two. It is always on: a
 * mechanism that loses a value fails the job rather than improving its IPC.
 */
final class CommitCheck {
  private CommitCheck() {}

  /**
   * Commits the instruction in the functional model.
   *
   * @return false if the program has rewritten the instruction since it was fetched, so that there
   *     is nothing to compare
   * @throws SimulationFailure if the models differ
   */
  static boolean step(Uop uop) {
    Hart hart = uop.context.hart;
    expect(uop, "pc", uop.pc, hart.pc());
    if (!isNext(uop, hart) && !uop.instruction.equals(hart.memory().instructionAt(uop.pc))) {
      hart.step();
      uop.context.forgetCode();
      return false;
    }
    if (uop.isIntegerArithmetic()) {
      stepArithmetic(uop, hart);
    } else if (uop.isLoad()) {
      stepLoad(uop, hart);
    } else if (uop.isControl()) {
      stepTransfer(uop, hart);
    } else if (uop.isStore()) {
      stepStore(uop, hart);
    } else {
      stepFloat(uop, hart);
    }
    return true;
  }

  /** True only if the functional model is at this instruction, as the steps below require. */
  static boolean isNext(Uop uop, Hart hart) {
    return uop.pc == hart.pc() && hart.isAt(uop.instruction);
  }

  static void stepArithmetic(Uop uop, Hart hart) {
    expectResult(uop, hart.stepArithmetic(uop.instruction));
  }

  static void stepFloat(Uop uop, Hart hart) {
    expectResult(uop, hart.stepFloat(uop.instruction));
  }

  static void stepLoad(Uop uop, Hart hart) {
    long result = hart.stepLoad(uop.instruction);
    expect(uop, "address", uop.access.address, hart.lastAddress());
    expectResult(uop, result);
  }

  static void stepStore(Uop uop, Hart hart) {
    hart.stepStore(uop.instruction);
    expect(uop, "address", uop.access.address, hart.lastAddress());
    expect(uop, "store data", uop.result, hart.lastStoreData());
  }

  static void stepTransfer(Uop uop, Hart hart) {
    expectResult(uop, hart.stepTransfer(uop.instruction));
    expect(uop, "next pc", uop.transfer.nextPc, hart.pc());
  }

  private static void expectResult(Uop uop, long functional) {
    if (uop.result != functional && uop.rd() != 0) {
      throw failure(uop, "result", uop.result, functional);
    }
  }

  /**
   * Commits an instruction that runs alone. It takes its inputs from the functional model, so those
   * are what is compared.
   */
  static void stepAlone(Uop uop, CommittedRegisters registers) {
    Hart hart = uop.context.hart;
    expect(uop, "pc", uop.pc, hart.pc());
    if (uop.instruction.opcode() == Opcode.ECALL) {
      for (int register = 1; register < Registers.COUNT; register++) {
        expectRegister(uop, registers, register);
      }
    } else {
      expectRegister(uop, registers, uop.rs1());
      expectRegister(uop, registers, uop.rs2());
    }
    hart.step();
  }

  private static void expectRegister(Uop uop, CommittedRegisters registers, int register) {
    long held = registers.committed(uop.thread(), register);
    long wanted = uop.context.hart.register(register);
    CallWindows windows = uop.context.windows;
    if (held != wanted && (windows == null || windows.check.isDefined(register))) {
      throw failure(uop, Registers.name(register), held, wanted);
    }
  }

  static void expect(Uop uop, String what, long timing, long functional) {
    if (timing != functional) {
      throw failure(uop, what, timing, functional);
    }
  }

  private static SimulationFailure failure(Uop uop, String what, long timing, long functional) {
    return new SimulationFailure(
        "commit check failed",
        uop.thread(),
        uop.pc,
        "%s: %s is 0x%x in the timing core and 0x%x in the functional model"
            .formatted(uop.instruction.disassemble(uop.pc), what, timing, functional));
  }
}
