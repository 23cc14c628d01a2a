package dev.weft.simcore.emulator;

import dev.weft.simcore.storage.PackReader;
import dev.weft.simcore.storage.PackWriter;
import dev.weft.simcore.storage.Piece;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The pages that have been written, in a two-level tree whose copies share all that they can. After
 * a restore, each leaf and each page stays in its pack until it is used.
 */
final class PageStore {
  private static final int NONE = -1;
  private static final int MOST_SPARE_PAGES = 1024;

  private final long limit;
  private final List<@Nullable Piece<PageLeaf>> leaves = new ArrayList<>();
  private Object token = new Object();
  private long count;

  /** Own pages given back, for a program whose allocator keeps growing and trimming its heap. */
  private final ArrayDeque<Piece<long[]>> spare = new ArrayDeque<>();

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
    spare.clear();
    PageStore copy = new PageStore(limit);
    copy.leaves.addAll(leaves);
    copy.count = count;
    return copy;
  }

  /** The page at an address, for reading only; null if it was never written. */
  long @Nullable [] find(long address) {
    Piece<long[]> page = pageAt(address);
    return page == null ? null : page.get();
  }

  /** The page at an address, created or copied if need be so that no other store sees it. */
  long[] own(long address) {
    PageLeaf leaf = ownLeaf(address);
    Piece<long[]> page = leaf.at(address);
    if (page == null || !page.isOwnedBy(token)) {
      page = page == null ? newPage() : Piece.ownedBy(token, page.get().clone());
      leaf.set(address, page);
    }
    return page.get();
  }

  void discard(long start, long end) {
    for (long at = next(start, end); at != NONE; at = next(at + Pages.SIZE, end)) {
      Piece<long[]> page = remove(at);
      if (page.isOwnedBy(token) && spare.size() < MOST_SPARE_PAGES) {
        spare.push(page);
      }
      count--;
    }
  }

  /** Moves pages to a range that holds none and does not overlap theirs. */
  void move(long start, long end, long target) {
    for (long at = next(start, end); at != NONE; at = next(at + Pages.SIZE, end)) {
      long to = target + at - start;
      ownLeaf(to).set(to, remove(at));
    }
  }

  void save(DataOutput out, PackWriter packs) throws IOException {
    out.writeLong(count);
    for (int index = 0; index < leaves.size(); index++) {
      Piece<PageLeaf> leaf = leaves.get(index);
      byte[] table = leaf == null ? new byte[0] : leaf.get().save(packs);
      if (table.length > 0) {
        out.writeInt(index);
        packs.store(table, out);
      }
    }
    out.writeInt(NONE);
  }

  void restore(DataInput in, PackReader packs) throws IOException {
    count = in.readLong();
    for (int index = in.readInt(); index != NONE; index = in.readInt()) {
      setLeaf(index, packs.defer(in, table -> PageLeaf.restore(table, packs)));
    }
  }

  /** The address of the first page held from start up to end, or NONE. */
  private long next(long start, long end) {
    long stop = Math.min(end, leaves.size() * PageLeaf.SPAN);
    long at = start;
    while (at < stop && pageAt(at) == null) {
      at = leafAt(at) == null ? (at & -PageLeaf.SPAN) + PageLeaf.SPAN : at + Pages.SIZE;
    }
    return at < stop ? at : NONE;
  }

  private Piece<long[]> newPage() {
    if (bytesHeld() + Pages.SIZE > limit) {
      throw new Trap(
          "out of memory: the program has written to more than its limit of "
              + (limit >> 20)
              + " MiB; give it a smaller input, or raise the workload's memory (--memory in exec)");
    }
    count++;
    Piece<long[]> page = spare.poll();
    if (page == null) {
      return Piece.ownedBy(token, new long[Pages.WORDS]);
    }
    Arrays.fill(page.get(), 0);
    return page;
  }

  private Piece<long[]> remove(long address) {
    PageLeaf leaf = ownLeaf(address);
    Piece<long[]> page = Objects.requireNonNull(leaf.at(address));
    leaf.set(address, null);
    return page;
  }

  private @Nullable Piece<long[]> pageAt(long address) {
    Piece<PageLeaf> leaf = leafAt(address);
    return leaf == null ? null : leaf.get().at(address);
  }

  private @Nullable Piece<PageLeaf> leafAt(long address) {
    long index = address / PageLeaf.SPAN;
    return address >= 0 && index < leaves.size() ? leaves.get((int) index) : null;
  }

  private PageLeaf ownLeaf(long address) {
    Piece<PageLeaf> leaf = leafAt(address);
    if (leaf == null || !leaf.isOwnedBy(token)) {
      leaf = Piece.ownedBy(token, leaf == null ? new PageLeaf() : leaf.get().copy());
      setLeaf((int) (address / PageLeaf.SPAN), leaf);
    }
    return leaf.get();
  }

  private void setLeaf(int index, Piece<PageLeaf> leaf) {
    while (leaves.size() <= index) {
      leaves.add(null);
    }
    leaves.set(index, leaf);
  }
}
