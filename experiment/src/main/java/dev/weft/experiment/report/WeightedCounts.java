package dev.weft.experiment.report;

import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Weighted sums of several jobs' counters. A counter that one job lacks is left out: that result
 * was stored before there was such a counter, so its count is unknown and not zero.
 */
final class WeightedCounts {
  private final SortedMap<String, Double> sums = new TreeMap<>();
  private boolean started;

  /** Adds each count times {@code weight}, divided by {@code per}. */
  void add(Map<String, Long> counters, double weight, long per) {
    if (!started) {
      counters.keySet().forEach(name -> sums.put(name, 0.0));
      started = true;
    }
    sums.keySet().retainAll(counters.keySet());
    counters.forEach(
        (name, count) -> sums.computeIfPresent(name, (same, sum) -> sum + weight * count / per));
  }

  /** The sums whose names start with the prefix, by the rest of their names, over a divisor. */
  private SortedMap<String, Double> under(String prefix, double divisor) {
    SortedMap<String, Double> found = new TreeMap<>();
    sums.subMap(prefix, prefix + Character.MAX_VALUE)
        .forEach((name, sum) -> found.put(name.substring(prefix.length()), sum / divisor));
    return found;
  }

  /** The counters of events, as opposed to those of time, for each 1,000 of the instructions. */
  SortedMap<String, Double> eventsPerThousand(double instructions) {
    SortedMap<String, Double> events = new TreeMap<>();
    sums.forEach((name, sum) -> events.put(name, 1000 * sum / instructions));
    events.keySet().removeIf(WeightedCounts::isNoEvent);
    return events;
  }

  SortedMap<String, Double> cycleShares(double cycles) {
    return under("cycles.", cycles);
  }

  SortedMap<String, Double> occupancies(double cycles) {
    return under("occupancy.", cycles);
  }

  /** Cycles by what they were lost to, with {@code none} for those that were not lost. */
  SortedMap<String, Double> stalls(double instructions) {
    SortedMap<String, Double> stalls = under("stall.", instructions);
    Double committing = sums.get("commitCycles");
    if (committing != null) {
      stalls.put("none", committing / instructions);
    }
    return stalls;
  }

  private static boolean isNoEvent(String name) {
    return name.startsWith("cycles.")
        || name.startsWith("occupancy.")
        || name.startsWith("stall.")
        || name.equals("commitCycles")
        || name.equals(CoreTotals.COMMITTED);
  }
}
