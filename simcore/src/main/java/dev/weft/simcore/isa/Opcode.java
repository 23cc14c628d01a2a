package dev.weft.simcore.isa;

import java.util.Locale;

/** Every supported instruction with its encoding. A compressed one decodes to its full form. */
public enum Opcode {
  // RV64I
  LUI(0x00000037, Format.UPPER, OpClass.INT_ALU),
  AUIPC(0x00000017, Format.UPPER, OpClass.INT_ALU),
  JAL(0x0000006F, Format.JUMP, OpClass.JUMP),
  JALR(0x00000067, Format.OFFSET, OpClass.JUMP_REGISTER),
  BEQ(0x00000063, Format.BRANCH, OpClass.BRANCH),
  BNE(0x00001063, Format.BRANCH, OpClass.BRANCH),
  BLT(0x00004063, Format.BRANCH, OpClass.BRANCH),
  BGE(0x00005063, Format.BRANCH, OpClass.BRANCH),
  BLTU(0x00006063, Format.BRANCH, OpClass.BRANCH),
  BGEU(0x00007063, Format.BRANCH, OpClass.BRANCH),
  LB(0x00000003, Format.OFFSET, OpClass.LOAD),
  LH(0x00001003, Format.OFFSET, OpClass.LOAD),
  LW(0x00002003, Format.OFFSET, OpClass.LOAD),
  LD(0x00003003, Format.OFFSET, OpClass.LOAD),
  LBU(0x00004003, Format.OFFSET, OpClass.LOAD),
  LHU(0x00005003, Format.OFFSET, OpClass.LOAD),
  LWU(0x00006003, Format.OFFSET, OpClass.LOAD),
  SB(0x00000023, Format.STORE, OpClass.STORE),
  SH(0x00001023, Format.STORE, OpClass.STORE),
  SW(0x00002023, Format.STORE, OpClass.STORE),
  SD(0x00003023, Format.STORE, OpClass.STORE),
  ADDI(0x00000013, Format.IMMEDIATE, OpClass.INT_ALU),
  SLTI(0x00002013, Format.IMMEDIATE, OpClass.INT_ALU),
  SLTIU(0x00003013, Format.IMMEDIATE, OpClass.INT_ALU),
  XORI(0x00004013, Format.IMMEDIATE, OpClass.INT_ALU),
  ORI(0x00006013, Format.IMMEDIATE, OpClass.INT_ALU),
  ANDI(0x00007013, Format.IMMEDIATE, OpClass.INT_ALU),
  SLLI(0x00001013, Format.SHIFT, OpClass.INT_ALU),
  SRLI(0x00005013, Format.SHIFT, OpClass.INT_ALU),
  SRAI(0x40005013, Format.SHIFT, OpClass.INT_ALU),
  ADD(0x00000033, Format.REGISTER, OpClass.INT_ALU),
  SLL(0x00001033, Format.REGISTER, OpClass.INT_ALU),
  SLT(0x00002033, Format.REGISTER, OpClass.INT_ALU),
  SLTU(0x00003033, Format.REGISTER, OpClass.INT_ALU),
  XOR(0x00004033, Format.REGISTER, OpClass.INT_ALU),
  SRL(0x00005033, Format.REGISTER, OpClass.INT_ALU),
  OR(0x00006033, Format.REGISTER, OpClass.INT_ALU),
  AND(0x00007033, Format.REGISTER, OpClass.INT_ALU),
  SUB(0x40000033, Format.REGISTER, OpClass.INT_ALU),
  SRA(0x40005033, Format.REGISTER, OpClass.INT_ALU),
  ADDIW(0x0000001B, Format.IMMEDIATE, OpClass.INT_ALU),
  SLLIW(0x0000101B, Format.SHIFT_WORD, OpClass.INT_ALU),
  SRLIW(0x0000501B, Format.SHIFT_WORD, OpClass.INT_ALU),
  SRAIW(0x4000501B, Format.SHIFT_WORD, OpClass.INT_ALU),
  ADDW(0x0000003B, Format.REGISTER, OpClass.INT_ALU),
  SUBW(0x4000003B, Format.REGISTER, OpClass.INT_ALU),
  SLLW(0x0000103B, Format.REGISTER, OpClass.INT_ALU),
  SRLW(0x0000503B, Format.REGISTER, OpClass.INT_ALU),
  SRAW(0x4000503B, Format.REGISTER, OpClass.INT_ALU),
  FENCE(0x0000000F, Format.FENCE, OpClass.SERIAL),
  ECALL(0x00000073, Format.BARE, OpClass.SERIAL),
  EBREAK(0x00100073, Format.BARE, OpClass.SERIAL),

