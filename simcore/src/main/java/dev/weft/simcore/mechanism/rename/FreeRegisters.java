package dev.weft.simcore.mechanism.rename;

import java.util.Random;
import org.jspecify.annotations.Nullable;

/** One bank's free list, in the order that the machine asks for. */
final class FreeRegisters {
  private final boolean lastInFirstOut;
  private final @Nullable Random random;

  /** Leads to the others. Neither means anything while the list is empty. */
  private Register first;

  private Register last;
  private int size;

  /** An empty list for the bank of a register. */
  FreeRegisters(Register any, int registers, String order) {
    lastInFirstOut = order.equals("lifo");
    random = order.equals("random") ? new Random(registers) : null;
    first = any;
    last = any;
  }

  int size() {
    return size;
  }

  Register take() {
    Register taken = first;
    int place = random == null ? 0 : random.nextInt(size);
    first = taken.nextFree;
    size--;
    return place == 0 ? taken : exchange(taken, place - 1);
  }

  void add(Register register) {
    if (lastInFirstOut || size == 0) {
      putBack(register);
    } else {
      last.nextFree = register;
      last = register;
      size++;
    }
  }

  /** Takes back the latest {@link #take}, as moving a hardware list's pointer back would. */
  void putBack(Register register) {
    register.nextFree = first;
    first = register;
    if (size++ == 0) {
      last = register;
    }
  }

  /** Puts a register in the place of the one that has so many before it, and gives that one. */
  private Register exchange(Register newcomer, int place) {
    Register before = null;
    Register leaver = first;
    for (int passed = 0; passed < place; passed++) {
      before = leaver;
      leaver = leaver.nextFree;
    }
    newcomer.nextFree = leaver.nextFree;
    if (before == null) {
      first = newcomer;
    } else {
      before.nextFree = newcomer;
    }
    last = last == leaver ? newcomer : last;
    return leaver;
  }
}
