package dev.weft.simcore.emulator;

import dev.weft.simcore.isa.Instruction;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Decoded instructions by address: an array for each page of code, with a slot every 2 bytes. */
final class DecodeCache {
  private static final int SLOTS = Pages.SIZE / 2;

  private Instruction[][] pages = new Instruction[0][];

  @Nullable Instruction find(long pc) {
    Instruction[] page = pageAt(pc);
    return page == null ? null : page[slot(pc)];
  }

  /** Whether a store to this address's page could change a decoded instruction. */
  boolean watches(long address) {
    return pageAt(address) != null;
  }

  void enter(long pc, Instruction instruction) {
    long lastByte = pc + instruction.length() - 1;
    if (Pages.number(lastByte) < PageTable.MAX_ENTRIES) {
      watch(lastByte);
      watch(pc)[slot(pc)] = instruction;
    }
  }

  /** Drops every instruction that has a byte from start up to end. */
  void forgetBytes(long start, long end) {
    for (long pc = (start - 2) & -2; pc < end; pc += 2) {
      Instruction[] page = pageAt(pc);
      if (page != null) {
        page[slot(pc)] = null;
      }
    }
  }

  /** The same for whole pages, which are then no longer watched. */
  void forgetPages(long start, long end) {
    forgetBytes(start, start);
    int first = (int) Math.min(Pages.number(start), pages.length);
    Arrays.fill(pages, first, (int) Math.min(Pages.number(end), pages.length), null);
  }

  private Instruction[] watch(long address) {
    int number = (int) Pages.number(address);
    if (number >= pages.length) {
      pages = Arrays.copyOf(pages, PageTable.lengthFor(number));
    }
    if (pages[number] == null) {
      pages[number] = new Instruction[SLOTS];
    }
    return pages[number];
  }

  private Instruction @Nullable [] pageAt(long address) {
    Instruction[][] table = pages;
    long number = Pages.number(address);
    return number < table.length ? table[(int) number] : null;
  }

  private static int slot(long pc) {
    return Pages.offset(pc) >> 1;
  }
}
