package dev.weft.simcore.sampling;

import dev.weft.simcore.sampling.SimPointFiles.Pick;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * How well some points represent a profile, by Manhattan distances between block frequencies: 0 for
 * the same code, 2 for none in common. No projection is involved, so it favours no clustering. It
 * is shown every interval twice, first to {@link #find} the points and then to {@link #measure}.
 */
public final class Likeness {
  private final List<Pick> picks;
  private final double[] absent;

  /** For each block that a point runs, its frequency in each point. */
  private final Map<Integer, double[]> frequencies = new HashMap<>();

  private final Map<Integer, Long> totals = new HashMap<>();
  private long index;
  private long instructions;
  private double distance;

  public Likeness(List<Pick> picks) {
    this.picks = picks;
    this.absent = new double[picks.size()];
  }

  /** Takes the next interval of the first pass. */
  public void find(BlockVector vector) {
    long at = index++;
    IntStream.range(0, picks.size())
        .filter(point -> picks.get(point).index() == at)
        .forEach(point -> keep(point, vector));
  }

  /** Takes the next interval of the second pass. */
  public void measure(BlockVector vector) {
    long length = vector.length();
    double[] overlaps = new double[picks.size()];
    for (int i = 0; i < vector.blocks().length; i++) {
      totals.merge(vector.blocks()[i], vector.instructions()[i], Long::sum);
      double[] inPoints = frequencies.getOrDefault(vector.blocks()[i], absent);
      for (int point = 0; point < overlaps.length; point++) {
        overlaps[point] += Math.min(inPoints[point], (double) vector.instructions()[i] / length);
      }
    }
    instructions += length;
    distance += length * Math.max(0, 2 - 2 * Arrays.stream(overlaps).max().orElse(0));
  }

  /** The distance from the points' weighted sum to the whole profile. */
  public double profileError() {
    double error = 0;
    for (Map.Entry<Integer, Long> block : totals.entrySet()) {
      double[] inPoints = frequencies.getOrDefault(block.getKey(), absent);
      double estimate = 0;
      for (int point = 0; point < inPoints.length; point++) {
        estimate += picks.get(point).weight() * inPoints[point];
      }
      error += Math.abs(estimate - (double) block.getValue() / instructions);
    }
    return error;
  }

  /** The mean distance from an interval to the nearest point. */
  public double intervalError() {
    return distance / instructions;
  }

  private void keep(int point, BlockVector vector) {
    double length = vector.length();
    for (int i = 0; i < vector.blocks().length; i++) {
      frequencies.computeIfAbsent(vector.blocks()[i], block -> absent.clone())[point] =
          vector.instructions()[i] / length;
    }
  }
}
