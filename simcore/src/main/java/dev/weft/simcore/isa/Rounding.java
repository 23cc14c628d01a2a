package dev.weft.simcore.isa;

/** The rounding modes, numbered as in the rm field and the frm register. */
public final class Rounding {
  public static final int NEAREST_EVEN = 0;
  public static final int TOWARD_ZERO = 1;
  static final int DOWN = 2;
  static final int UP = 3;
  static final int NEAREST_AWAY = 4;

  /** In an instruction, says that the mode is in frm. */
  public static final int DYNAMIC = 7;

  private Rounding() {}

  public static boolean isValid(int mode) {
    return mode <= NEAREST_AWAY;
  }

  /** Drops the lowest 1 to 62 bits of a magnitude, and rounds what is left. */
  static long shiftRight(long magnitude, int count, boolean negative, int mode) {
    long kept = magnitude >>> count;
    long rest = magnitude - (kept << count);
    long half = 1L << (count - 1);
    boolean up =
        switch (mode) {
          case NEAREST_EVEN -> rest + (kept & 1) > half;
          case NEAREST_AWAY -> rest >= half;
          case DOWN -> negative && rest != 0;
          case UP -> !negative && rest != 0;
          default -> false;
        };
    return up ? kept + 1 : kept;
  }

  /** Whether an overflow gives infinity, and not the largest finite number. */
  static boolean overflowsToInfinity(boolean negative, int mode) {
    return mode != TOWARD_ZERO && mode != (negative ? UP : DOWN);
  }
}