  // Zifencei and Zicsr
  FENCE_I(0x0000100F, Format.FENCE, OpClass.SERIAL),
  CSRRW(0x00001073, Format.CSR, OpClass.SERIAL),
  CSRRS(0x00002073, Format.CSR, OpClass.SERIAL),
  CSRRC(0x00003073, Format.CSR, OpClass.SERIAL),
  CSRRWI(0x00005073, Format.CSR_IMMEDIATE, OpClass.SERIAL),
  CSRRSI(0x00006073, Format.CSR_IMMEDIATE, OpClass.SERIAL),
  CSRRCI(0x00007073, Format.CSR_IMMEDIATE, OpClass.SERIAL),

  // M
  MUL(0x02000033, Format.REGISTER, OpClass.INT_MUL),
  MULH(0x02001033, Format.REGISTER, OpClass.INT_MUL),
  MULHSU(0x02002033, Format.REGISTER, OpClass.INT_MUL),
  MULHU(0x02003033, Format.REGISTER, OpClass.INT_MUL),
  DIV(0x02004033, Format.REGISTER, OpClass.INT_DIV),
  DIVU(0x02005033, Format.REGISTER, OpClass.INT_DIV),
  REM(0x02006033, Format.REGISTER, OpClass.INT_DIV),
  REMU(0x02007033, Format.REGISTER, OpClass.INT_DIV),
  MULW(0x0200003B, Format.REGISTER, OpClass.INT_MUL),
  DIVW(0x0200403B, Format.REGISTER, OpClass.INT_DIV),
  DIVUW(0x0200503B, Format.REGISTER, OpClass.INT_DIV),
  REMW(0x0200603B, Format.REGISTER, OpClass.INT_DIV),
  REMUW(0x0200703B, Format.REGISTER, OpClass.INT_DIV),

  // A
  LR_W(0x1000202F, Format.RESERVE, OpClass.SERIAL),
  SC_W(0x1800202F, Format.ATOMIC, OpClass.SERIAL),
  AMOSWAP_W(0x0800202F, Format.ATOMIC, OpClass.SERIAL),
  AMOADD_W(0x0000202F, Format.ATOMIC, OpClass.SERIAL),
  AMOXOR_W(0x2000202F, Format.ATOMIC, OpClass.SERIAL),
  AMOAND_W(0x6000202F, Format.ATOMIC, OpClass.SERIAL),
  AMOOR_W(0x4000202F, Format.ATOMIC, OpClass.SERIAL),
  AMOMIN_W(0x8000202F, Format.ATOMIC, OpClass.SERIAL),
  AMOMAX_W(0xA000202F, Format.ATOMIC, OpClass.SERIAL),
  AMOMINU_W(0xC000202F, Format.ATOMIC, OpClass.SERIAL),
  AMOMAXU_W(0xE000202F, Format.ATOMIC, OpClass.SERIAL),
  LR_D(0x1000302F, Format.RESERVE, OpClass.SERIAL),
  SC_D(0x1800302F, Format.ATOMIC, OpClass.SERIAL),
  AMOSWAP_D(0x0800302F, Format.ATOMIC, OpClass.SERIAL),
  AMOADD_D(0x0000302F, Format.ATOMIC, OpClass.SERIAL),
  AMOXOR_D(0x2000302F, Format.ATOMIC, OpClass.SERIAL),
  AMOAND_D(0x6000302F, Format.ATOMIC, OpClass.SERIAL),
  AMOOR_D(0x4000302F, Format.ATOMIC, OpClass.SERIAL),
  AMOMIN_D(0x8000302F, Format.ATOMIC, OpClass.SERIAL),
  AMOMAX_D(0xA000302F, Format.ATOMIC, OpClass.SERIAL),
  AMOMINU_D(0xC000302F, Format.ATOMIC, OpClass.SERIAL),
  AMOMAXU_D(0xE000302F, Format.ATOMIC, OpClass.SERIAL),

