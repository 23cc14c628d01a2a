package dev.weft.simcore.mechanism.rename;

import java.util.stream.IntStream;

/**
 * One class's virtual register numbers, and the slots of a direct-mapped physical file that they
 * fall in. A number can be handed out only while its slot is free too.
 */
final class VirtualNumbers {
  private final int slots;

  /** For each slot, a bit for each of its numbers that is free. */
  private final long[] freeBySlot;

  private final boolean[] reserved;

  /** By number. The host looks these up faster than it divides. */
  private final int[] slotOf;

  private final long[] bitOf;

  /** The free slots that have a free number, in the order in which they came to. */
  private final int[] usable;

  private int first;
  private int size;
  private int taken;

  /** Leaves the first {@code inUse} numbers taken, and every slot free. */
  VirtualNumbers(int numbers, int slots, int inUse) {
    this.slots = slots;
    freeBySlot = new long[slots];
    reserved = new boolean[slots];
    usable = new int[Integer.highestOneBit(2 * slots - 1)];
    slotOf = IntStream.range(0, numbers).map(number -> number % slots).toArray();
    bitOf = IntStream.range(0, numbers).mapToLong(number -> 1L << number / slots).toArray();
    taken = numbers;
    for (int number = inUse; number < numbers; number++) {
      release(number);
    }
  }

  boolean canTake() {
    return size > 0;
  }

  /** Takes the lowest free number of the slot that has waited longest, and reserves that slot. */
  int take() {
    int slot = usable[first++ & usable.length - 1];
    size--;
    taken++;
    reserved[slot] = true;
    int check = Long.numberOfTrailingZeros(freeBySlot[slot]);
    freeBySlot[slot] &= freeBySlot[slot] - 1;
    return check * slots + slot;
  }

  int slotOf(int number) {
    return slotOf[number];
  }

  void freeSlotOf(int number) {
    reserved[slotOf(number)] = false;
    if (freeBySlot[slotOf(number)] != 0) {
      offer(slotOf(number));
    }
  }

  void release(int number) {
    int slot = slotOf(number);
    long bit = bitOf[number];
    if ((freeBySlot[slot] & bit) != 0) {
      throw new IllegalStateException("virtual register " + number + " is freed twice");
    }
    if (freeBySlot[slot] == 0 && !reserved[slot]) {
      offer(slot);
    }
    freeBySlot[slot] |= bit;
    taken--;
  }

  int taken() {
    return taken;
  }

  private void offer(int slot) {
    usable[first + size++ & usable.length - 1] = slot;
  }
}
