package dev.weft.simcore.mechanism.window;

import dev.weft.simcore.pipeline.Tag;
import org.jspecify.annotations.Nullable;

/** A physical register, which its tag is. */
final class Cell {
  final Tag tag;
  final int pool;

  @SuppressWarnings("NullAway.Init") // Set whenever it is taken.
  Home home;

  /** While it is speculative, its home's writer before it, if that was in flight too. */
  @Nullable Cell older;

  boolean dirty;
  boolean transferring;
  boolean free = true;

  /** Whether it is to be freed once its spill has read it. */
  boolean evicting;

  /** Operands of instructions in the ROB. */
  int users;

  /** Whether its value is dead, so that it is to be freed as soon as nothing uses it. */
  boolean doomed;

  /** What its renamer noted when it committed. */
  long mark;

  // Its neighbours among the committed registers, by recency.
  Cell staler = this;
  Cell fresher = this;

  Cell(int number, int pool) {
    tag = Tag.ofRegister(number);
    this.pool = pool;
  }

  /** Whether a committed one can be evicted. */
  boolean isAvailable() {
    return users == 0 && !transferring;
  }

  void unlink() {
    staler.fresher = fresher;
    fresher.staler = staler;
    staler = this;
    fresher = this;
  }

  /** Makes it the freshest of the list that an anchor closes. */
  void linkBefore(Cell anchor) {
    unlink();
    staler = anchor.staler;
    fresher = anchor;
    staler.fresher = this;
    anchor.staler = this;
  }
}
