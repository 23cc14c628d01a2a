package dev.weft.simcore.pipeline;

import dev.weft.simcore.branch.Prediction;
import dev.weft.simcore.isa.Instruction;
import dev.weft.simcore.isa.OpClass;

/** One instruction in flight. These are made once, in each thread's {@link Window}, and reused. */
public final class Uop {
  static final int NONE = -1;

  final int id;
  final ThreadContext context;
  final Prediction prediction = new Prediction();

  /** Its place in its thread's program order. A squash hands the same numbers out again. */
  long sequence;

  /** Its place in the order of dispatch, across threads. */
  long age;

  long pc;

  @SuppressWarnings("NullAway.Init") // Set at fetch, before anything reads it.
  Instruction instruction;

  boolean isControl;
  long predictedPc;
  long nextPc;
  boolean mispredicted;

  int source1;
  int source2;
  int source3;
  int destination;
  int replaced;

  /** What it writes to its register or, for a store, to memory. */
  long result;

  long address;

  // The positions in its thread's load and store queues that were next when it was dispatched.
  long loadPosition;
  long storePosition;

  /** The position of the store that a load took its value from, or {@link #NONE}. */
  long forwardedFrom;

  /** For a store that a load has passed: that load's sequence number and age. */
  long violatorSequence;

  long violatorAge;

  int storeSet;
  long previousInStoreSet;

  boolean inIssueQueue;

  /** One bit for each of {@link Wakeup}'s slots in which it waits. */
  int waits;

  /** What holds it up if it is the oldest, as the ordinal of a {@link CycleUse}. */
  int delay;

  long dispatchAt;
  long dispatchedAt;
  long issuedAt;
  long translatedAt;
  long commitAt;

  // Its place in the timing wheel.
  int event;
  long eventAt = Clock.NEVER;
  int eventBucket;
  int nextInBucket;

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

  /** Whether it runs alone at the head of the ROB, unrenamed. One that is illegal faults there. */
  boolean runsAlone() {
    return instruction.opClass() == OpClass.SERIAL || instruction.opClass() == OpClass.ILLEGAL;
  }
}
