package dev.weft.simcore.emulator;

import dev.weft.simcore.isa.Extensions;
import dev.weft.simcore.isa.FloatUnit;
import dev.weft.simcore.isa.Instruction;
import dev.weft.simcore.isa.OpClass;
import dev.weft.simcore.isa.Opcode;
import dev.weft.simcore.isa.Registers;
import dev.weft.simcore.isa.Rounding;
import dev.weft.simcore.isa.Semantics;
import java.util.Arrays;
import java.util.Optional;

/** One hardware thread's architectural state, and the interpreter that advances it. */
public final class Hart {
  /** The length of {@link #state()}. */
  public static final int STATE_WORDS = Registers.COUNT + 6;

  private static final int CSR_FFLAGS = 0x001;
  private static final int CSR_FRM = 0x002;
  private static final int CSR_FCSR = 0x003;
  private static final int CSR_CYCLE = 0xC00;
  private static final int CSR_TIME = 0xC01;
  private static final int CSR_INSTRET = 0xC02;
  private static final int FRM_POSITION = 5;
  private static final long NO_RESERVATION = -1;
  private static final int RUNNING = -1;

  private final GuestMemory memory;
  private final DecodeCache code;
  private final Environment environment;
  private final FloatUnit floatUnit = new FloatUnit();
  private final long[] registers = new long[Block.SCRATCH + 1];
  private final FastForward fastForward;
  private long pc;
  private long instructions;
  private int frm;
  private long reservation = NO_RESERVATION;
  private int exitCode = RUNNING;
  private long lastAddress;
  private long lastStoreData;

  public Hart(GuestMemory memory, Environment environment, long pc) {
    this.memory = memory;
    code = memory.decoded();
    this.environment = environment;
    this.pc = pc;
    this.fastForward = new FastForward(this, memory, registers, floatUnit);
  }

  /** A hart that goes on from another's {@link #state()}. */
  public static Hart resume(GuestMemory memory, Environment environment, long[] state) {
    Hart hart = new Hart(memory, environment, 0);
    hart.restore(state);
    return hart;
  }

  /** Returns to a {@link #state()}. Memory stays as it is. */
  public void restore(long[] state) {
    int at = Registers.COUNT;
    System.arraycopy(state, 0, registers, 0, at);
    pc = state[at++];
    instructions = state[at++];
    frm = (int) state[at++];
    floatUnit.setFlags((int) state[at++]);
    reservation = state[at++];
    exitCode = (int) state[at];
  }

  /** Everything about this hart that bears on what it does next, apart from its memory. */
  public long[] state() {
    long[] rest = {pc, instructions, frm, floatUnit.flags(), reservation, exitCode};
    long[] state = Arrays.copyOf(registers, STATE_WORDS);
    System.arraycopy(rest, 0, state, Registers.COUNT, rest.length);
    return state;
  }

  public long pc() {
    return pc;
  }

  /** The value of a register, numbered as in {@link Registers}. */
  public long register(int register) {
    return registers[register];
  }

  public void setRegister(int register, long value) {
    if (register != Registers.ZERO) {
      registers[register] = value;
    }
  }

  public int frm() {
    return frm;
  }

  /** How many instructions have completed since the program started. */
  public long instructions() {
    return instructions;
  }

  public GuestMemory memory() {
    return memory;
  }

  /** The address that the last {@link #step} accessed, if it was a load, store or atomic. */
  public long lastAddress() {
    return lastAddress;
  }

  /** The whole source register of the last {@link #step}, if it was a store or atomic. */
  public long lastStoreData() {
    return lastStoreData;
  }

  public boolean exited() {
    return exitCode != RUNNING;
  }

  /** The program's exit code, from 0 to 255; -1 until it has exited. */
  public int exitCode() {
    return exitCode;
  }

  /** Ends the program once the current instruction completes. */
  public void exit(int code) {
    exitCode = code & 0xFF;
  }

  /**
   * Executes one instruction and returns it.
   *
   * @throws GuestFault if it cannot complete; the PC and the count then stay at that instruction
   */
  public Instruction step() {
    if (exited()) {
      throw new IllegalStateException("The program has exited");
    }
    Instruction in = memory.instructionAt(pc);
    complete(in);
    return in;
  }

