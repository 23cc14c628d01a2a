package dev.weft.simcore.sampling;

import java.util.Arrays;

/** Counts instructions by basic block. It is called for every block run, so it does not box. */
public final class BlockCounter {
  private static final long GOLDEN_RATIO = 0x9e3779b97f4a7c15L;

  // An open-addressed table from a block's first PC to its id plus one; 0 marks an empty slot.
  private long[] pcs = new long[1024];
  private int[] ids = new int[1024];
  private int blocks;

  private long[] counts = new long[512];
  private int[] touched = new int[512];
  private int touchedCount;

  /** Records one execution of the block that starts at {@code pc}. */
  public void block(long pc, int instructions) {
    if (instructions == 0) {
      return;
    }
    int slot = slotOf(pc);
    int id = ids[slot] == 0 ? add(slot, pc) : ids[slot] - 1;
    if (counts[id] == 0) {
      touched[touchedCount++] = id;
    }
    counts[id] += instructions;
  }

  /** Returns the counts since the last call and starts a new interval. */
  public BlockVector endInterval() {
    int[] run = Arrays.copyOf(touched, touchedCount);
    Arrays.sort(run); // Translated code reports its blocks late, which must not show.
    long[] instructions = new long[run.length];
    for (int i = 0; i < run.length; i++) {
      instructions[i] = counts[run[i]];
      counts[run[i]] = 0;
    }
    touchedCount = 0;
    return new BlockVector(run, instructions);
  }

  private int slotOf(long pc) {
    int mask = ids.length - 1;
    int slot = (int) (pc * GOLDEN_RATIO >>> 32) & mask;
    while (ids[slot] != 0 && pcs[slot] != pc) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  private int add(int slot, long pc) {
    pcs[slot] = pc;
    ids[slot] = ++blocks;
    if (blocks == counts.length) {
      grow();
    }
    return blocks - 1;
  }

  private void grow() {
    long[] oldPcs = pcs;
    int[] oldIds = ids;
    pcs = new long[2 * oldPcs.length];
    ids = new int[2 * oldIds.length];
    for (int i = 0; i < oldIds.length; i++) {
      if (oldIds[i] != 0) {
        int slot = slotOf(oldPcs[i]);
        pcs[slot] = oldPcs[i];
        ids[slot] = oldIds[i];
      }
    }
    counts = Arrays.copyOf(counts, 2 * counts.length);
    touched = Arrays.copyOf(touched, 2 * touched.length);
  }
}
