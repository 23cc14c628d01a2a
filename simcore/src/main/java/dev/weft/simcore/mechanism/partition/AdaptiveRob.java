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
 * Shrinks the ROB of a thread that clogs the issue queue, and grows that of one that is short of it
 * (Sharkey, Balkan and Ponomarev, "Adaptive Reorder Buffers for SMT Processors"). Banks that no
 * thread has are switched off. The tests for the two phases are ours.
 */
public final class AdaptiveRob implements Partitioner {
  private static final Setting EPOCH = EpochSettings.epoch(1024);
  private static final Setting LEAST =
      Setting.count("least", 16, 1, 4096, "entries", "No thread's limit is lowered below this.");

  public static final Mechanism MECHANISM =
      new Mechanism(
          "adap-rob",
          Slot.PARTITIONER,
          2,
          List.of("000"),
          "Takes a ROB bank from a thread that holds more than its share of the issue queue, and gives one to a thread that fills its ROB.",
          List.of(EPOCH, EpochSettings.BANK, LEAST),
          new Mechanism.Example("smt-8wide", Map.of(), "adap-rob", "icount"),
          (seams, parameters, capacity) ->
              seams.withPartitioner(new AdaptiveRob(parameters, capacity)));

  private final Capacity capacity;
  private final int epochCycles;
  private final int bank;
  private final int least;
  private final Shares limits;

  /** Rotates, so that scarce banks do not always go to the first thread of a mix. */
  private int firstServed;

  private AdaptiveRob(Values parameters, Capacity capacity) {
    this.capacity = capacity;
    epochCycles = parameters.number(EPOCH);
    bank = parameters.number(EpochSettings.BANK);
    least = parameters.number(LEAST);
    limits = new Shares(capacity.total(Resource.ROB), capacity.threads());
  }

  @Override
  public void endEpoch(EpochCounts epoch) {
    for (int thread : limits.running()) {
      if (isIssueBound(thread, epoch) && limits.of(thread) - bank >= least) {
        limits.grow(thread, -bank);
      }
    }
    int[] running = limits.running();
    firstServed = (firstServed + 1) % running.length;
    for (int place = 0; place < running.length; place++) {
      int thread = running[(firstServed + place) % running.length];
      boolean wantsMore =
          !isIssueBound(thread, epoch) && epoch.refusedCycles(thread, Resource.ROB) > 0;
      if (wantsMore && hasSpareBank(thread)) {
        limits.grow(thread, bank);
      }
    }
  }

  @Override
  public void impose(Limits core) {
    boolean shared = capacity.isShared(Resource.ROB);
    for (int thread : limits.running()) {
      core.cap(thread, Resource.ROB, Math.max(1, limits.of(thread)));
      core.powerRob(thread, bank, shared ? limits.pool() : limits.of(thread));
    }
  }

  @Override
  public double share(int thread) {
    return (double) limits.of(thread) / capacity.total(Resource.ROB);
  }

  @Override
  public void threadLeft(int thread) {
    int others = limits.running().length - 1;
    boolean shared = capacity.isShared(Resource.ROB);
    limits.grow(thread, (shared ? 1 : others) * capacity.perThread(Resource.ROB) - limits.pool());
    limits.remove(thread);
  }

  @Override
  public int epochCycles() {
    return epochCycles;
  }

  /** The time in which one thread could take every bank. */
  @Override
  public long settleCycles() {
    return (long) epochCycles * (capacity.perThread(Resource.ROB) / bank + 1);
  }

  private boolean isIssueBound(int thread, EpochCounts epoch) {
    return epoch.meanHeld(thread, Resource.ISSUE_QUEUE) * limits.running().length
        > capacity.total(Resource.ISSUE_QUEUE);
  }

  private boolean hasSpareBank(int thread) {
    int assigned = capacity.isShared(Resource.ROB) ? limits.pool() : limits.of(thread);
    return assigned + bank <= capacity.perThread(Resource.ROB);
  }
}
