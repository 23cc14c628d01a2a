package dev.weft.experiment.plan;

import java.util.Collection;
import java.util.List;

/**
 * How regions are chosen and measured.
 *
 * @param interval instructions in a region; 0 for whole programs
 * @param warmup instructions that warm caches and predictors before a region
 * @param settle cycles for which an adaptive policy runs before measurement
 * @param tuples the most combinations of regions to run for one mix
 * @param maxInstructions the longest program that will be profiled
 * @param profileVersion of the functional model and the clustering
 * @param checkpointFormat of the checkpoint files
 */
public record Sampling(
    long interval,
    long warmup,
    long settle,
    int maxRegions,
    int tuples,
    long seed,
    long maxInstructions,
    int profileVersion,
    int checkpointFormat) {

  /** Tells whether programs run whole. */
  public boolean none() {
    return interval == 0;
  }

  /** Returns the same with room for imported regions, which {@code maxRegions} does not limit. */
  public Sampling allowing(Collection<? extends List<?>> imported) {
    int most =
        none() ? maxRegions : imported.stream().mapToInt(List::size).reduce(maxRegions, Math::max);
    return new Sampling(
        interval,
        warmup,
        settle,
        most,
        tuples,
        seed,
        maxInstructions,
        profileVersion,
        checkpointFormat);
  }

  /** Bounds the jobs of an experiment of the given size, which need not have been built. */
  public long maxJobs(int workloads, List<Plan.Mix> mixes, long variants, long aloneReferences) {
    double perWorkload = (none() ? 1 : 2) + (double) aloneReferences * maxRegions;
    double perVariant = 0;
    for (Plan.Mix mix : mixes) {
      perVariant += Math.min(tuples, StrictMath.pow(maxRegions, mix.threads().size()));
    }
    return (long) (workloads * perWorkload + variants * perVariant);
  }
}
