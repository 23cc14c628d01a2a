package dev.weft.simcore.analytic;

import dev.weft.simcore.setting.BadSettingException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * The shared pool of rename registers as a Markov chain (Do and Lin, "The Incorporation of Register
 * Capping to the Model of the Rename Register File using Markov Chain", sections 5 and 6). A state
 * is the registers that each thread holds; a cycle releases some and then renames.
 *
 * <p>Whatever is out of range or too large is refused with a {@link BadSettingException}.
 *
 * @param pool rename registers that the threads share
 * @param width the most registers released in a cycle
 */
public record RenameFileModel(List<Rates> threads, int pool, int width, CapRule rule) {
  /** The most states that a chain may have. */
  public static final int MOST_STATES = 200_000;

  /** The most {@link #checkedWork} that one prediction may be expected to take. */
  public static final double MOST_WORK = 4e10;

  private static final int MOST_THREADS = 8;
  private static final int MOST_REGISTERS = 8192;
  private static final int WIDEST = 32;
  private static final double LEAST_RATE = 1e-5;
  private static final double MOST_STORED_TRANSITIONS = 12e6;
  private static final int USUAL_STEPS = 80;

  /** A large pool takes longer to settle. */
  private static final int STEPS_PER_REGISTER = 3;

  /** A chain forgets its start at about the slowest release rate, which scales this. */
  private static final double TOLERANCE = 1e-7;

  /**
   * One thread.
   *
   * @param arrival the mean number of registers that it asks for in a cycle
   * @param release the chance that a register which it holds is freed in a cycle
   */
  public record Rates(double arrival, double release) {
    public Rates {
      requireWithin("an arrival rate", arrival, LEAST_RATE, WIDEST);
      requireWithin("a release rate", release, LEAST_RATE, 1);
    }
  }

  /**
   * The steady state under one cap, by thread.
   *
   * @param occupancy the mean registers held after renaming
   * @param throughput the mean registers released in a cycle
   */
  public record Outcome(int cap, List<Double> occupancy, List<Double> throughput) {}

  public RenameFileModel {
    threads = List.copyOf(threads);
    requireWithin("a thread count", threads.size(), 1, MOST_THREADS);
    requireWithin("a pool", pool, 1, MOST_REGISTERS);
    requireWithin("a width", width, 1, WIDEST);
    BigInteger states = ChainSize.states(threads.size(), pool);
    if (states.compareTo(BigInteger.valueOf(MOST_STATES)) > 0) {
      throw refusal(
          "%d threads and a pool of %d make %,d states, past the limit of %,d; use fewer threads or"
              + " a pool of at most %d.",
          threads.size(), pool, states, MOST_STATES, largestPool(threads.size()));
    }
  }

  /** Solves the chain for each cap, and for a cap of the whole pool, which is none. Ascending. */
  public List<Outcome> predict(Collection<Integer> caps) {
    checkedWork(caps);
    Budget budget = new Budget();
    return withUncapped(caps).stream().map(cap -> solve(cap, budget)).toList();
  }

  /** Estimates the multiplications that {@link #predict} takes, and refuses too many at once. */
  public double checkedWork(Collection<Integer> caps) {
    double work = work(caps);
    if (work > MOST_WORK) {
      throw refusal(
          "%d caps on up to %,d states would take %.1f times the limit on work; ask for fewer caps.",
          withUncapped(caps).size(), ChainSize.states(threads.size(), pool), work / MOST_WORK);
    }
    return work;
  }

  private double work(Collection<Integer> caps) {
    double work = 0;
    for (int cap : withUncapped(caps)) {
      int reach = Math.min(pool, cap * threads.size());
      work += Math.max(USUAL_STEPS, STEPS_PER_REGISTER * reach) * workOfStep(cap);
      if (absorbs(cap)) {
        work += 2 * threads.size() * ChainSize.uncappedRenames(threads.size(), pool, cap);
      }
    }
    return work;
  }

  private Step rename(States states, int cap) {
    return absorbs(cap)
        ? new Absorption(states, arrivalRates())
        : Arrivals.droppingAtCap(states, arrivalRates());
  }

  private Outcome solve(int cap, Budget budget) {
    States states = new States(threads.size(), pool, cap);
    double[] releaseRates = threads.stream().mapToDouble(Rates::release).toArray();
    Step release = new Release(states, releaseRates, width);
    Step rename = rename(states, cap);
    double work = workOfStep(cap);
    Step cycle =
        before -> {
          budget.spend(work, cap, states);
          return rename.after(release.after(before));
        };
    double slowest = Arrays.stream(releaseRates).min().orElseThrow();
    double[] steady = SteadyState.of(cycle, states.size(), TOLERANCE * slowest);
    double[] released = steady.clone();
    Vectors.add(released, -1, release.after(steady));
    return new Outcome(cap, meansHeld(states, steady), meansHeld(states, released));
  }

  private static List<Double> meansHeld(States states, double[] distribution) {
    return IntStream.range(0, states.threads())
        .mapToObj(thread -> states.meanHeld(thread, distribution))
        .toList();
  }

  /** Where the caps cannot fill the pool (equation 45), or cannot bind, the two rules agree. */
  private boolean absorbs(int cap) {
    return rule == CapRule.ABSORPTION && cap < pool && cap * threads.size() >= pool;
  }

  private double workOfStep(int cap) {
    double states = Arrays.stream(ChainSize.statesByTotal(threads.size(), pool, cap)).sum();
    double stored = absorbs(cap) ? ChainSize.renamesToTheCap(threads.size(), pool, cap) : 0;
    if (stored > MOST_STORED_TRANSITIONS) {
      throw refusal(
          "absorption at cap %d needs %,.0f transitions among %,.0f states, past the limit of"
              + " %,.0f; use the drop variant.",
          cap, stored, states, MOST_STORED_TRANSITIONS);
    }
    int requests = Series.poisson(Arrays.stream(arrivalRates()).sum()).length;
    int perThread = width * (width + 1) + requests;
    return stored + states * (SteadyState.DIRECTIONS + threads.size() * perThread);
  }

  private double[] arrivalRates() {
    return threads.stream().mapToDouble(Rates::arrival).toArray();
  }

  private SortedSet<Integer> withUncapped(Collection<Integer> caps) {
    caps.forEach(cap -> requireWithin("a cap", cap, 1, MOST_REGISTERS));
    SortedSet<Integer> all = new TreeSet<>(caps);
    all.add(pool);
    return all;
  }

  private static int largestPool(int threads) {
    int pool = 1;
    while (ChainSize.states(threads, pool + 1).longValue() <= MOST_STATES) {
      pool++;
    }
    return pool;
  }

  private static void requireWithin(String what, double value, double least, double most) {
    if (!(value >= least && value <= most)) {
      throw refusal(
          "%s of %s is out of range; use %s to %s.", what, plain(value), plain(least), plain(most));
    }
  }

  private static String plain(double value) {
    return Math.abs(value) < Long.MAX_VALUE
        ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
        : Double.toString(value);
  }

  private static BadSettingException refusal(String format, Object... values) {
    return new BadSettingException(String.format(Locale.ROOT, format, values));
  }

  /** Ends a prediction whose chains settle far more slowly than is usual. */
  private static final class Budget {
    private double left = 2 * MOST_WORK;

    void spend(double work, int cap, States states) {
      left -= work;
      if (left < 0) {
        throw refusal(
            "the %,d states at cap %d did not settle within the limit on work; ask for fewer caps"
                + " or a smaller pool.",
            states.size(), cap);
      }
    }
  }
}