  // F
  FLW(0x00002007, Format.FLOAT_LOAD, OpClass.LOAD),
  FSW(0x00002027, Format.FLOAT_STORE, OpClass.STORE),
  FMADD_S(0x00000043, Format.FUSED, OpClass.FP_FUSED),
  FMSUB_S(0x00000047, Format.FUSED, OpClass.FP_FUSED),
  FNMSUB_S(0x0000004B, Format.FUSED, OpClass.FP_FUSED),
  FNMADD_S(0x0000004F, Format.FUSED, OpClass.FP_FUSED),
  FADD_S(0x00000053, Format.FLOAT_ROUNDED, OpClass.FP_ADD),
  FSUB_S(0x08000053, Format.FLOAT_ROUNDED, OpClass.FP_ADD),
  FMUL_S(0x10000053, Format.FLOAT_ROUNDED, OpClass.FP_MUL),
  FDIV_S(0x18000053, Format.FLOAT_ROUNDED, OpClass.FP_DIV),
  FSQRT_S(0x58000053, Format.FLOAT_UNARY, OpClass.FP_SQRT),
  FSGNJ_S(0x20000053, Format.FLOAT_EXACT, OpClass.FP_MISC),
  FSGNJN_S(0x20001053, Format.FLOAT_EXACT, OpClass.FP_MISC),
  FSGNJX_S(0x20002053, Format.FLOAT_EXACT, OpClass.FP_MISC),
  FMIN_S(0x28000053, Format.FLOAT_EXACT, OpClass.FP_ADD),
  FMAX_S(0x28001053, Format.FLOAT_EXACT, OpClass.FP_ADD),
  FLE_S(0xA0000053, Format.FLOAT_COMPARE, OpClass.FP_ADD),
  FLT_S(0xA0001053, Format.FLOAT_COMPARE, OpClass.FP_ADD),
  FEQ_S(0xA0002053, Format.FLOAT_COMPARE, OpClass.FP_ADD),
  FCVT_W_S(0xC0000053, Format.TO_INTEGER, OpClass.FP_ADD),
  FCVT_WU_S(0xC0100053, Format.TO_INTEGER, OpClass.FP_ADD),
  FCVT_L_S(0xC0200053, Format.TO_INTEGER, OpClass.FP_ADD),
  FCVT_LU_S(0xC0300053, Format.TO_INTEGER, OpClass.FP_ADD),
  FCVT_S_W(0xD0000053, Format.FROM_INTEGER, OpClass.FP_ADD),
  FCVT_S_WU(0xD0100053, Format.FROM_INTEGER, OpClass.FP_ADD),
  FCVT_S_L(0xD0200053, Format.FROM_INTEGER, OpClass.FP_ADD),
  FCVT_S_LU(0xD0300053, Format.FROM_INTEGER, OpClass.FP_ADD),
  FCVT_S_D(0x40100053, Format.FLOAT_UNARY, OpClass.FP_ADD),
  FCLASS_S(0xE0001053, Format.BITS_TO_INTEGER, OpClass.FP_MISC),
  FMV_X_W(0xE0000053, Format.BITS_TO_INTEGER, OpClass.FP_MISC),
  FMV_W_X(0xF0000053, Format.BITS_FROM_INTEGER, OpClass.FP_MISC),

