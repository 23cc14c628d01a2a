package dev.weft.simcore.emulator;

import dev.weft.simcore.isa.Instruction;
import org.jspecify.annotations.Nullable;

/** The instructions that have been decoded in one page, with a slot for every 2 bytes. */
public final class DecodedPage {
  /** Stands for any page in which none has. */
  static final DecodedPage NONE = new DecodedPage();

  private final @Nullable Instruction[] slots = new Instruction[Pages.SIZE / 2];

  DecodedPage() {}

  /** The instruction at an address in this page, if it has been decoded. */
  public @Nullable Instruction at(long pc) {
    return slots[slot(pc)];
  }

  void set(long pc, @Nullable Instruction instruction) {
    slots[slot(pc)] = instruction;
  }

  private int slot(long pc) {
    return (int) pc >> 1 & slots.length - 1;
  }
}
