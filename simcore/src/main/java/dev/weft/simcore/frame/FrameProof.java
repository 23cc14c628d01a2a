package dev.weft.simcore.frame;

import dev.weft.simcore.emulator.GuestMemory;
import dev.weft.simcore.isa.Instruction;
import dev.weft.simcore.isa.OpClass;
import dev.weft.simcore.isa.Opcode;
import dev.weft.simcore.isa.Registers;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Follows every path from the instruction that opens a frame, to show that a window can replace its
 * saves and restores. It needs no symbols. It takes calls to keep to the calling convention, and a
 * path that contradicts itself to follow a call that never returns; the core checks both as it
 * runs.
 */
public final class FrameProof {
  private static final int MOST_INSTRUCTIONS = 20_000;
  private static final long MOST_BYTES = 1 << 20;
  private static final long UNSAVED = Long.MAX_VALUE;

  private final GuestMemory code;
  private final long push;
  private final long windowed;
  private final Map<Long, State> states = new HashMap<>();
  private final Deque<Long> changed = new ArrayDeque<>();
  private final SortedMap<Long, Frame.Role> roles = new TreeMap<>();

  /** By register, where it is saved, counted from the entry's sp. */
  private final long[] slots = new long[Registers.COUNT];

  private long saved;

  /** A frame, or why there is none. */
  public record Outcome(@Nullable Frame frame, @Nullable Obstacle obstacle) {}

  /**
   * What is known before an instruction.
   *
   * @param sp its distance from the entry's
   * @param callers the windowed registers that on some path hold the caller's value
   * @param own those that on some path hold one of the frame's
   */
  private record State(long sp, long callers, long own) {}

  private FrameProof(GuestMemory code, long push, long windowed) {
    this.code = code;
    this.push = push;
    this.windowed = windowed;
    Arrays.fill(slots, UNSAVED);
  }

  /** Tries the frame that starts at an instruction which {@link Frame#mayStartAt}. */
  public static Outcome of(GuestMemory code, long push, long windowed) {
    FrameProof proof = new FrameProof(code, push, windowed);
    Obstacle obstacle = proof.run();
    return new Outcome(obstacle == null ? new Frame(proof.roles, proof.saved) : null, obstacle);
  }

  private @Nullable Obstacle run() {
    Instruction first = code.instructionAt(push);
    reach(push + first.length(), new State(first.imm(), windowed, 0));
    while (!changed.isEmpty()) {
      long pc = changed.pop();
      Obstacle obstacle =
          states.size() > MOST_INSTRUCTIONS || Math.abs(pc - push) > MOST_BYTES
              ? Obstacle.TOO_LARGE
              : visit(pc, code.instructionAt(pc), Objects.requireNonNull(states.get(pc)));
      if (obstacle != null) {
        return obstacle;
      }
    }
    return saved == 0 ? Obstacle.SAVES_NOTHING : null;
  }

  private @Nullable Obstacle visit(long pc, Instruction instruction, State before) {
    long next = pc + instruction.length();
    long written = 1L << instruction.rd() & windowed;
    if (isSave(instruction, before) || isRestore(instruction, before)) {
      roles.put(pc, Frame.Role.ELIDED);
      reach(next, new State(before.sp, before.callers | written, before.own & ~written));
      return null;
    }
    boolean leaves = instruction.opClass() == OpClass.JUMP_REGISTER && instruction.rd() == 0;
    if (instruction.opClass() == OpClass.ILLEGAL
        || instruction.opcode() == Opcode.EBREAK
        || leaves && instruction.isReturn()) {
      return null;
    }
    if (leaves || instruction.isCall() && instruction.rd() != Registers.RA) {
      return Obstacle.JUMPS_INDIRECTLY;
    }
    if (((1L << instruction.rs1() | 1L << instruction.rs2() | 1L << instruction.rs3())
            & before.callers)
        != 0) {
      return Obstacle.USES_CALLERS_VALUE;
    }
    if (instruction.rd() == Registers.SP) {
      return moveStack(pc, instruction, before);
    }
    roles.put(pc, Frame.Role.BODY);
    State after = new State(before.sp, before.callers & ~written, before.own | written);
    if (instruction.isBranch() || instruction.opClass() == OpClass.JUMP && !instruction.isCall()) {
      reach(pc + instruction.imm(), after);
    }
    if (instruction.opClass() != OpClass.JUMP || instruction.isCall()) {
      reach(next, after);
    }
    return null;
  }

  private @Nullable Obstacle moveStack(long pc, Instruction instruction, State before) {
    if (!Frame.movesStack(instruction)) {
      return Obstacle.COMPUTES_SP;
    }
    long sp = before.sp + instruction.imm();
    if (sp == 0) {
      roles.put(pc, Frame.Role.POP);
      return before.own == 0 ? null : Obstacle.LEAVES_REGISTER_CHANGED;
    }
    // A frame that grows after a call has fallen out of one that never returns, into the next.
    if (sp < 0 && (instruction.imm() > 0 || (before.own & 1L << Registers.RA) == 0)) {
      roles.put(pc, Frame.Role.BODY);
      reach(pc + instruction.length(), new State(sp, before.callers, before.own));
    }
    return null;
  }

  /** Notes the slot of the first store of a register that surely holds the caller's value. */
  private boolean isSave(Instruction instruction, State before) {
    int register = instruction.rs2();
    if (!instruction.isStore()
        || !isWholeOnStack(instruction)
        || (before.callers & ~before.own & 1L << register) == 0) {
      return false;
    }
    slots[register] = slots[register] == UNSAVED ? before.sp + instruction.imm() : slots[register];
    saved |= 1L << register;
    return slots[register] == before.sp + instruction.imm();
  }

  private boolean isRestore(Instruction instruction, State before) {
    return instruction.isLoad()
        && isWholeOnStack(instruction)
        && slots[instruction.rd()] == before.sp + instruction.imm();
  }

  private static boolean isWholeOnStack(Instruction access) {
    return access.rs1() == Registers.SP && access.accessSize() == Long.BYTES;
  }

  private void reach(long pc, State state) {
    State known = states.get(pc);
    State merged =
        known == null
            ? state
            : new State(known.sp, known.callers | state.callers, known.own | state.own);
    if (pc != push && merged.sp == state.sp && !merged.equals(known)) {
      states.put(pc, merged);
      changed.push(pc);
    }
  }
}
