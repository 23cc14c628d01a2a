package dev.weft.experiment.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/** Orders designs that ran the same work. Ties keep the order given. */
final class Ranking {
  private Ranking() {}

  /**
   * The feasible come first, by how few dominate them and then by how far they are from their
   * neighbours, so that a front keeps its ends. The others follow, by how near they came.
   */
  static List<Standing> bestFirst(List<Standing> all) {
    Map<Standing, Long> beaten = new IdentityHashMap<>();
    all.forEach(one -> beaten.put(one, all.stream().filter(it -> it.dominates(one)).count()));
    Map<Standing, Double> room = room(all.stream().filter(Standing::isFeasible).toList());
    return all.stream()
        .sorted(
            Comparator.comparingDouble(Standing::shortfall)
                .thenComparingLong(one -> beaten.getOrDefault(one, 0L))
                .thenComparingDouble(one -> -room.getOrDefault(one, 0.0)))
        .toList();
  }

  static boolean isOnFront(Standing one, List<Standing> all) {
    return one.isFeasible() && all.stream().noneMatch(other -> other.dominates(one));
  }

  /** The gaps between each design's neighbours, as parts of each objective's range, added up. */
  private static Map<Standing, Double> room(List<Standing> designs) {
    Map<Standing, Double> room = new IdentityHashMap<>();
    int objectives = designs.isEmpty() ? 0 : designs.get(0).gains().size();
    for (int objective = 0; objective < objectives; objective++) {
      int at = objective;
      List<Standing> order = new ArrayList<>(designs);
      order.sort(Comparator.comparingDouble(one -> -one.gains().get(at)));
      double[] gains = order.stream().mapToDouble(one -> one.gains().get(at)).toArray();
      int last = gains.length - 1;
      double range = gains[0] - gains[last];
      room.put(order.get(0), Double.POSITIVE_INFINITY);
      for (int i = 1; i <= last && range > 0; i++) {
        double gap = gains[i - 1] - gains[Math.min(last, i + 1)];
        room.merge(order.get(i), gap / range, Double::sum);
      }
    }
    return room;
  }
}