  // D
  FLD(0x00003007, Format.FLOAT_LOAD, OpClass.LOAD),
  FSD(0x00003027, Format.FLOAT_STORE, OpClass.STORE),
  FMADD_D(0x02000043, Format.FUSED, OpClass.FP_FUSED),
  FMSUB_D(0x02000047, Format.FUSED, OpClass.FP_FUSED),
  FNMSUB_D(0x0200004B, Format.FUSED, OpClass.FP_FUSED),
  FNMADD_D(0x0200004F, Format.FUSED, OpClass.FP_FUSED),
  FADD_D(0x02000053, Format.FLOAT_ROUNDED, OpClass.FP_ADD),
  FSUB_D(0x0A000053, Format.FLOAT_ROUNDED, OpClass.FP_ADD),
  FMUL_D(0x12000053, Format.FLOAT_ROUNDED, OpClass.FP_MUL),
  FDIV_D(0x1A000053, Format.FLOAT_ROUNDED, OpClass.FP_DIV),
  FSQRT_D(0x5A000053, Format.FLOAT_UNARY, OpClass.FP_SQRT),
  FSGNJ_D(0x22000053, Format.FLOAT_EXACT, OpClass.FP_MISC),
  FSGNJN_D(0x22001053, Format.FLOAT_EXACT, OpClass.FP_MISC),
  FSGNJX_D(0x22002053, Format.FLOAT_EXACT, OpClass.FP_MISC),
  FMIN_D(0x2A000053, Format.FLOAT_EXACT, OpClass.FP_ADD),
  FMAX_D(0x2A001053, Format.FLOAT_EXACT, OpClass.FP_ADD),
  FLE_D(0xA2000053, Format.FLOAT_COMPARE, OpClass.FP_ADD),
  FLT_D(0xA2001053, Format.FLOAT_COMPARE, OpClass.FP_ADD),
  FEQ_D(0xA2002053, Format.FLOAT_COMPARE, OpClass.FP_ADD),
  FCVT_W_D(0xC2000053, Format.TO_INTEGER, OpClass.FP_ADD),
  FCVT_WU_D(0xC2100053, Format.TO_INTEGER, OpClass.FP_ADD),
  FCVT_L_D(0xC2200053, Format.TO_INTEGER, OpClass.FP_ADD),
  FCVT_LU_D(0xC2300053, Format.TO_INTEGER, OpClass.FP_ADD),
  FCVT_D_W(0xD2000053, Format.FROM_INTEGER, OpClass.FP_ADD),
  FCVT_D_WU(0xD2100053, Format.FROM_INTEGER, OpClass.FP_ADD),
  FCVT_D_L(0xD2200053, Format.FROM_INTEGER, OpClass.FP_ADD),
  FCVT_D_LU(0xD2300053, Format.FROM_INTEGER, OpClass.FP_ADD),
  FCVT_D_S(0x42000053, Format.FLOAT_UNARY, OpClass.FP_ADD),
  FCLASS_D(0xE2001053, Format.BITS_TO_INTEGER, OpClass.FP_MISC),
  FMV_X_D(0xE2000053, Format.BITS_TO_INTEGER, OpClass.FP_MISC),
  FMV_D_X(0xF2000053, Format.BITS_FROM_INTEGER, OpClass.FP_MISC),

  // Zba
  ADD_UW(0x0800003B, Format.REGISTER, OpClass.INT_ALU),
  SH1ADD(0x20002033, Format.REGISTER, OpClass.INT_ALU),
  SH2ADD(0x20004033, Format.REGISTER, OpClass.INT_ALU),
  SH3ADD(0x20006033, Format.REGISTER, OpClass.INT_ALU),
  SH1ADD_UW(0x2000203B, Format.REGISTER, OpClass.INT_ALU),
  SH2ADD_UW(0x2000403B, Format.REGISTER, OpClass.INT_ALU),
  SH3ADD_UW(0x2000603B, Format.REGISTER, OpClass.INT_ALU),
  SLLI_UW(0x0800101B, Format.SHIFT, OpClass.INT_ALU),

