package dev.weft.simcore.emulator;

import dev.weft.simcore.isa.Instruction;
import dev.weft.simcore.isa.OpClass;
import dev.weft.simcore.isa.Registers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Straight-line code within one page, up to a branch or jump if it gets that far, packed for {@link
 * BlockInterpreter}. It holds no illegal instruction and only {@link LightSerials}, and so may be
 * empty.
 */
final class Block {
  // What a packed operation does. The commonest instructions have a kind of their own.
  static final int END = 0;
  static final int ADD = 1;
  static final int ADD_WORD = 2;
  static final int SUBTRACT = 3;
  static final int SUBTRACT_WORD = 4;
  static final int AND = 5;
  static final int OR = 6;
  static final int XOR = 7;
  static final int SHIFT_LEFT = 8;
  static final int SHIFT_RIGHT = 9;
  static final int SHIFT_LEFT_WORD = 10;
  static final int SHIFT_RIGHT_WORD = 11;
  static final int SHIFT_ARITHMETIC_WORD = 12;
  static final int OTHER_INTEGER = 13;
  static final int FLOATING_POINT = 14;
  static final int LOAD_LONG = 15;
  static final int LOAD_INT = 16;
  static final int OTHER_LOAD = 17;
  static final int STORE_LONG = 18;
  static final int OTHER_STORE = 19;
  static final int BRANCH_EQUAL = 20;
  static final int BRANCH_NOT_EQUAL = 21;
  static final int OTHER_BRANCH = 22;
  static final int JUMP = 23;
  static final int JUMP_REGISTER = 24;
  static final int LIGHT_SERIAL = 25;

  /** A register past the real ones, which takes the results that x0 would discard. */
  static final int SCRATCH = Registers.COUNT;

  private static final int MAX_LENGTH = 64;

  /** From the lowest byte: kind, rd, rs1, rs2, and a 32-bit immediate. The last is an END. */
  final long[] operations;

  final Instruction[] instructions;
  final long start;
  final long end;
  final int length;
  private final short[] offsets;

  Accesses accesses = Accesses.GROUPED;

  /** How often translated code has stopped here before an access that the interpreter could do. */
  long needlessStops;

  private final Place own;
  private @Nullable Map<Long, Place> continuations;

  /** What translated code expects of a block's loads and stores, from the most to the least. */
  enum Accesses {
    /** Each is aligned, and each {@link AccessGroup} lies on one page. */
    GROUPED,
    ALIGNED,
    MISALIGNED
  }

  Block(GuestMemory memory, long start) {
    this.start = start;
    instructions = scan(memory, start).toArray(Instruction[]::new);
    length = instructions.length;
    operations = new long[length + 1];
    offsets = new short[length + 1];
    for (int i = 0; i < length; i++) {
      operations[i] = pack(instructions[i]);
      offsets[i + 1] = (short) (offsets[i] + instructions[i].length());
    }
    end = pcAt(length);
    own = new Place(this, start);
  }

  /** This block as part of the basic block that starts at an address. */
  Place within(long basicBlock) {
    if (basicBlock == start) {
      return own;
    }
    if (continuations == null) {
      continuations = new HashMap<>();
    }
    return continuations.computeIfAbsent(basicBlock, key -> new Place(this, key));
  }

  void expectLess() {
    accesses = accesses == Accesses.GROUPED ? Accesses.ALIGNED : Accesses.MISALIGNED;
    needlessStops = 0;
  }

  Instruction last() {
    return instructions[length - 1];
  }

  long pcAt(int index) {
    return start + offsets[index];
  }

  private static List<Instruction> scan(GuestMemory memory, long start) {
    List<Instruction> found = new ArrayList<>();
    int room = Pages.SIZE - Pages.offset(start);
    long pc = start;
    while (room > 0 && found.size() < MAX_LENGTH) {
      Instruction in = memory.instructionAt(pc);
      if (mustBeStepped(in) || in.length() > room) {
        break;
      }
      found.add(in);
      pc += in.length();
      room = in.isControlTransfer() ? 0 : room - in.length();
    }
    return found;
  }

  private static boolean mustBeStepped(Instruction in) {
    return in.opClass() == OpClass.ILLEGAL
        || (in.opClass() == OpClass.SERIAL && !LightSerials.include(in));
  }

  private static long pack(Instruction in) {
    int rd = in.rd() == Registers.ZERO ? SCRATCH : in.rd();
    // A relative target is kept as a distance from the block's end, which needs no PC to be kept.
    boolean relative = in.opClass() == OpClass.BRANCH || in.opClass() == OpClass.JUMP;
    long imm = relative ? in.imm() - in.length() : in.imm();
    return kind(in) | (rd << 8) | (in.rs1() << 16) | (in.rs2() << 24) | (imm << 32);
  }

  private static int kind(Instruction in) {
    return switch (in.opcode()) {
      case ADD, ADDI, LUI -> ADD;
      case ADDW, ADDIW -> ADD_WORD;
      case SUB -> SUBTRACT;
      case SUBW -> SUBTRACT_WORD;
      case AND, ANDI -> AND;
      case OR, ORI -> OR;
      case XOR, XORI -> XOR;
      case SLL, SLLI -> SHIFT_LEFT;
      case SRL, SRLI -> SHIFT_RIGHT;
      case SLLW, SLLIW -> SHIFT_LEFT_WORD;
      case SRLW, SRLIW -> SHIFT_RIGHT_WORD;
      case SRAW, SRAIW -> SHIFT_ARITHMETIC_WORD;
      case LD, FLD -> LOAD_LONG;
      case LW -> LOAD_INT;
      case SD, FSD -> STORE_LONG;
      case BEQ -> BRANCH_EQUAL;
      case BNE -> BRANCH_NOT_EQUAL;
      default -> kind(in.opClass());
    };
  }

  private static int kind(OpClass opClass) {
    return switch (opClass) {
      case INT_ALU, INT_MUL, INT_DIV -> OTHER_INTEGER;
      case LOAD -> OTHER_LOAD;
      case STORE -> OTHER_STORE;
      case BRANCH -> OTHER_BRANCH;
      case JUMP -> JUMP;
      case JUMP_REGISTER -> JUMP_REGISTER;
      case SERIAL -> LIGHT_SERIAL;
      default -> FLOATING_POINT;
    };
  }
}
