package dev.weft.simcore.mechanism.rename;

/** Sets of the banks that have a free register, with a bit for each. */
final class BankSet {
  private BankSet() {}

  static boolean has(long set, int bank) {
    return (set >>> bank & 1) != 0;
  }

  /** The one nearest to a bank, which may be that bank. Of two, it is the lower. */
  static int nearest(long set, int bank) {
    if (set == 0) {
      throw new IllegalStateException("no register is free");
    }
    int up = Long.numberOfTrailingZeros(set >>> bank);
    int down = Long.numberOfLeadingZeros(set << Long.SIZE - 1 - bank);
    return down <= up ? bank - down : bank + up;
  }
}