  // Zbb
  ANDN(0x40007033, Format.REGISTER, OpClass.INT_ALU),
  ORN(0x40006033, Format.REGISTER, OpClass.INT_ALU),
  XNOR(0x40004033, Format.REGISTER, OpClass.INT_ALU),
  MIN(0x0A004033, Format.REGISTER, OpClass.INT_ALU),
  MINU(0x0A005033, Format.REGISTER, OpClass.INT_ALU),
  MAX(0x0A006033, Format.REGISTER, OpClass.INT_ALU),
  MAXU(0x0A007033, Format.REGISTER, OpClass.INT_ALU),
  ROL(0x60001033, Format.REGISTER, OpClass.INT_ALU),
  ROR(0x60005033, Format.REGISTER, OpClass.INT_ALU),
  ROLW(0x6000103B, Format.REGISTER, OpClass.INT_ALU),
  RORW(0x6000503B, Format.REGISTER, OpClass.INT_ALU),
  RORI(0x60005013, Format.SHIFT, OpClass.INT_ALU),
  RORIW(0x6000501B, Format.SHIFT_WORD, OpClass.INT_ALU),
  CLZ(0x60001013, Format.UNARY, OpClass.INT_ALU),
  CTZ(0x60101013, Format.UNARY, OpClass.INT_ALU),
  CPOP(0x60201013, Format.UNARY, OpClass.INT_ALU),
  SEXT_B(0x60401013, Format.UNARY, OpClass.INT_ALU),
  SEXT_H(0x60501013, Format.UNARY, OpClass.INT_ALU),
  CLZW(0x6000101B, Format.UNARY, OpClass.INT_ALU),
  CTZW(0x6010101B, Format.UNARY, OpClass.INT_ALU),
  CPOPW(0x6020101B, Format.UNARY, OpClass.INT_ALU),
  ZEXT_H(0x0800403B, Format.UNARY, OpClass.INT_ALU),
  ORC_B(0x28705013, Format.UNARY, OpClass.INT_ALU),
  REV8(0x6B805013, Format.UNARY, OpClass.INT_ALU),

  // Zbs
  BCLR(0x48001033, Format.REGISTER, OpClass.INT_ALU),
  BCLRI(0x48001013, Format.SHIFT, OpClass.INT_ALU),
  BEXT(0x48005033, Format.REGISTER, OpClass.INT_ALU),
  BEXTI(0x48005013, Format.SHIFT, OpClass.INT_ALU),
  BINV(0x68001033, Format.REGISTER, OpClass.INT_ALU),
  BINVI(0x68001013, Format.SHIFT, OpClass.INT_ALU),
  BSET(0x28001033, Format.REGISTER, OpClass.INT_ALU),
  BSETI(0x28001013, Format.SHIFT, OpClass.INT_ALU),

  // Zicond
  CZERO_EQZ(0x0E005033, Format.REGISTER, OpClass.INT_ALU),
  CZERO_NEZ(0x0E007033, Format.REGISTER, OpClass.INT_ALU),

  /** Stands for any bits that are not one of the above. */
  ILLEGAL(0x00000000, Format.BARE, OpClass.ILLEGAL);

  private final int match;
  private final Format format;
  private final OpClass opClass;
  private final boolean givesWord;

  Opcode(int match, Format format, OpClass opClass) {
    this.match = match;
    this.format = format;
    this.opClass = opClass;
    givesWord =
        name().matches("[A-Z]*W|LWU|FCVT_(S|WU?)_.*|FMV_[XW]_[XW]|F(?!CVT|LE|LT|EQ|CLASS)[A-Z]+_S");
  }

  public OpClass opClass() {
    return opClass;
  }

  /** The name that an assembler knows, such as {@code fcvt.w.d}. */
  public String mnemonic() {
    return name().toLowerCase(Locale.ROOT).replace('_', '.');
  }

  /** Whether this is a load-reserved, a store-conditional or an atomic memory operation. */
  public boolean isAtomic() {
    return format == Format.ATOMIC || format == Format.RESERVE;
  }

  /** The encoding with every operand field zero. */
  int match() {
    return match;
  }

  /** Whether its encoding holds a constant that it computes with. */
  public boolean hasImmediate() {
    return format.immediate(-1) != 0;
  }

  /**
   * Whether its result is a word or a single-precision number, and so has four bytes that count.
   */
  public boolean givesWord() {
    return givesWord;
  }

  Format format() {
    return format;
  }

  /** For floating-point computation, whether the fmt field says double precision. */
  public boolean isDouble() {
    return (match & (1 << 25)) != 0;
  }

  /** The bytes of memory that it reads or writes, or 0. */
  int accessSize() {
    boolean accesses = opClass == OpClass.LOAD || opClass == OpClass.STORE || isAtomic();
    return accesses ? 1 << ((match >> 12) & 3) : 0;
  }
}
