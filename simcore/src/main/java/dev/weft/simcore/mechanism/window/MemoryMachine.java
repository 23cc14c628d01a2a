package dev.weft.simcore.mechanism.window;

import dev.weft.simcore.frame.Frame;
import dev.weft.simcore.isa.Instruction;
import dev.weft.simcore.isa.Registers;
import dev.weft.simcore.mechanism.Mechanism;
import dev.weft.simcore.mechanism.Slot;
import dev.weft.simcore.pipeline.CoreAccess;
import dev.weft.simcore.pipeline.Monitor;
import dev.weft.simcore.pipeline.Statistics;
import dev.weft.simcore.pipeline.Uop;
import java.util.List;
import java.util.Map;

/**
 * An estimate, from the committed instructions, of what a machine without registers would run
 * (Oehmke, "Virtualizing Register Context", chapter 2). Nothing is simulated: that would need its
 * own compiler. Every register but sp is taken for a slot of the frame, and a load or store for a
 * move with an operand of two levels.
 */
public final class MemoryMachine implements Monitor {
  public static final Mechanism MECHANISM =
      new Mechanism(
          "mem-machine-estimate",
          Slot.ESTIMATE,
          1,
          List.of("014"),
          "An estimate, not a simulation: counts the instructions, data accesses and code bytes that a memory-to-memory machine would need. It changes no cycle.",
          List.of(),
          new Mechanism.Example("vca-4wide", Map.of(), "mem-machine-estimate", "icount"),
          (seams, parameters, capacity) -> seams.withMonitor(MemoryMachine::new));

  private static final int INSTRUCTION_BYTES = 16;

  private final Statistics.Counter instructions;
  private final Statistics.Counter accesses;
  private final Statistics.Counter bytes;
  private final Statistics.Counter realBytes;

  private MemoryMachine(CoreAccess core) {
    instructions = core.statistics().counter("estimate.instructions");
    accesses = core.statistics().counter("estimate.accesses");
    bytes = core.statistics().counter("estimate.codeBytes");
    realBytes = core.statistics().counter("codeBytes");
  }

  @Override
  public void committed(Uop uop) {
    Instruction instruction = uop.instruction();
    realBytes.add(uop.thread(), instruction.length());
    int moved = instruction.isLoad() ? instruction.rd() : instruction.rs2();
    boolean onStack = instruction.isLoadOrStore() && instruction.rs1() == Registers.SP;
    if (onStack && (Frame.WHOLE_WINDOW >>> moved & 1) != 0) {
      return; // Taken for a save or a restore.
    }
    // An address with a displacement needs an add, whose result is written and then read.
    int adds = instruction.isLoadOrStore() && !onStack && instruction.imm() != 0 ? 1 : 0;
    int slots =
        inMemory(instruction.rd())
            + inMemory(instruction.rs1())
            + inMemory(instruction.rs2())
            + inMemory(instruction.rs3());
    instructions.add(uop.thread(), 1 + adds);
    bytes.add(uop.thread(), (long) INSTRUCTION_BYTES * (1 + adds));
    accesses.add(uop.thread(), slots + 2L * adds + (instruction.isLoadOrStore() ? 1 : 0));
  }

  private static int inMemory(int register) {
    return register == Registers.ZERO || register == Registers.SP ? 0 : 1;
  }
}
