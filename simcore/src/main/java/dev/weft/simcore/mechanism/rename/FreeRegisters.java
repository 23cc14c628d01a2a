package dev.weft.simcore.mechanism.rename;

import dev.weft.simcore.pipeline.RegisterClass;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/** One bank's free list, in the order that the machine asks for. */
final class FreeRegisters {
  private final boolean lastInFirstOut;
  private final @Nullable Random random;

  /** Stands before the first. */
  private final Register anchor = new Register(RegisterClass.INT, -1, -1);

  private Register last = anchor;
  private int size;

  FreeRegisters(int registers, String order) {
    lastInFirstOut = order.equals("lifo");
    random = order.equals("random") ? new Random(registers) : null;
  }

  boolean isEmpty() {
    return size == 0;
  }

  Register take() {
    int place = random == null ? 0 : random.nextInt(size);
    Register first = removeAfter(anchor);
    if (place == 0) {
      return first;
    }
    Register before = anchor;
    for (; place > 1; place--) {
      before = before.nextFree;
    }
    Register chosen = removeAfter(before);
    addAfter(before, first);
    return chosen;
  }

  void add(Register register) {
    addAfter(lastInFirstOut ? anchor : last, register);
  }

  /** Takes back the latest {@link #take}, as moving a hardware list's pointer back would. */
  void putBack(Register register) {
    addAfter(anchor, register);
  }

  private Register removeAfter(Register before) {
    Register removed = before.nextFree;
    before.nextFree = removed.nextFree;
    if (removed == last) {
      last = before;
    }
    size--;
    return removed;
  }

  private void addAfter(Register before, Register register) {
    if (before == last) {
      last = register;
    } else {
      register.nextFree = before.nextFree;
    }
    before.nextFree = register;
    size++;
  }
}
