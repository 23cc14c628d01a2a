package dev.weft.simcore.mechanism.rename;

import java.util.Random;
import org.jspecify.annotations.Nullable;

/** One bank's free list, in the order that the machine asks for. */
final class FreeRegisters {
  private final Register[] ring;
  private final boolean lastInFirstOut;
  private final @Nullable Random random;
  private int first;
  private int size;

  FreeRegisters(int registers, String order) {
    ring = new Register[Integer.highestOneBit(2 * registers - 1)];
    lastInFirstOut = order.equals("lifo");
    random = order.equals("random") ? new Random(registers) : null;
  }

  boolean isEmpty() {
    return size == 0;
  }

  Register take() {
    int chosen = place(random == null ? 0 : random.nextInt(size));
    Register taken = ring[chosen];
    ring[chosen] = ring[first];
    first = place(1);
    size--;
    return taken;
  }

  void add(Register register) {
    if (lastInFirstOut) {
      putBack(register);
    } else {
      ring[place(size++)] = register;
    }
  }

  /** Takes back the latest {@link #take}, as moving a hardware list's pointer back would. */
  void putBack(Register register) {
    first = place(-1);
    ring[first] = register;
    size++;
  }

  private int place(int index) {
    return first + index & ring.length - 1;
  }
}
