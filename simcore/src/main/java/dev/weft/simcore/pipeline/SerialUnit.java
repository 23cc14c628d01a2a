package dev.weft.simcore.pipeline;

import dev.weft.simcore.cache.Arrival;
import dev.weft.simcore.isa.Instruction;
import dev.weft.simcore.isa.Opcode;
import dev.weft.simcore.isa.Registers;

/**
 * Runs system calls, CSR accesses, fences and atomics, each alone at the head of its own thread's
 * ROB; other threads go on. Only these take their results from the functional model. A system
 * call's work in the kernel takes no time.
 */
final class SerialUnit {
  private final Structures core;
  private final Squasher squasher;

  SerialUnit(Structures core, Squasher squasher) {
    this.core = core;
    this.squasher = squasher;
  }

  /** Starts the instruction, unless it orders memory and its thread's stores have yet to drain. */
  void tryStart(Uop uop) {
    Instruction instruction = uop.instruction;
    int thread = uop.thread();
    if (ordersMemory(instruction) && core.writeBuffer.heldBy(thread) > 0) {
      return;
    }
    long finished = core.clock.now() + 1;
    if (instruction.accessSize() > 0) {
      long address = core.registers.committed(thread, instruction.rs1());
      long translated = core.memory.translate(thread, address, core.clock.now());
      finished =
          Arrival.cycle(
                  core.memory.access(thread, address, instruction.accessSize(), true, translated))
              + 1;
    }
    if (core.tracer.isOn()) {
      core.tracer.issued(uop);
    }
    uop.commitAt = core.completions.commitAfter(finished);
    core.clock.progress();
  }

  private static boolean ordersMemory(Instruction instruction) {
    Opcode opcode = instruction.opcode();
    return instruction.accessSize() > 0
        || opcode == Opcode.FENCE
        || opcode == Opcode.FENCE_I
        || opcode == Opcode.ECALL;
  }

  void commit(Uop uop) {
    ThreadContext thread = uop.context;
    thread.serialising = false;
    boolean rewritten = !uop.instruction.equals(thread.hart.memory().instructionAt(uop.pc));
    CommitCheck.stepAlone(uop, core.registers);
    if (rewritten || uop.instruction.opcode() == Opcode.FENCE_I) {
      thread.forgetCode();
    }
    if (rewritten) {
      squasher.restart(thread);
      return;
    }
    Opcode opcode = uop.instruction.opcode();
    int written = opcode == Opcode.ECALL ? Registers.A0 : uop.rd();
    if (written != 0) {
      core.registers.setCommitted(thread.id, written, thread.hart.register(written));
      if (thread.windows != null) {
        thread.windows.check.define(written);
      }
    }
    // What was fetched behind these may no longer be the program's code.
    if (opcode == Opcode.ECALL || opcode == Opcode.FENCE_I) {
      thread.mappedPages.forget();
      squasher.squashFrom(thread, thread.window.head, thread.hart.pc());
    }
    if (core.escort != null) {
      core.escort.monitors.drained(thread.id);
    }
    if (thread.hart.exited()) {
      thread.fetchAt = Clock.NEVER;
    }
  }
}
