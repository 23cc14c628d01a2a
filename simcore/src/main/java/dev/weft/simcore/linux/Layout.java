package dev.weft.simcore.linux;

import dev.weft.simcore.emulator.Pages;

/**
 * Where things go. From the bottom: the program, the stack, room for the first mappings, the heap,
 * and further mappings. Unlike Linux's, this keeps a usual program's addresses under 1 GiB, so that
 * flat page tables stay small.
 */
record Layout(long imageEnd, long memoryLimit) {
  static final long STACK_SIZE = 512L << 20;

  /** Unmapped on both sides of the stack, so that running off it faults. */
  private static final long GUARD = 16L << 20;

  private static final long LOW_MAPPINGS_SIZE = 256L << 20;

  long stackBottom() {
    return Pages.ceiling(imageEnd) + GUARD;
  }

  long stackTop() {
    return stackBottom() + STACK_SIZE;
  }

  long mappingsStart() {
    return stackTop() + GUARD;
  }

  long heapStart() {
    return mappingsStart() + LOW_MAPPINGS_SIZE;
  }

  long heapLimit() {
    return heapStart() + Pages.ceiling(memoryLimit);
  }

  boolean isJustBelowStack(long address) {
    return address < stackBottom() && address >= stackBottom() - GUARD;
  }
}
