package dev.weft.simcore.pipeline;

import dev.weft.simcore.branch.Prediction;
import dev.weft.simcore.isa.Instruction;
import dev.weft.simcore.isa.OpClass;
import java.util.Arrays;

/**
 * One instruction in flight. These are made once, in each thread's {@link Window}, and reused. The
 * host's cache is part of the simulator's speed, so what only some instructions need is kept apart.
 */
public final class Uop {
  static final int NONE = -1;

  private static final int LOAD = OpClass.LOAD.ordinal();
  private static final int STORE = OpClass.STORE.ordinal();
  private static final int INTEGER = maskOf(OpClass.INT_ALU, OpClass.INT_MUL, OpClass.INT_DIV);
  private static final int MEMORY = maskOf(OpClass.LOAD, OpClass.STORE);
  private static final int CONTROL = maskOf(OpClass.BRANCH, OpClass.JUMP, OpClass.JUMP_REGISTER);
  private static final int ALONE = maskOf(OpClass.SERIAL, OpClass.ILLEGAL);

  final int id;
  final ThreadContext context;
  final Transfer transfer = new Transfer();
  final Access access = new Access();

  /** Its place in its thread's program order. A squash hands the same numbers out again. */
  long sequence;

  long pc;

  @SuppressWarnings("NullAway.Init") // Set at fetch, before anything reads it.
  Instruction instruction;

  /** The ordinal of its {@link OpClass}. */
  byte kind;

  int source1;
  int source2;
  int source3;
  int destination;
  int replaced;

  /** What it writes to its register or, for a store, to memory. */
  long result;

  boolean inIssueQueue;
  boolean mispredicted;

  /** What holds it up if it is the oldest, as the ordinal of a {@link CycleUse}. */
  byte delay;

  long dispatchAt;
  long commitAt;

  // Its place in the timing wheel.
  byte event;
  short eventBucket = NONE;
  int nextInBucket;
  long eventAt;

  /** The state of a branch or jump. */
  static final class Transfer {
    final Prediction prediction = new Prediction();
    long predictedPc;
    long nextPc;
  }

  /** The state of a load or store. */
  static final class Access {
    long address;

    // The positions in its thread's load and store queues that were next when it was dispatched.
    long loadPosition;
    long storePosition;

    /** The position of the store that a load took its value from, or {@link #NONE}. */
    long forwardedFrom;

    int storeSet;
    long previousInStoreSet;
    long translatedAt;

    // For a store that a load has passed: that load.
    long violatorSequence;
    long violatorAge;
  }

  Uop(int id, ThreadContext context) {
    this.id = id;
    this.context = context;
  }

  public int thread() {
    return context.id;
  }

  public Instruction instruction() {
    return instruction;
  }

  /** The tag of its result, or {@link Renamer#ZERO}. */
  public int destination() {
    return destination;
  }

  /** The tag that its destination register had before it. */
  public int replaced() {
    return replaced;
  }

  public void setSources(int first, int second, int third) {
    source1 = first;
    source2 = second;
    source3 = third;
  }

  public void setDestination(int tag, int replacedTag) {
    destination = tag;
    replaced = replacedTag;
  }

  void become(long address, Instruction fetched) {
    pc = address;
    instruction = fetched;
    kind = (byte) fetched.opClass().ordinal();
  }

  void delayedBy(CycleUse cause) {
    delay = (byte) cause.ordinal();
  }

  boolean isLoad() {
    return kind == LOAD;
  }

  boolean isStore() {
    return kind == STORE;
  }

  boolean isLoadOrStore() {
    return isAmong(MEMORY);
  }

  boolean isIntegerArithmetic() {
    return isAmong(INTEGER);
  }

  boolean isControl() {
    return isAmong(CONTROL);
  }

  /** Whether it runs alone at the head of the ROB, unrenamed. One that is illegal faults there. */
  boolean runsAlone() {
    return isAmong(ALONE);
  }

  private boolean isAmong(int classes) {
    return (classes >> kind & 1) != 0;
  }

  private static int maskOf(OpClass... classes) {
    return Arrays.stream(classes).mapToInt(each -> 1 << each.ordinal()).sum();
  }
}
