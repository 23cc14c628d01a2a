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
import org.jspecify.annotations.Nullable;

/**
 * Tries a larger share for each thread in turn, then moves to the trial that scored best (Choi and
 * Yeung, "Learning-Based SMT Processor Resource Distribution via Hill-Climbing"). It divides the
 * integer rename registers, and the issue queue and ROB in proportion.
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

  private static final Setting SCORE =
      Setting.choice(
          "score",
          List.of("throughput", "weighted", "harmonic"),
          "What a trial is judged by: the sum of IPCs, the sum of IPCs relative to each thread's alone, or the harmonic mean of those.");
  private static final Setting SOLO_PERIOD =
      Setting.count(
          "soloPeriod",
          40,
          1,
          1_000_000,
          "epochs",
          "For the two relative scores, the trials between epochs in which one thread runs alone to be measured.");
  private static final List<Resource> DIVIDED =
      List.of(Resource.INT_REGISTERS, Resource.ISSUE_QUEUE, Resource.ROB);

  public static final Mechanism MECHANISM =
      new Mechanism(
          "hill-climbing",
          Slot.PARTITIONER,
          2,
          List.of("000"),
          "Gives each thread a larger share for one trial epoch, then keeps the division that scored best.",
          List.of(EPOCH, DELTA, EpochSettings.DECISION, SCORE, SOLO_PERIOD),
          new Mechanism.Example("smt-8wide", Map.of(), "hill-climbing", "icount"),
          (seams, parameters, capacity) ->
              seams.withPartitioner(new HillClimbing(parameters, capacity)));

  private final Values parameters;
  private final Capacity capacity;
  private final Shares anchor;
  private final Shares trial;

  /** Null if the score needs none. */
  private final @Nullable SoloRates solos;

  // Within one round of trials, as places among the running threads.
  private int onTrial;
  private int best;
  private double bestScore;

  private HillClimbing(Values parameters, Capacity capacity) {
    this.parameters = parameters;
    this.capacity = capacity;
    anchor = new Shares(capacity.total(Resource.INT_REGISTERS), capacity.threads());
    trial = new Shares(anchor.pool(), capacity.threads());
    solos =
        parameters.choice(SCORE).equals("throughput")
            ? null
            : new SoloRates(capacity.threads(), parameters.number(SOLO_PERIOD));
    startTrial(0);
    planSolo();
  }

  @Override
  public void endEpoch(EpochCounts epoch) {
    if (alone() == SoloRates.NOBODY) {
      endTrial(score(epoch));
    }
    if (solos != null) {
      solos.endEpoch(epoch);
    }
    planSolo();
  }

  private void endTrial(double score) {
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
      limits.boundInFlight(thread, waitsForSolo(thread) ? 0 : Limits.NONE);
      for (Resource resource : DIVIDED) {
        int share = trial.scaled(thread, capacity.total(resource));
        limits.gateFetch(thread, resource, thread == alone() ? Limits.NONE : share);
      }
    }
  }

  @Override
  public double share(int thread) {
    if (alone() == SoloRates.NOBODY) {
      return trial.fraction(thread);
    }
    return thread == alone() ? 1 : 0;
  }

  @Override
  public boolean dividesRegisters() {
    return true;
  }

  @Override
  public void threadLeft(int thread) {
    anchor.remove(thread);
    trial.remove(thread);
    startTrial(0);
    planSolo();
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
    long trials = rounds * capacity.threads();
    long alone = solos == null ? 0 : capacity.threads() + trials / parameters.number(SOLO_PERIOD);
    return (trials + alone) * (epochCycles() + decisionCycles());
  }

  private double score(EpochCounts epoch) {
    boolean harmonic = parameters.choice(SCORE).equals("harmonic");
    double sum = 0;
    for (int thread : anchor.running()) {
      double rate = solos == null ? epoch.committed(thread) : solos.relative(thread, epoch);
      sum += harmonic ? 1 / rate : rate;
    }
    return harmonic ? 1 / sum : sum;
  }

  private void planSolo() {
    if (solos != null) {
      solos.plan(anchor.running());
    }
  }

  private int alone() {
    return solos == null ? SoloRates.NOBODY : solos.alone();
  }

  private boolean waitsForSolo(int thread) {
    return alone() != SoloRates.NOBODY && alone() != thread;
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
