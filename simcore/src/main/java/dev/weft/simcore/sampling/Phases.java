package dev.weft.simcore.sampling;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The cluster of each stretch of a program, from its first instruction to its last.
 *
 * @param grain intervals judged together. At 1 the stretches are exact; above it, each group of
 *     that many goes to the cluster that has most of its instructions
 * @param stretches at most {@link #MAX_STRETCHES}, in program order
 */
public record Phases(int grain, List<Stretch> stretches) {
  /** Bounds the size of a stored profile, which may have a million intervals. */
  public static final int MAX_STRETCHES = 500;

  /**
   * Consecutive instructions of one cluster.
   *
   * @param region index of the region that stands for them, in program order
   */
  public record Stretch(long start, long length, int region) {}

  /** Takes a stretch for each interval. */
  static Phases of(List<Stretch> intervals) {
    List<Stretch> exact = joined(intervals);
    if (exact.size() <= MAX_STRETCHES) {
      return new Phases(1, exact);
    }
    int grain = (intervals.size() + MAX_STRETCHES - 1) / MAX_STRETCHES;
    List<Stretch> groups = new ArrayList<>();
    for (int from = 0; from < intervals.size(); from += grain) {
      groups.add(byMajority(intervals.subList(from, Math.min(from + grain, intervals.size()))));
    }
    return new Phases(grain, joined(groups));
  }

  private static List<Stretch> joined(List<Stretch> stretches) {
    List<Stretch> runs = new ArrayList<>();
    for (Stretch next : stretches) {
      if (!runs.isEmpty() && runs.get(runs.size() - 1).region == next.region) {
        Stretch last = runs.remove(runs.size() - 1);
        runs.add(new Stretch(last.start, last.length + next.length, last.region));
      } else {
        runs.add(next);
      }
    }
    return runs;
  }

  /** Of equal clusters, takes the one whose region is earliest. */
  private static Stretch byMajority(List<Stretch> group) {
    SortedMap<Integer, Long> instructions = new TreeMap<>();
    group.forEach(each -> instructions.merge(each.region, each.length, Long::sum));
    int largest =
        instructions.entrySet().stream()
            .reduce((best, next) -> next.getValue() > best.getValue() ? next : best)
            .orElseThrow()
            .getKey();
    long length = group.stream().mapToLong(Stretch::length).sum();
    return new Stretch(group.get(0).start, length, largest);
  }
}
