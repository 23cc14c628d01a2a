package dev.weft.simcore.mechanism.partition;

import dev.weft.simcore.mechanism.Mechanism;
import dev.weft.simcore.mechanism.Slot;
import dev.weft.simcore.pipeline.Capacity;
import dev.weft.simcore.pipeline.EpochCounts;
import dev.weft.simcore.setting.Setting;
import dev.weft.simcore.setting.Values;
import java.util.List;
import java.util.Map;
import java.util.Random;

/**
 * Moves entries to the thread that commits most for each entry it is allowed (Wang, Koren and
 * Krishna, "Utilization-Based Resource Partitioning for Power-Performance Efficiency in SMT
 * Processors", section 3.2).
 */
public sealed class Arpa extends WindowPartitioner permits AdaptiveArpa {
  private static final Setting EPOCH = EpochSettings.epoch(32 * 1024);
  static final Setting DELTA =
      Setting.count(
          "delta",
          2,
          1,
          1024,
          "entries",
          "What each other thread gives to the most efficient one after an epoch.");
  static final Setting FLOOR =
      Setting.count(
          "floorPercent",
          25,
          1,
          100,
          "percent",
          "The part of an equal share that a thread always keeps.");
  private static final long SEED = 0x41525041;

  public static final Mechanism MECHANISM =
      new Mechanism(
          "arpa",
          Slot.PARTITIONER,
          1,
          List.of("000"),
          "Each epoch, moves window entries to the thread with the most committed instructions per allotted entry (CIPRE).",
          List.of(EPOCH, DELTA, FLOOR, EpochSettings.DECISION),
          new Mechanism.Example("smt-8wide", Map.of(), "arpa", "icount"),
          (seams, parameters, capacity) -> seams.withPartitioner(new Arpa(parameters, capacity)));

  private final Values parameters;
  final Random random = new Random(SEED);

  Arpa(Values parameters, Capacity capacity) {
    super(capacity);
    this.parameters = parameters;
  }

  @Override
  public void endEpoch(EpochCounts epoch) {
    revise(mostEfficient(epoch), epoch);
  }

  void revise(int reference, EpochCounts epoch) {
    bounds.favour(reference, parameters.number(DELTA), floor());
  }

  @Override
  public int epochCycles() {
    return parameters.number(EPOCH);
  }

  @Override
  public int decisionCycles() {
    return parameters.number(EpochSettings.DECISION);
  }

  /** The time in which a constant loser falls from an equal share to the floor. */
  @Override
  public long settleCycles() {
    int delta = parameters.number(DELTA);
    long epochs = (Math.max(0, bounds.pool() / capacity.threads() - floor()) + delta - 1) / delta;
    return epochs * (epochCycles() + decisionCycles());
  }

  /** From the whole window, however much of it has power. */
  int floor() {
    return Math.max(
        1, capacity.window() / bounds.running().length * parameters.number(FLOOR) / 100);
  }

  /** The thread with the highest CIPRE; among equals, any with equal chance. */
  private int mostEfficient(EpochCounts epoch) {
    int best = bounds.running()[0];
    double bestCipre = -1;
    int equals = 0;
    for (int thread : bounds.running()) {
      double cipre = (double) epoch.committed(thread) / Math.max(1, bounds.of(thread));
      if (cipre > bestCipre) {
        best = thread;
        bestCipre = cipre;
        equals = 1;
      } else if (cipre == bestCipre && random.nextInt(++equals) == 0) {
        best = thread;
      }
    }
    return best;
  }
}
