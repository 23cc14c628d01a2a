package dev.weft.simcore.emulator;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The pages that have been written, in a two-level tree whose copies share all that they can. */
final class PageStore {
  private static final int LEAF_BITS = 9;
  private static final int LEAF_PAGES = 1 << LEAF_BITS;
  private static final long NONE = -1;
  private static final int MOST_SPARE_PAGES = 1024;

  /** Only the store that holds the owner token may change a leaf, or the pages marked as owned. */
  private record Leaf(Object owner, long[][] pages, BitSet owned) {}

  private final long limit;
  private Object token = new Object();
  private @Nullable Leaf[] leaves = new Leaf[0];
  private long count;

  /** Pages given back, for a program whose allocator keeps growing and trimming its heap. */
  private final ArrayDeque<long[]> spare = new ArrayDeque<>();

  PageStore(long limit) {
    this.limit = limit;
  }

  long limit() {
    return limit;
  }

  long bytesHeld() {
    return count * Pages.SIZE;
  }

  PageStore copy() {
    token = new Object();
    PageStore copy = new PageStore(limit);
    copy.leaves = leaves.clone();
    copy.count = count;
    return copy;
  }

  /** The page at an address, for reading only; null if it was never written. */
  long @Nullable [] find(long address) {
    Leaf leaf = leafAt(address);
    return leaf == null ? null : leaf.pages[slot(address)];
  }

  /** The page at an address, created or copied if need be so that no other store sees it. */
  long[] own(long address) {
    Leaf leaf = ownLeaf(address);
    int slot = slot(address);
    if (!leaf.owned.get(slot)) {
      long[] shared = leaf.pages[slot];
      if (shared == null) {
        countNewPage();
      }
      leaf.pages[slot] = shared == null ? blankPage() : shared.clone();
      leaf.owned.set(slot);
    }
    return leaf.pages[slot];
  }

  void discard(long start, long end) {
    for (long at = next(start, end); at != NONE; at = next(at + Pages.SIZE, end)) {
      Leaf leaf = ownLeaf(at);
      if (leaf.owned.get(slot(at)) && spare.size() < MOST_SPARE_PAGES) {
        spare.push(leaf.pages[slot(at)]);
      }
      remove(at);
      count--;
    }
  }

  /** Moves pages to a range that holds none and does not overlap theirs. */
  void move(long start, long end, long target) {
    for (long at = next(start, end); at != NONE; at = next(at + Pages.SIZE, end)) {
      long to = target + at - start;
      Leaf from = ownLeaf(at);
      Leaf leaf = ownLeaf(to);
      leaf.pages[slot(to)] = from.pages[slot(at)];
      leaf.owned.set(slot(to), from.owned.get(slot(at)));
      remove(at);
    }
  }

  void save(DataOutput out) throws IOException {
    byte[] bytes = new byte[Pages.SIZE];
    long[] zeros = new long[Pages.WORDS];
    for (long at = next(0, Pages.END); at != NONE; at = next(at + Pages.SIZE, Pages.END)) {
      long[] page = Objects.requireNonNull(find(at));
      boolean hasData = !Arrays.equals(page, zeros);
      out.writeLong(at);
      out.writeBoolean(hasData);
      if (hasData) {
        Pages.copyOut(page, 0, bytes, 0, Pages.SIZE);
        out.write(bytes);
      }
    }
    out.writeLong(NONE);
  }

  void restore(DataInput in) throws IOException {
    byte[] bytes = new byte[Pages.SIZE];
    for (long at = in.readLong(); at != NONE; at = in.readLong()) {
      long[] page = own(at);
      if (in.readBoolean()) {
        in.readFully(bytes);
        Pages.copyIn(bytes, 0, page, 0, Pages.SIZE);
      }
    }
  }

  /** The address of the first page held from start up to end, or NONE. */
  private long next(long start, long end) {
    long leafSpan = (long) LEAF_PAGES * Pages.SIZE;
    long stop = Math.min(end, leaves.length * leafSpan);
    long at = start;
    while (at < stop && find(at) == null) {
      at = leafAt(at) == null ? (at & -leafSpan) + leafSpan : at + Pages.SIZE;
    }
    return at < stop ? at : NONE;
  }

  private long[] blankPage() {
    long[] page = spare.poll();
    if (page == null) {
      return new long[Pages.WORDS];
    }
    Arrays.fill(page, 0);
    return page;
  }

  private void remove(long address) {
    Leaf leaf = ownLeaf(address);
    leaf.pages[slot(address)] = null;
    leaf.owned.clear(slot(address));
  }

  private void countNewPage() {
    if (bytesHeld() + Pages.SIZE > limit) {
      throw new Trap(
          "out of memory: the program has written to more than its limit of "
              + (limit >> 20)
              + " MiB; give it a smaller input, or raise the workload's memory (--memory in exec)");
    }
    count++;
  }

  private @Nullable Leaf leafAt(long address) {
    long index = Pages.number(address) >>> LEAF_BITS;
    return index < leaves.length ? leaves[(int) index] : null;
  }

  private Leaf ownLeaf(long address) {
    Leaf leaf = leafAt(address);
    if (leaf == null || leaf.owner != token) {
      int index = (int) (Pages.number(address) >>> LEAF_BITS);
      if (index >= leaves.length) {
        leaves = Arrays.copyOf(leaves, index + 64);
      }
      long[][] pages = leaf == null ? new long[LEAF_PAGES][] : leaf.pages.clone();
      leaf = new Leaf(token, pages, new BitSet(LEAF_PAGES));
      leaves[index] = leaf;
    }
    return leaf;
  }

  private static int slot(long address) {
    return (int) Pages.number(address) & (LEAF_PAGES - 1);
  }
}
