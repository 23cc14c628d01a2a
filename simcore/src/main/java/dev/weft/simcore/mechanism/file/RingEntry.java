package dev.weft.simcore.mechanism.file;

import dev.weft.simcore.pipeline.Tag;
import dev.weft.simcore.pipeline.Uop;
import org.jspecify.annotations.Nullable;

/** An instruction's place in a ring. There is one for each {@link Uop}, reused as that is. */
final class RingEntry {
  /** Stands for no column. A column is a mask with one bit. */
  static final int NONE = 0;

  final Uop uop;

  /** What it waits for in place of its second operand, if it has a relay. */
  final Tag signal = new Tag(0);

  /** None for an instruction within the floating-point file. */
  int column;

  int relayColumn;

  // Its relay's place among the rivals of that column.
  boolean relayWaits;
  @Nullable RingEntry nextRelay;

  /** How many of its operands it was steered by. */
  int waitingFor;

  boolean hasTwoTags;
  boolean isInQueue;

  RingRegister left;
  RingRegister right;
  RingRegister result;

  /** Its second operand, or its signal. */
  Tag awaitedOnRight = Tag.ZERO;

  /** Whether it was dispatched before its left operand had appeared. */
  boolean awaitedLeft;

  // What it must read from the banks if it is selected in this cycle: a place, or nowhere.
  int leftToRead;
  int rightToRead;

  /** The write port that its result has to be booked in, if any. */
  int writePort;

  /** Makes one whose registers are all {@code nowhere}. */
  RingEntry(Uop uop, RingRegister nowhere) {
    this.uop = uop;
    left = nowhere;
    right = nowhere;
    result = nowhere;
  }

  /** Whether a result is the first of its operands that it had to wait for. */
  boolean follows(Tag value) {
    return column != NONE && uop.source(awaitedLeft ? 0 : 1) == value;
  }
}
