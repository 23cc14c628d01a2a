package dev.weft.simcore.analytic;

/**
 * The chance that one cycle's accesses are too many for a register file, if each goes to a bank at
 * random. The formulas are Tseng's ("Banked Microarchitectures for Complexity-Effective Superscalar
 * Microprocessors", section 4.4) and Yamada's ("Register Files of Superscalar Processors for Area
 * and Energy Efficiency", sections 3.1 and 7.4).
 */
public final class BankConflicts {
  private BankConflicts() {}

  /**
   * That some bank gets more accesses than it has ports. With one port this is Yamada's plain
   * multibank file, and with two his two-port one.
   */
  public static double overflow(int accesses, int banks, int ports) {
    if (accesses <= ports) {
      return 0;
    }
    // The chance that the banks so far are within their ports and have taken so many between them.
    double[] within = new double[accesses + 1];
    within[0] = 1;
    for (int bank = 0; bank < banks; bank++) {
      double[] next = new double[accesses + 1];
      for (int taken = 0; taken <= accesses; taken++) {
        for (int own = 0; own <= Math.min(ports, accesses - taken); own++) {
          next[taken + own] +=
              within[taken] * binomial(accesses - taken, own, 1.0 / (banks - bank));
        }
      }
      within = next;
    }
    return 1 - within[accesses];
  }

  /** That MStage stalls: a bank gets three accesses, or two on top of one that was carried over. */
  public static double skewed(int accesses, int banks) {
    double plain = overflow(accesses, banks, 1);
    return Math.min(1, overflow(accesses, banks, 2) + plain * plain / banks);
  }

  /** That one bank overflows, seen as a queue with no waiting place or with one. */
  public static double queueOverflow(int accesses, int banks, boolean mayWait) {
    double two = moreThan(1, accesses, 1.0 / banks);
    if (!mayWait) {
      return two;
    }
    // Figure 7.7: a bank starts to carry an access when two arrive, and goes on only if one does.
    double starts = binomial(accesses, 2, 1.0 / banks);
    double carrying = starts / (starts + 1 - binomial(accesses, 1, 1.0 / banks));
    return moreThan(2, accesses, 1.0 / banks) + carrying * two;
  }

  /** That any of so many independent queues does. */
  public static double anyOf(int banks, double each) {
    return 1 - StrictMath.pow(1 - each, banks);
  }

  /** That more than {@code most} of some trials succeed, as when reads miss in a register cache. */
  public static double moreThan(int most, int trials, double chance) {
    // By Horner's rule, since a register cache asks in every cycle.
    double sum = 0;
    double coefficient = 1;
    for (int successes = trials; successes > most; successes--) {
      sum = sum * chance + coefficient;
      coefficient *= (1 - chance) * successes / (trials - successes + 1);
    }
    for (int certain = 0; certain <= most; certain++) {
      sum *= chance;
    }
    return sum;
  }

  private static double binomial(int trials, int successes, double chance) {
    double ways = 1;
    for (int index = 0; index < successes; index++) {
      ways = ways * (trials - index) / (index + 1);
    }
    return ways
        * StrictMath.pow(chance, successes)
        * StrictMath.pow(1 - chance, trials - successes);
  }
}
