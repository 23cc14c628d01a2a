package dev.weft.experiment.catalog;

import dev.weft.experiment.plugin.Plugins;
import dev.weft.simcore.catalog.Catalog;
import dev.weft.simcore.catalog.Pair;
import dev.weft.simcore.mechanism.Mechanism;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Which mechanisms can share a core with one, all at their default parameters.
 *
 * @param threads the thread counts that were asked about
 * @param combines those that it can join at each of these counts
 * @param refused the others, by reason
 * @param alternatives those of its own slot, of which a policy has one
 */
public record PairsView(
    String mechanism,
    List<Integer> threads,
    List<String> combines,
    List<RefusedPairs> refused,
    List<String> alternatives) {

  private static final List<Integer> THREADS = List.of(1, 4);

  /**
   * The mechanisms that it cannot join for one reason.
   *
   * @param threads the counts at which the reason holds
   */
  public record RefusedPairs(String reason, List<Integer> threads, List<String> mechanisms) {}

  private record Ground(String reason, List<Integer> threads) {}

  /**
   * Asks validation about every pair with a mechanism.
   *
   * @throws dev.weft.simcore.setting.BadSettingException if there is no such mechanism
   */
  public static PairsView of(String id) {
    Catalog catalog = Plugins.installed().catalog();
    Mechanism mechanism = catalog.mechanism(id);
    List<Mechanism> all = catalog.mechanisms();
    List<String> combines = new ArrayList<>();
    Map<Ground, List<String>> refused = new LinkedHashMap<>();
    for (Pair pair : Pair.of(mechanism, all)) {
      List<Ground> grounds = groundsAgainst(pair);
      if (grounds.isEmpty()) {
        combines.add(pair.second().id());
      }
      grounds.forEach(
          it -> refused.computeIfAbsent(it, key -> new ArrayList<>()).add(pair.second().id()));
    }
    return new PairsView(
        mechanism.id(),
        THREADS,
        combines,
        refused.entrySet().stream()
            .map(it -> new RefusedPairs(it.getKey().reason(), it.getKey().threads(), it.getValue()))
            .toList(),
        all.stream()
            .filter(other -> other.slot() == mechanism.slot())
            .map(Mechanism::id)
            .filter(other -> !other.equals(mechanism.id()))
            .toList());
  }

  private static List<Ground> groundsAgainst(Pair pair) {
    Map<String, List<Integer>> counts = new LinkedHashMap<>();
    for (int threads : THREADS) {
      pair.refusal(threads)
          .map(why -> generalised(why.message(), pair.second().id()))
          .ifPresent(why -> counts.computeIfAbsent(why, key -> new ArrayList<>()).add(threads));
    }
    return counts.entrySet().stream().map(it -> new Ground(it.getKey(), it.getValue())).toList();
  }

  /** A reason that begins with the partner's id would otherwise be a group of one. */
  private static String generalised(String reason, String partner) {
    return reason.startsWith(partner + " ") ? "Each" + reason.substring(partner.length()) : reason;
  }
}