  /**
   * Whether {@link #step} would execute this one next. A caller that knows its class may then take
   * the step for that class, and spare the host a branch that it cannot predict.
   */
  public boolean isAt(Decoded instruction) {
    return instruction.isIn(code, pc) && !exited();
  }

  /** The same as {@code step().equals(expected)}, but faster. */
  public boolean stepExpecting(Decoded expected) {
    if (!isAt(expected)) {
      return step().equals(expected);
    }
    complete(expected);
    return true;
  }

  /** Executes the integer arithmetic that it {@link #isAt}, and gives the result. */
  public long stepArithmetic(Instruction in) {
    return finish(in, Semantics.integer(in, pc, registers[in.rs1()], registers[in.rs2()]));
  }

  /** The same for floating-point arithmetic. */
  public long stepFloat(Instruction in) {
    if (!Rounding.isValid(frm) && in.roundingMode() == Rounding.DYNAMIC) {
      throw fault(
          new Trap("illegal instruction: " + in.disassemble(pc) + " with rounding mode " + frm));
    }
    return finish(
        in,
        floatUnit.execute(in, registers[in.rs1()], registers[in.rs2()], registers[in.rs3()], frm));
  }

  /** The same for a load. */
  public long stepLoad(Instruction in) {
    lastAddress = registers[in.rs1()] + in.imm();
    try {
      return finish(in, Semantics.extendLoad(in, memory.load(lastAddress, in.accessSize())));
    } catch (Trap | BadAccess cause) {
      throw fault(cause);
    }
  }

  /** The same for a store, which has no result. */
  public void stepStore(Instruction in) {
    lastAddress = registers[in.rs1()] + in.imm();
    lastStoreData = registers[in.rs2()];
    try {
      memory.store(lastAddress, in.accessSize(), lastStoreData);
    } catch (Trap | BadAccess cause) {
      throw fault(cause);
    }
    moveTo(pc + in.length(), 1);
  }

  /** The same for a branch or jump, whose result is the address behind it. */
  public long stepTransfer(Instruction in) {
    long link = pc + in.length();
    moveTo(Semantics.nextPc(in, pc, registers[in.rs1()], registers[in.rs2()]), 1);
    setRegister(in.rd(), link);
    return link;
  }

  /** Executes up to {@code max} instructions, fewer if the program exits, and returns how many. */
  public long run(long max) {
    return fastForward.run(max, null);
  }

  /**
   * The same, telling an observer of each block: the instructions up to a branch or jump, taken or
   * not, or up to the end of this call. A block's first run is told in order; the runs of hot code
   * are added up and told at the end.
   */
  public long run(long max, BlockObserver observer) {
    return fastForward.run(max, new BlockProfile(observer, pc));
  }

  /**
   * Sets how often {@link #run} interprets code before translating it to JVM bytecode, which
   * changes nothing but speed. {@link Long#MAX_VALUE} leaves everything to the interpreter, the
   * reference.
   */
  public void translateAfter(long runs) {
    fastForward.translateAfter(runs);
  }

  /** Accounts for instructions that were run without {@link #step}. */
  void moveTo(long next, int completed) {
    pc = next;
    instructions += completed;
  }

  private void complete(Instruction in) {
    if (in.isIntegerArithmetic()) {
      stepArithmetic(in);
    } else if (in.isLoad()) {
      stepLoad(in);
    } else if (in.isControlTransfer()) {
      stepTransfer(in);
    } else if (in.isStore()) {
      stepStore(in);
    } else if (in.isAmong(OpClass.FLOAT_ARITHMETIC)) {
      stepFloat(in);
    } else {
      stepAlone(in);
    }
  }

  private void stepAlone(Instruction in) {
    try {
      if (in.opClass() == OpClass.ILLEGAL) {
        throw illegal(in);
      }
      long next = pc + in.length();
      setRegister(in.rd(), serial(in, registers[in.rs1()], registers[in.rs2()]));
      moveTo(next, 1);
    } catch (Trap | BadAccess cause) {
      throw fault(cause);
    }
  }

  private long finish(Instruction in, long result) {
    setRegister(in.rd(), result);
    moveTo(pc + in.length(), 1);
    return result;
  }

