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

  // The page tables, of one length, which each region holds as constants.
  long[][] readable = {};
  long[][] writable = {};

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

  /** False once a table has grown, which leaves the regions translated so far with a stale one. */
  final boolean hasTablesOf(GuestMemory memory) {
    return readable == memory.readable().pages() && writable == memory.writable().pages();
  }

  final void takeTablesOf(GuestMemory memory) {
    memory.readable().growToPowerOfTwo(memory.writable().pages().length);
    readable = memory.readable().pages();
    memory.writable().growToPowerOfTwo(readable.length);
    writable = memory.writable().pages();
  }

  /** Holds until something other than a region next runs. */
  final void use(Hart owner, FloatUnit unit) {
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
