package dev.weft.simcore.emulator;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A block as part of one basic block, with what the interpreter has seen of it there. Regions are
 * planned from places, so that translated code knows under which address a profile counts it.
 */
final class Place {
  private static final int MOST_SUCCESSORS = 32;

  final Block block;
  final long pc;

  /** Where the last branch or jump led. Without a profile, always the block's own start. */
  final long basicBlock;

  /** The translated code that can be entered here. */
  @Nullable Region region;

  /** Its node's index in that region. */
  int entry;

  private long runs;
  private long[] successors = new long[2];
  private long[] counts = new long[2];
  private int successorCount;

  /** An address that control went on to, and how often. */
  record Successor(long pc, long count) {}

  Place(Block block, long basicBlock) {
    this.block = block;
    this.pc = block.start;
    this.basicBlock = basicBlock;
  }

  long runs() {
    return runs;
  }

  /** Notes one whole run and where it led. */
  void record(long next) {
    runs++;
    for (int i = 0; i < successorCount; i++) {
      if (successors[i] == next) {
        counts[i]++;
        return;
      }
    }
    if (successorCount < MOST_SUCCESSORS) {
      addSuccessor(next);
    }
  }

  /** The commonest first. */
  Successor[] successors() {
    Successor[] all = new Successor[successorCount];
    Arrays.setAll(all, i -> new Successor(successors[i], counts[i]));
    Arrays.sort(all, (a, b) -> Long.compare(b.count(), a.count()));
    return all;
  }

  /** Drops its region. It must grow hot again to get another. */
  void startAfresh() {
    region = null;
    runs = 0;
    successorCount = 0;
  }

  private void addSuccessor(long next) {
    if (successorCount == successors.length) {
      successors = Arrays.copyOf(successors, 2 * successorCount);
      counts = Arrays.copyOf(counts, 2 * successorCount);
    }
    successors[successorCount] = next;
    counts[successorCount++] = 1;
  }
}
