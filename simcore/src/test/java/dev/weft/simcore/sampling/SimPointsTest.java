package dev.weft.simcore.sampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import dev.weft.simcore.sampling.Phases.Stretch;
import dev.weft.simcore.sampling.SimPoints.Point;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SimPointsTest {
  private static final long LENGTH = 10_000;

  private final SimPoints program = new SimPoints(1);
  private final Random noise = new Random(7);

  /** How many instructions an interval may move between its two blocks. */
  private int jitter = 10;

  @Test
  void eachPhaseGivesOneRegionWeightedByItsInstructions() {
    addPhase(0, 50);
    addPhase(1, 30);
    addPhase(2, 10);
    addPhase(0, 10);

    List<Point> points = program.choose(10);

    assertThat(points)
        .extracting(point -> phaseAt(point.start() / LENGTH), Point::weight)
        .containsExactlyInAnyOrder(tuple(0, 0.6), tuple(1, 0.3), tuple(2, 0.1));
  }

  @Test
  void noisyPhaseMayBeSplitButKeepsItsWeight() {
    jitter = 500;
    addPhase(0, 50);
    addPhase(1, 30);
    addPhase(2, 10);
    addPhase(0, 10);

    double[] weights = new double[3];
    program.choose(10).forEach(point -> weights[phaseAt(point.start() / LENGTH)] += point.weight());

    assertThat(weights).containsExactly(new double[] {0.6, 0.3, 0.1}, within(1e-12));
  }

  @Test
  void takesTheSmallestKThatReachesNinetyPercentOfTheRange() {
    assertThat(SimPoints.firstGoodEnough(new double[] {-100, -11, -10, 0, -5})).isEqualTo(2);
    assertThat(SimPoints.firstGoodEnough(new double[] {3, 3})).isZero();
  }

  @Test
  void neverGivesMoreRegionsThanAskedFor() {
    IntStream.range(0, 8).forEach(phase -> addPhase(phase, 10));

    List<Point> points = program.choose(3);

    assertThat(points).hasSize(3).isSortedAccordingTo(Comparator.comparingLong(Point::start));
    assertThat(points.stream().mapToDouble(Point::weight).sum()).isCloseTo(1, within(1e-12));
  }

  @Test
  void identicalIntervalsAreOneCluster() {
    IntStream.range(0, 20).forEach(i -> program.add(vector(0, 6000, 4000)));

    assertThat(program.choose(6)).extracting(Point::weight).containsExactly(1.0);
  }

  @Test
  void theRegionIsTheIntervalNearestItsCentre() {
    program.add(vector(0, 4000, 6000));
    program.add(vector(0, 5000, 5000));
    program.add(vector(0, 6000, 4000));

    assertThat(program.choose(1)).containsExactly(new Point(LENGTH, LENGTH, 1));
  }

  @Test
  void programShorterThanAnIntervalIsItsOwnRegion() {
    program.add(vector(0, 100, 23));
    program.add(new BlockVector(new int[0], new long[0]));

    assertThat(program.choose(6)).containsExactly(new Point(0, 123, 1));
  }

  @Test
  void partialLastIntervalWeighsOnlyItsInstructions() {
    program.add(vector(0, 5000, 5000));
    program.add(vector(1, 1250, 1250));

    assertThat(program.choose(6))
        .containsExactly(new Point(0, LENGTH, 0.8), new Point(LENGTH, 2500, 0.2));
  }

  @Test
  void theFewInstructionsThatEndAProgramGetNoRegion() {
    IntStream.range(0, 20).forEach(i -> program.add(vector(0, 6000, 4000)));
    program.add(vector(1, 30, 20));

    assertThat(program.choose(6)).containsExactly(new Point(0, LENGTH, 1));
  }

  @Test
  void clustersTwoHundredThousandIntervals() {
    for (int round = 0; round < 100; round++) {
      addPhase(0, 1400);
      addPhase(1, 580);
      addPhase(2, 20);
    }

    assertThat(program.choose(6))
        .extracting(Point::weight)
        .containsExactlyInAnyOrder(0.7, 0.29, 0.01);
  }

  @Test
  void choosingTwiceGivesTheSameRegions() {
    IntStream.range(0, 8).forEach(phase -> addPhase(phase, 10));

    assertThat(program.choose(4)).isEqualTo(program.choose(4));
  }

  @Test
  void eachStretchNamesTheRegionThatStandsForIt() {
    jitter = 1;
    addPhase(2, 50);
    addPhase(0, 30);
    addPhase(1, 10);
    addPhase(2, 10);
    program.add(vector(2, 10, 10));

    SimPoints.Clustering clustering = program.cluster(10);

    assertThat(clustering.points()).isEqualTo(program.choose(10));
    assertThat(clustering.phases().grain()).isOne();
    assertThat(clustering.phases().stretches())
        .containsExactly(
            new Stretch(0, 50 * LENGTH, 0),
            new Stretch(50 * LENGTH, 30 * LENGTH, 1),
            new Stretch(80 * LENGTH, 10 * LENGTH, 2),
            new Stretch(90 * LENGTH, 10 * LENGTH + 20, 0));
  }

  @Test
  void tooManyStretchesAreJudgedInGroupsByMajority() {
    jitter = 1;
    for (int group = 0; group < Phases.MAX_STRETCHES; group++) {
      int most = group < 100 ? 0 : 1;
      addPhase(most, 1);
      addPhase(1 - most, 1);
      addPhase(most, 1);
    }

    assertThat(program.cluster(2).phases())
        .isEqualTo(
            new Phases(
                3,
                List.of(
                    new Stretch(0, 300 * LENGTH, 0), new Stretch(300 * LENGTH, 1200 * LENGTH, 1))));
  }

  private static int phaseAt(long interval) {
    return interval < 50 || interval >= 90 ? 0 : interval < 80 ? 1 : 2;
  }

  private void addPhase(int phase, int intervals) {
    for (int i = 0; i < intervals; i++) {
      long first = 5000 + noise.nextInt(jitter);
      program.add(vector(phase, first, LENGTH - first));
    }
  }

  private static BlockVector vector(int phase, long first, long second) {
    return new BlockVector(new int[] {2 * phase, 2 * phase + 1}, new long[] {first, second});
  }
}
