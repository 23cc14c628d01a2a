package dev.weft.simcore.pipeline;

import dev.weft.simcore.emulator.Decoded;
import dev.weft.simcore.isa.Instruction;
import dev.weft.simcore.isa.OpClass;
import org.jspecify.annotations.Nullable;

/**
 * One instruction in flight. These are made once, in each thread's {@link Window}, and reused. The
 * host's cache is part of the simulator's speed, so what only some instructions need is kept apart.
 */
public final class Uop {
  /** The most source registers that an instruction has. */
  public static final int OPERANDS = 3;

  static final int NONE = -1;

  private static final int ALONE = OpClass.setOf(OpClass.SERIAL, OpClass.ILLEGAL);

  final int id;
  final byte thread;
  final ThreadContext context;
  final Transfer transfer = new Transfer();

  /** The next in its window's ring. */
  Uop younger = this;

  /** The queue entry of a load or store that has been dispatched. */
  @SuppressWarnings("NullAway.Init")
  Access access;

  long sequence;

  long pc;

  @SuppressWarnings("NullAway.Init") // Set at fetch, before anything reads it.
  Decoded instruction;

  // Copies of the instruction's. The host mispredicts branches on them, and finds out a load
  // sooner.
  private int classBit;
  private int registers;

  Tag source1 = Tag.ZERO;
  Tag source2 = Tag.ZERO;
  Tag source3 = Tag.ZERO;
  Tag destination = Tag.ZERO;
  Tag replaced = Tag.ZERO;

  /** What it writes to its register or, for a store, to memory. */
  long result;

  /** Its place in the order of dispatch, across threads. No two instructions ever share one. */
  long age;

  /** The tag in whose list it waits, if any. */
  @Nullable Tag awaited;

  // What else it may have to wait for. A load or store has no third source, but a store to follow.
  Tag secondAwaited = Tag.ZERO;
  Tag thirdAwaited = Tag.ZERO;

  /** The next in that tag's list, or in the {@link ReadyList}. */
  @Nullable Uop nextInLine;

  Uop nextInPart = this;
  boolean inIssueQueue;
  boolean keepsQueueEntry;
  boolean mispredicted;

  /** A bit for each operand. Kept only by an {@link Escort}. */
  byte operandsTaken;

  private Object attachment = this;
  private byte bank;

  /** See {@link QueueOrder}. */
  byte queuePart;

  boolean takesTurn;

  /** What holds it up if it is the oldest, as the ordinal of a {@link CycleUse}. */
  byte delay;

  long dispatchAt;
  long commitAt;

  // Its place in the timing wheel.
  byte event;
  short eventBucket = NONE;
  @Nullable Uop nextInBucket;
  long eventAt;

  /** See {@link QuietWritebacks}. */
  boolean isListedQuiet;

  Uop(int id, ThreadContext context) {
    this.id = id;
    this.context = context;
    thread = (byte) context.id;
  }

  /** Its place in the core's windows, which no other instruction in flight has. */
  public int id() {
    return id;
  }

  public int thread() {
    return thread;
  }

  /** Its place in its thread's program order. A squash hands the same numbers out again. */
  public long sequence() {
    return sequence;
  }

  public long pc() {
    return pc;
  }

  public Instruction instruction() {
    return instruction;
  }

  /** The tag of its first, second or third operand, counted from 0, or {@link Tag#ZERO}. */
  public Tag source(int operand) {
    return operand == 0 ? source1 : operand == 1 ? source2 : source3;
  }

  /** Whether an operand is among some, a bit for each, and is a register other than x0. */
  public boolean reads(int operand, int among) {
    return (among >> operand & 1) != 0 && source(operand) != Tag.ZERO;
  }

  /** Whether it has an operand for good. It has its first once it has issued. */
  public boolean hasTaken(int operand) {
    return (operandsTaken >> operand & 1) != 0;
  }

  /** Whether an earlier operand of the instruction is the same value. */
  public boolean repeats(int operand) {
    return operand > 0 && (source(operand) == source1 || operand == 2 && source3 == source2);
  }

  /** Its place in the order of dispatch, across threads. */
  public long age() {
    return age;
  }

  /** Whether the instruction has yet to take an operand from a register. */
  public boolean awaits(int operand) {
    return source(operand) != Tag.ZERO && !hasTaken(operand);
  }

  /** Whether it is a branch or jump that decode could not confirm, as it can a direct jump. */
  public boolean isGuess() {
    return isControl()
        && (instruction.opClass() != OpClass.JUMP
            || transfer.predictedPc != pc + instruction.imm());
  }

  /** The address of a load or store that has issued. */
  public long address() {
    return access.address;
  }

  /** The tag of its result, or {@link Tag#ZERO}. */
  public Tag destination() {
    return destination;
  }

  /** The tag that its destination register had before it. */
  public Tag replaced() {
    return replaced;
  }

  /** The bank that it has been steered to; 0 where there are none. */
  public int bank() {
    return bank;
  }

  /** Chooses a bank for it, before it is renamed. */
  public void steerTo(int chosen) {
    bank = (byte) chosen;
  }

  /**
   * Chooses the part of a divided issue queue that it waits in, as it is dispatched. Unless it
   * takes that part's turn, it is a candidate even once the part is closed.
   */
  public void queueIn(int part, boolean takesItsTurn) {
    queuePart = (byte) part;
    takesTurn = takesItsTurn;
  }

  /** Gives it, for good, the operand path's own record, which is then a step nearer than by id. */
  public void attach(Object record) {
    attachment = record;
  }

  public Object attachment() {
    return attachment;
  }

  public void setSources(Tag first, Tag second, Tag third) {
    source1 = first;
    source2 = second;
    source3 = third;
  }

  public void setDestination(Tag tag, Tag replacedTag) {
    destination = tag;
    replaced = replacedTag;
  }

  /** The register that it writes, or 0. */
  public int rd() {
    return Instruction.rdOf(registers);
  }

  public int rs1() {
    return Instruction.sourceOf(registers, 0);
  }

  public int rs2() {
    return Instruction.sourceOf(registers, 1);
  }

  public int rs3() {
    return Instruction.sourceOf(registers, 2);
  }

  public boolean isLoad() {
    return isAmong(OpClass.LOADS);
  }

  public boolean isStore() {
    return isAmong(OpClass.STORES);
  }

  public boolean isLoadOrStore() {
    return isAmong(OpClass.LOADS | OpClass.STORES);
  }

  public boolean isControl() {
    return isAmong(OpClass.CONTROL_TRANSFERS);
  }

  /** Whether its class is in an {@link OpClass#setOf}. */
  public boolean isAmong(int classes) {
    return (classBit & classes) != 0;
  }

  /** Makes it an instruction that has just been fetched. */
  void become(Decoded fetched, long address, long place) {
    instruction = fetched;
    pc = address;
    sequence = place;
    classBit = fetched.classBit();
    registers = fetched.registers();
  }

  void delayedBy(CycleUse cause) {
    context.ledger.settle();
    delay = (byte) cause.ordinal();
  }

  /** The ordinal of its {@link OpClass}. */
  int classIndex() {
    return Integer.numberOfTrailingZeros(classBit);
  }

  boolean isIntegerArithmetic() {
    return isAmong(OpClass.INTEGER_ARITHMETIC);
  }

  /** Whether it runs alone at the head of the ROB, unrenamed. One that is illegal faults there. */
  boolean runsAlone() {
    return isAmong(ALONE);
  }
}