  /** Carries out a serial instruction, given rs1 and rs2, and gives the result for rd. */
  long serial(Instruction in, long a, long b) {
    return switch (in.opcode()) {
      // There is one hart, and a store drops the instructions that it overwrites.
      case FENCE, FENCE_I -> 0;
      case ECALL -> systemCall();
      case EBREAK -> throw new Trap("breakpoint (SIGTRAP): ebreak, as __builtin_trap() emits");
      case CSRRW, CSRRS, CSRRC -> accessCsr(in, a);
      case CSRRWI, CSRRSI, CSRRCI -> accessCsr(in, in.csrSourceField());
      default -> atomic(in, a, b);
    };
  }

  private long systemCall() {
    reservation = NO_RESERVATION;
    environment.systemCall(this);
    return 0;
  }

  private long atomic(Instruction in, long address, long b) {
    int size = in.accessSize();
    lastAddress = address;
    lastStoreData = b;
    if (address % size != 0) {
      throw new Trap("bus error: misaligned atomic access to 0x" + Long.toHexString(address));
    }
    if (in.opcode() == Opcode.SC_W || in.opcode() == Opcode.SC_D) {
      return storeConditional(address, size, b);
    }
    long old = signExtend(memory.load(address, size), size);
    if (in.opcode() == Opcode.LR_W || in.opcode() == Opcode.LR_D) {
      reservation = address;
    } else {
      memory.store(address, size, Semantics.atomic(in, old, signExtend(b, size)));
    }
    return old;
  }

  private long storeConditional(long address, int size, long value) {
    boolean reserved = reservation == address;
    if (reserved) {
      memory.store(address, size, value);
    }
    reservation = NO_RESERVATION;
    return reserved ? 0 : 1;
  }

  private static long signExtend(long value, int size) {
    return size == Integer.BYTES ? (int) value : value;
  }

  private long accessCsr(Instruction in, long operand) {
    long old = readCsr(in);
    if (in.opcode() == Opcode.CSRRW || in.opcode() == Opcode.CSRRWI) {
      writeCsr(in, (int) operand);
    } else if (in.csrSourceField() != 0) {
      boolean sets = in.opcode() == Opcode.CSRRS || in.opcode() == Opcode.CSRRSI;
      writeCsr(in, (int) (sets ? old | operand : old & ~operand));
    }
    return old;
  }

  private long readCsr(Instruction in) {
    return switch ((int) in.imm()) {
      case CSR_FFLAGS -> floatUnit.flags();
      case CSR_FRM -> frm;
      case CSR_FCSR -> (frm << FRM_POSITION) | floatUnit.flags();
      // A program that saw real cycles would do different work on each machine.
      case CSR_CYCLE, CSR_TIME, CSR_INSTRET -> instructions;
      default -> throw unsupported(in, Extensions.ofCsr((int) in.imm()));
    };
  }

  private void writeCsr(Instruction in, int value) {
    switch ((int) in.imm()) {
      case CSR_FFLAGS -> floatUnit.setFlags(value);
      case CSR_FRM -> frm = value & 7;
      case CSR_FCSR -> {
        floatUnit.setFlags(value);
        frm = (value >> FRM_POSITION) & 7;
      }
      default -> throw new Trap("illegal instruction: " + in.disassemble(pc) + " writes a counter");
    }
  }

  private Trap illegal(Instruction in) {
    memory.require(pc, memory.lengthAt(pc), Mapping.EXECUTE);
    return unsupported(in, Extensions.ofEncoding(in.bits()));
  }

  private Trap unsupported(Instruction in, Optional<String> extension) {
    String text = in.disassemble(pc);
    if (extension.isEmpty()) {
      return new Trap("illegal instruction: " + text);
    }
    return new Trap(
        "unsupported instruction %s of the %s extension; build with -march=rv64gc, or at most %s"
            .formatted(text, extension.get(), Extensions.SUPPORTED));
  }

  private GuestFault fault(RuntimeException cause) {
    StringBuilder message = new StringBuilder("pc 0x").append(Long.toHexString(pc));
    environment.symbolAt(pc).ifPresent(symbol -> message.append(" (").append(symbol).append(')'));
    message.append(": ").append(cause.getMessage());
    if (cause instanceof BadAccess access) {
      if (access.address() == pc) {
        environment
            .symbolAt(registers[Registers.RA])
            .ifPresent(caller -> message.append("; the return address is in ").append(caller));
      }
      environment
          .explainBadAddress(access.address())
          .ifPresent(hint -> message.append("; ").append(hint));
    }
    return new GuestFault(pc, message.toString());
  }
}
