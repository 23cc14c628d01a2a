package dev.weft.simcore.mechanism.file;

import dev.weft.simcore.pipeline.RegisterFiles;

/**
 * CRAM's three arrays: the registers of one bank, those of the other, and a FIFO of the XORs of
 * results that were written together. A cluster rebuilds a register of the other bank from its
 * partner in its own. A register is named by its place; nowhere reads as 0, and what is noted of it
 * means nothing.
 */
final class CodedBank {
  private static final int NOWHERE = RegisterFiles.NOWHERE;

  private final long[] primary;
  private final long[] coded;

  /** For each coded entry, the two registers that were combined in it. */
  private final int[] combined;

  // By register.
  private final boolean[] exists;
  private final int[] partner;
  private final int[] entryOf;

  private int next;

  CodedBank(int registers, int entries) {
    primary = new long[1 + registers];
    coded = new long[entries];
    combined = new int[2 * entries];
    exists = new boolean[1 + registers];
    partner = new int[1 + registers];
    entryOf = new int[1 + registers];
  }

  void write(int register, long value) {
    unpair(register);
    primary[register] = value;
  }

  /** Takes the next entry for the registers that two lanes have written. One may be nowhere. */
  void pair(int left, int right) {
    exists[combined[2 * next]] = false;
    exists[combined[2 * next + 1]] = false;
    unpair(left);
    unpair(right);
    coded[next] = local(left) ^ local(right);
    enter(0, left, right);
    enter(1, right, left);
    partner[NOWHERE] = NOWHERE;
    next = next + 1 == coded.length ? 0 : next + 1;
  }

  /** Forgets how to rebuild a register, and its partner. */
  void unpair(int register) {
    int other = partner[register];
    exists[other] = false;
    partner[other] = NOWHERE;
    exists[register] = false;
    partner[register] = NOWHERE;
  }

  boolean canRebuild(int register) {
    return exists[register];
  }

  long local(int register) {
    return primary[register];
  }

  /** A register as the cluster that cannot read its bank gets it. */
  long rebuild(int register) {
    return coded[entryOf[register]] ^ local(partner[register]);
  }

  private void enter(int side, int register, int other) {
    combined[2 * next + side] = register;
    exists[register] = true;
    partner[register] = other;
    entryOf[register] = next;
  }
}
