package dev.weft.simcore.mechanism.rename;

/**
 * One class's virtual register numbers, and the slots of a direct-mapped physical file that they
 * fall in. A number can be handed out only while its slot is free too.
 */
final class VirtualNumbers {
  private final int slots;

  /** For each slot, a bit for each of its numbers that is free. */
  private final long[] freeBySlot;

  private final boolean[] reserved;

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
    usable = new int[slots];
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
    int slot = usable[first];
    first = (first + 1) % slots;
    size--;
    taken++;
    reserved[slot] = true;
    int check = Long.numberOfTrailingZeros(freeBySlot[slot]);
    freeBySlot[slot] &= freeBySlot[slot] - 1;
    return check * slots + slot;
  }

  int slotOf(int number) {
    return number % slots;
  }

  void freeSlotOf(int number) {
    reserved[slotOf(number)] = false;
    if (freeBySlot[slotOf(number)] != 0) {
      usable[(first + size++) % slots] = slotOf(number);
    }
  }

  void release(int number) {
    int slot = slotOf(number);
    long bit = 1L << number / slots;
    if ((freeBySlot[slot] & bit) != 0) {
      throw new IllegalStateException("virtual register " + number + " is freed twice");
    }
    if (freeBySlot[slot] == 0 && !reserved[slot]) {
      usable[(first + size++) % slots] = slot;
    }
    freeBySlot[slot] |= bit;
    taken--;
  }

  int taken() {
    return taken;
  }
}
