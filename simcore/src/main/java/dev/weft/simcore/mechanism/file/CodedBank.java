package dev.weft.simcore.mechanism.file;

import java.util.Arrays;

/**
 * CRAM's three arrays: the even registers, the odd ones, and a FIFO of the XORs of results that
 * were written together. A cluster rebuilds a register of the other bank from its partner in its
 * own.
 */
final class CodedBank {
  static final int NONE = Organisation.NONE;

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
    primary = new long[registers];
    coded = new long[entries];
    combined = new int[2 * entries];
    Arrays.fill(combined, NONE);
    exists = new boolean[registers];
    partner = new int[registers];
    Arrays.fill(partner, NONE);
    entryOf = new int[registers];
  }

  void write(int register, long value) {
    unpair(register);
    primary[register] = value;
  }

  /** Takes the next entry for the registers that two lanes have written. One may be none. */
  void pair(int left, int right) {
    for (int side = 0; side < 2; side++) {
      if (combined[2 * next + side] != NONE) {
        exists[combined[2 * next + side]] = false;
      }
    }
    unpair(left);
    unpair(right);
    coded[next] = local(left) ^ local(right);
    enter(0, left, right);
    enter(1, right, left);
    next = next + 1 == coded.length ? 0 : next + 1;
  }

  /** Forgets how to rebuild a register, and its partner. */
  void unpair(int register) {
    if (register == NONE) {
      return;
    }
    if (partner[register] != NONE) {
      exists[partner[register]] = false;
      partner[partner[register]] = NONE;
    }
    exists[register] = false;
    partner[register] = NONE;
  }

  boolean canRebuild(int register) {
    return exists[register];
  }

  long local(int register) {
    return register == NONE ? 0 : primary[register];
  }

  /** A register as the cluster that cannot read its bank gets it. */
  long rebuild(int register) {
    return coded[entryOf[register]] ^ local(partner[register]);
  }

  private void enter(int side, int register, int other) {
    combined[2 * next + side] = register;
    if (register != NONE) {
      exists[register] = true;
      partner[register] = other;
      entryOf[register] = next;
    }
  }
}
