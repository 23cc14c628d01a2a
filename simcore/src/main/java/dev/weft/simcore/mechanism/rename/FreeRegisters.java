package dev.weft.simcore.mechanism.rename;

import java.util.Random;
import org.jspecify.annotations.Nullable;

/** One bank's free list of register numbers, in the order that the machine asks for. */
final class FreeRegisters {
  private final boolean lastInFirstOut;
  private final @Nullable Random random;
  private final int[] ring;

  // Positions, which may wrap round.
  private int head;
  private int tail;

  FreeRegisters(int registers, String order) {
    lastInFirstOut = order.equals("lifo");
    random = order.equals("random") ? new Random(registers) : null;
    ring = new int[2 * Integer.highestOneBit(registers)];
  }

  int size() {
    return tail - head;
  }

  int take() {
    int first = ring[slot(head)];
    int taken = first;
    if (random != null) {
      int chosen = slot(head + random.nextInt(size()));
      taken = ring[chosen];
      ring[chosen] = first;
    }
    head++;
    return taken;
  }

  void add(int register) {
    ring[slot(lastInFirstOut ? --head : tail++)] = register;
  }

  /** Takes back the latest {@link #take}, as moving a hardware list's pointer back would. */
  void putBack(int register) {
    ring[slot(--head)] = register;
  }

  private int slot(int position) {
    return position & ring.length - 1;
  }
}
