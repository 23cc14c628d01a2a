package dev.weft.simcore.emulator;

import dev.weft.simcore.isa.Instruction;
import dev.weft.simcore.isa.OpClass;

/**
 * Accesses of one block that lie close together from the same value of one register, as in a
 * prologue. Translated code finds their page and checks their alignment once.
 *
 * @param last the index in the block of the last of them
 * @param low the least offset from the register
 * @param high the offset just past the last byte
 * @param alignment the size of the largest
 */
record AccessGroup(int last, int low, int high, int alignment, boolean stores) {
  /** The wider a group, the more often it lies across two pages, which stops the region. */
  private static final int WIDEST = 112;

  /** The group that an access begins. */
  static AccessGroup startingAt(Block block, int first) {
    Instruction leader = block.instructions[first];
    AccessGroup group = of(leader, first);
    if (block.accesses != Block.Accesses.GROUPED || !hasAlignedOffset(leader)) {
      return group;
    }
    for (int i = first + 1; i < block.length; i++) {
      Instruction in = block.instructions[i];
      if (block.instructions[i - 1].rd() == leader.rs1()) {
        break;
      }
      if (in.accessSize() > 0 && in.rs1() == leader.rs1()) {
        AccessGroup wider = group.and(of(in, i));
        if (!hasAlignedOffset(in) || wider.span() > WIDEST) {
          break;
        }
        group = wider;
      }
    }
    return group;
  }

  int span() {
    return high - low;
  }

  private static AccessGroup of(Instruction in, int index) {
    int offset = (int) in.imm();
    boolean stores = in.opClass() != OpClass.LOAD;
    return new AccessGroup(index, offset, offset + in.accessSize(), in.accessSize(), stores);
  }

  /** Starts at a multiple of the alignment, so that every access is aligned if that start is. */
  private AccessGroup and(AccessGroup next) {
    int largest = Math.max(alignment, next.alignment);
    return new AccessGroup(
        next.last,
        Math.min(low, next.low) & -largest,
        Math.max(high, next.high),
        largest,
        stores || next.stores);
  }

  private static boolean hasAlignedOffset(Instruction in) {
    return in.imm() % in.accessSize() == 0;
  }
}
