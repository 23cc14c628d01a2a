package dev.weft.experiment.choice;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A representative few of an experiment's mixes.
 *
 * @param policy whose results describe the mixes
 * @param sweep the point at which they were taken
 * @param sets one for each number of threads, fewest first
 * @param yaml a {@code mixes:} block for a spec
 */
public record MixChoice(
    String policy,
    Map<String, Object> sweep,
    List<MixSet> sets,
    String yaml,
    List<String> warnings) {

  /**
   * The choice among the mixes with one number of threads.
   *
   * @param mixes how many were chosen among
   * @param statistics those that described the threads
   * @param dropped those that did not vary, or lacked a counter
   * @param components the principal components kept
   * @param variance the share that they hold
   * @param meanThroughput of all the mixes
   * @param weightedThroughput of the chosen, each by its weight
   * @param unweightedThroughput of the chosen, all alike
   */
  public record MixSet(
      int threads,
      int mixes,
      List<String> statistics,
      List<String> dropped,
      int components,
      double variance,
      List<ChosenMix> chosen,
      double meanThroughput,
      double weightedThroughput,
      double unweightedThroughput) {}

  /**
   * The mix nearest the centroid of a cluster.
   *
   * @param weight the cluster's share of the mixes
   * @param members the cluster's mixes, itself included
   */
  public record ChosenMix(
      String mix,
      @JsonProperty("class") @Nullable String mixClass,
      List<String> workloads,
      double weight,
      double throughput,
      List<String> members) {}
}
