package dev.weft.simcore.emulator;

import dev.weft.simcore.isa.FloatUnit;
import dev.weft.simcore.isa.Instruction;

/**
 * What the regions of one address space work on, while control passes from one to the next. The
 * only subclass, written by {@link RegisterFields}, adds the guest's registers.
 */
@SuppressWarnings("NullAway.Init") // use() comes before any region runs
abstract class RegionContext {
  /** The exponent fields, plus one, of a subnormal number and of the least normal numbers. */
  private static final int SUBNORMAL = 1;

  private static final int BARELY_NORMAL = 2;

  // The page tables, of one length, and the bits of an address that put it beyond them.
  long[][] readable = {};
  long[][] writable = {};
  long beyondTables;

  /** The instructions in the nodes that the last region ran to their end. */
  int executed;

  /**
   * A result from the host will do if its exponent field plus one, which wraps to 0 for infinity
   * and NaN, is above this. Then it can have raised no flag but inexact, which is set already.
   */
  int exponentBound;

  /** The same for operations that cannot underflow, such as addition. */
  int sumExponentBound;

  private Hart hart;
  private FloatUnit floatUnit;
  private int frm;

  abstract void copyFrom(long[] registers);

  abstract void copyTo(long[] registers);

  /** Holds until something other than a region next runs. */
  final void use(Hart owner, FloatUnit unit) {
    GuestMemory memory = owner.memory();
    readable = memory.readable().pages(memory.writable().length());
    writable = memory.writable().pages(readable.length);
    beyondTables = -(long) readable.length << Pages.BITS;
    floatUnit = unit;
    hart = owner;
    frm = owner.frm();
    followFlags();
  }

  final long exact(Instruction in, long a, long b, long c) {
    long result = floatUnit.execute(in, a, b, c, frm);
    followFlags();
    return result;
  }

  final long serial(Instruction in, long a, long b) {
    long result = hart.serial(in, a, b);
    followFlags();
    return result;
  }

  private void followFlags() {
    boolean host = floatUnit.hostArithmeticWillDo(frm);
    exponentBound = host ? BARELY_NORMAL : Integer.MAX_VALUE;
    sumExponentBound = host ? SUBNORMAL - 1 : Integer.MAX_VALUE;
  }
}
