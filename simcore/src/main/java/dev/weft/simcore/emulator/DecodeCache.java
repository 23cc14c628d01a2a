package dev.weft.simcore.emulator;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Decoded instructions and blocks by address, with a slot for every 2 bytes of a page of code. */
final class DecodeCache {
  private static final int SLOTS = Pages.SIZE / 2;

  private Decoded[][] instructions = new Decoded[0][];

  /** As long as the other table. Every instruction of a block here is also in that table. */
  private Block[][] blocks = new Block[0][];

  final CodeCache translations = new CodeCache();

  @Nullable Decoded instruction(long pc) {
    Decoded[] page = pageAt(instructions, pc);
    return page == null ? null : page[slot(pc)];
  }

  @Nullable Block block(long pc) {
    Block[] page = pageAt(blocks, pc);
    return page == null ? null : page[slot(pc)];
  }

  /** Whether a store to this address's page could change a decoded instruction. */
  boolean watches(long address) {
    return pageAt(instructions, address) != null;
  }

  void enter(long pc, Decoded instruction) {
    long lastByte = pc + instruction.length() - 1;
    if (Pages.number(lastByte) < PageTable.MAX_ENTRIES) {
      watch(lastByte);
      watch(pc)[slot(pc)] = instruction;
      instruction.enter(this, pc);
    }
  }

  void enter(Block block) {
    if (instruction(block.start) != null) {
      int number = (int) Pages.number(block.start);
      if (blocks[number] == null) {
        blocks[number] = new Block[SLOTS];
      }
      blocks[number][slot(block.start)] = block;
    }
  }

  /** Drops every instruction that has a byte from start up to end, and its page's blocks. */
  void forgetBytes(long start, long end) {
    for (long pc = (start - 2) & -2; pc < end; pc += 2) {
      Decoded in = instruction(pc);
      if (in != null && pc + in.length() > start) {
        instructions[(int) Pages.number(pc)][slot(pc)] = null;
        in.forget();
        if (blocks[(int) Pages.number(pc)] != null) {
          blocks[(int) Pages.number(pc)] = null;
          translations.forget(Pages.floor(pc), Pages.floor(pc) + Pages.SIZE);
        }
      }
    }
  }

  /** The same for whole pages, which are then no longer watched. */
  void forgetPages(long start, long end) {
    forgetBytes(start, start);
    int from = (int) Math.min(Pages.number(start), blocks.length);
    int to = (int) Math.min(Pages.number(end), blocks.length);
    if (Arrays.stream(blocks, from, to).anyMatch(Objects::nonNull)) {
      translations.forget(start, end);
    }
    Arrays.stream(instructions, from, to)
        .filter(Objects::nonNull)
        .flatMap(Arrays::stream)
        .filter(Objects::nonNull)
        .forEach(Decoded::forget);
    Arrays.fill(instructions, from, to, null);
    Arrays.fill(blocks, from, to, null);
  }

  private Decoded[] watch(long address) {
    int number = (int) Pages.number(address);
    if (number >= instructions.length) {
      instructions = Arrays.copyOf(instructions, PageTable.lengthFor(number));
      blocks = Arrays.copyOf(blocks, instructions.length);
    }
    Decoded[] page = instructions[number];
    if (page == null) {
      page = new Decoded[SLOTS];
      instructions[number] = page;
    }
    return page;
  }

  private static <T> @Nullable T pageAt(@Nullable T[] table, long address) {
    long number = Pages.number(address);
    return number < table.length ? table[(int) number] : null;
  }

  private static int slot(long pc) {
    return Pages.offset(pc) >> 1;
  }
}
