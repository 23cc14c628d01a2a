package dev.weft.experiment.plan;

import java.util.List;

/**
 * One region for each thread of a mix.
 *
 * @param regions indexes into the regions of each thread's workload
 * @param weights this tuple's weight in each thread's figures; over a mix's tuples, each thread's
 *     weights sum to 1
 */
public record Tuple(List<Integer> regions, List<Double> weights) {}
