package dev.weft.simcore.mechanism.partition;

import dev.weft.simcore.mechanism.Mechanism;
import dev.weft.simcore.mechanism.Slot;
import dev.weft.simcore.pipeline.Capacity;
import dev.weft.simcore.pipeline.EpochCounts;
import dev.weft.simcore.pipeline.Limits;
import dev.weft.simcore.pipeline.Partitioner;
import dev.weft.simcore.pipeline.Resource;
import dev.weft.simcore.setting.Setting;
import dev.weft.simcore.setting.Values;
import java.util.List;
import java.util.Map;

/**
 * Tries a larger share for each thread in turn, then moves to the trial that scored best (Choi and
 * Yeung, "Learning-Based SMT Processor Resource Distribution via Hill-Climbing"). It divides the
 * integer rename registers, and the issue queue and ROB in proportion. The score is the sum of
 * IPCs.
 */
public final class HillClimbing implements Partitioner {
  private static final Setting EPOCH = EpochSettings.epoch(64 * 1024);
  private static final Setting DELTA =
      Setting.count(
          "delta",
          4,
          1,
          1024,
          "registers",
          "What each other thread gives to the one on trial; also the least share, unless that is over half of an equal one.");

  private static final List<Resource> DIVIDED =
      List.of(Resource.INT_REGISTERS, Resource.ISSUE_QUEUE, Resource.ROB);

  public static final Mechanism MECHANISM =
      new Mechanism(
          "hill-climbing",
          Slot.PARTITIONER,
          1,
          List.of("000"),
          "Gives each thread a larger share for one trial epoch, then keeps the division with the highest throughput.",
          List.of(EPOCH, DELTA, EpochSettings.DECISION),
          new Mechanism.Example("smt-8wide", Map.of(), "hill-climbing", "icount"),
          (seams, parameters, capacity) ->
              seams.withPartitioner(new HillClimbing(parameters, capacity)));

  private final Values parameters;
  private final Capacity capacity;
  private final Shares anchor;
  private final Shares trial;

  // Within one round of trials, as places among the running threads.
  private int onTrial;
  private int best;
  private long bestScore;

  private HillClimbing(Values parameters, Capacity capacity) {
    this.parameters = parameters;
    this.capacity = capacity;
    anchor = new Shares(capacity.total(Resource.INT_REGISTERS), capacity.threads());
    trial = new Shares(anchor.pool(), capacity.threads());
    startTrial(0);
  }

  @Override
  public void endEpoch(EpochCounts epoch) {
    long score = 0;
    for (int thread : anchor.running()) {
      score += epoch.committed(thread);
    }
    if (onTrial == 0 || score > bestScore) {
      best = onTrial;
      bestScore = score;
    }
    if (onTrial + 1 < anchor.running().length) {
      startTrial(onTrial + 1);
    } else {
      favour(anchor, best);
      startTrial(0);
    }
  }

  @Override
  public void impose(Limits limits) {
    for (int thread : trial.running()) {
      for (Resource resource : DIVIDED) {
        limits.gateFetch(thread, resource, trial.scaled(thread, capacity.total(resource)));
      }
    }
  }

  @Override
  public double share(int thread) {
    return trial.fraction(thread);
  }

  @Override
  public void threadLeft(int thread) {
    anchor.remove(thread);
    trial.remove(thread);
    startTrial(0);
  }

  @Override
  public int epochCycles() {
    return parameters.number(EPOCH);
  }

  @Override
  public int decisionCycles() {
    return parameters.number(EpochSettings.DECISION);
  }

  /**
   * The time in which a constant loser's trials fall from an equal share to the floor, one step a
   * round.
   */
  @Override
  public long settleCycles() {
    int delta = parameters.number(DELTA);
    long rounds = Math.max(1, (anchor.pool() / capacity.threads() - floor() - 1) / delta);
    return rounds * capacity.threads() * (epochCycles() + decisionCycles());
  }

  private void startTrial(int place) {
    onTrial = place;
    trial.copyFrom(anchor);
    favour(trial, place);
  }

  private void favour(Shares shares, int place) {
    shares.favour(shares.running()[place], parameters.number(DELTA), floor());
  }

  /** Below an equal share even in a small pool, or nothing could ever move. */
  private int floor() {
    return Math.max(
        1, Math.min(parameters.number(DELTA), anchor.pool() / anchor.running().length / 2));
  }
}
