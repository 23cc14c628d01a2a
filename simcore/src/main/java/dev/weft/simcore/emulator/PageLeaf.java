package dev.weft.simcore.emulator;

import dev.weft.simcore.storage.PackReader;
import dev.weft.simcore.storage.PackWriter;
import dev.weft.simcore.storage.Piece;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.LongBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The written pages of one aligned stretch of 2 MiB. */
final class PageLeaf {
  private static final int PAGES = 512;
  static final long SPAN = (long) PAGES * Pages.SIZE;

  private final List<@Nullable Piece<long[]>> pages;

  PageLeaf() {
    this(Collections.nCopies(PAGES, null));
  }

  private PageLeaf(List<@Nullable Piece<long[]>> pages) {
    this.pages = new ArrayList<>(pages);
  }

  PageLeaf copy() {
    return new PageLeaf(pages);
  }

  @Nullable Piece<long[]> at(long address) {
    return pages.get(slot(address));
  }

  void set(long address, @Nullable Piece<long[]> page) {
    pages.set(slot(address), page);
  }

  /** Stores the pages, and returns a table of where they are. It is empty if there are none. */
  byte[] save(PackWriter packs) throws IOException {
    ByteArrayOutputStream table = new ByteArrayOutputStream();
    DataOutputStream out = new DataOutputStream(table);
    byte[] bytes = new byte[Pages.SIZE];
    for (int slot = 0; slot < PAGES; slot++) {
      Piece<long[]> page = pages.get(slot);
      if (page != null) {
        wordsOf(bytes).put(page.get());
        out.writeShort(slot);
        packs.store(bytes, out);
      }
    }
    return table.toByteArray();
  }

  /** A leaf whose pages are all still in their packs. */
  static PageLeaf restore(byte[] table, PackReader packs) throws IOException {
    PageLeaf leaf = new PageLeaf();
    DataInputStream in = new DataInputStream(new ByteArrayInputStream(table));
    while (in.available() > 0) {
      leaf.pages.set(in.readShort(), packs.defer(in, PageLeaf::pageOf));
    }
    return leaf;
  }

  private static long[] pageOf(byte[] bytes) {
    long[] page = new long[Pages.WORDS];
    wordsOf(bytes).get(page);
    return page;
  }

  private static LongBuffer wordsOf(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asLongBuffer();
  }

  private static int slot(long address) {
    return (int) Pages.number(address) & (PAGES - 1);
  }
}
