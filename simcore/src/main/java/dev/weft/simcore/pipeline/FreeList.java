package dev.weft.simcore.pipeline;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Tags that name no value. They are reused in the order they were freed. */
public class FreeList {
  private @Nullable Tag first;

  /** Meaningless while the list is empty. */
  private Tag last = Tag.ZERO;

  /** Starts with the registers of {@code count} places from {@code firstNumber} on. */
  public FreeList(int firstNumber, int count) {
    for (int number = firstNumber; number < firstNumber + count; number++) {
      append(Tag.ofRegister(number));
    }
  }

  public boolean isEmpty() {
    return first == null;
  }

  /** Walks the list, so it is for checks and not for every cycle. */
  public int count() {
    int count = 0;
    for (Tag tag = first; tag != null; tag = tag.nextFree) {
      count++;
    }
    return count;
  }

  /** A bit for each bank that has one. Here all are in one. */
  public long stockedBanks() {
    return isEmpty() ? 0 : 1;
  }

  /** Takes one, from a bank if there are any. */
  public Tag take(int bank) {
    Tag taken = Objects.requireNonNull(first);
    first = taken.nextFree;
    return taken;
  }

  /** Takes back the latest {@link #take}, as moving a hardware list's pointer back would. */
  public void putBack(Tag tag) {
    if (first == null) {
      last = tag;
    }
    tag.nextFree = first;
    first = tag;
  }

  public void release(Tag tag) {
    append(tag);
  }

  private void append(Tag tag) {
    if (first == null) {
      first = tag;
    } else {
      last.nextFree = tag;
    }
    tag.nextFree = null;
    last = tag;
  }
}
