package dev.weft.simcore.mechanism.partition;

import dev.weft.simcore.mechanism.Mechanism;
import dev.weft.simcore.mechanism.Slot;
import dev.weft.simcore.pipeline.Capacity;
import dev.weft.simcore.pipeline.EpochCounts;
import dev.weft.simcore.pipeline.Limits;
import dev.weft.simcore.pipeline.Resource;
import dev.weft.simcore.setting.Setting;
import dev.weft.simcore.setting.UnfitException;
import dev.weft.simcore.setting.Values;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * ARPA that also switches ROB banks off while the most efficient thread has no use for more entries
 * (Wang, Koren and Krishna, sections 3.3 and 3.4).
 */
public final class AdaptiveArpa extends Arpa {
  private static final Setting EPOCH = EpochSettings.epoch(8 * 1024);
  private static final Setting FULL_ROB =
      Setting.count(
          "fullRobCycles",
          3 * 1024,
          0,
          100_000_000,
          "cycles",
          "A bank is switched on after an epoch in which the ROB was full for this long (Threshold1).");
  private static final Setting FULL_SHARE =
      Setting.count(
          "fullShareCycles",
          3 * 1024,
          0,
          100_000_000,
          "cycles",
          "Otherwise one is switched off if the most efficient thread was at its bound for no longer than this (Threshold2).");

  public static final Mechanism MECHANISM =
      new Mechanism(
          "arpa-aa",
          Slot.PARTITIONER,
          1,
          List.of("000"),
          "ARPA that powers ROB banks off when the most efficient thread does not fill its share, and on when the ROB is often full.",
          List.of(
              EPOCH,
              DELTA,
              FLOOR,
              EpochSettings.DECISION,
              EpochSettings.BANK,
              FULL_ROB,
              FULL_SHARE),
          new Mechanism.Example("smt-8wide", Map.of(), "arpa-aa", "arpa"),
          (seams, parameters, capacity) ->
              seams.withPartitioner(new AdaptiveArpa(parameters, capacity)));

  private final int bank;
  private final int fullRobCycles;
  private final int fullShareCycles;

  private AdaptiveArpa(Values parameters, Capacity capacity) {
    super(parameters, capacity);
    if (!capacity.isShared(Resource.ROB)) {
      throw new UnfitException(
          "rob.shared",
          "arpa-aa moves banks of one ROB between the threads, and here each has its own; set rob.shared to true.");
    }
    bank = parameters.number(EpochSettings.BANK);
    fullRobCycles = parameters.number(FULL_ROB);
    fullShareCycles = parameters.number(FULL_SHARE);
  }

  @Override
  void revise(int reference, EpochCounts epoch) {
    boolean oftenFull = epoch.robFullCycles() >= fullRobCycles;
    if (oftenFull && bounds.pool() < capacity.window()) {
      bounds.grow(reference, bank);
    } else if (!oftenFull
        && epoch.atBoundCycles(reference) <= fullShareCycles
        && canSpareBank(reference)) {
      takeBankFromOthers(reference);
    } else {
      super.revise(reference, epoch);
    }
  }

  @Override
  public void impose(Limits limits) {
    super.impose(limits);
    limits.powerRob(bounds.running()[0], bank, poweredEntries());
  }

  /** A thread on its own meets no decisions, so it is not left with what the last one gave. */
  @Override
  public void threadLeft(int thread) {
    if (bounds.running().length == 2) {
      bounds.grow(thread, capacity.window() - bounds.pool());
    }
    super.threadLeft(thread);
  }

  private int poweredEntries() {
    return capacity.total(Resource.ROB) - (capacity.window() - bounds.pool());
  }

  private boolean canSpareBank(int reference) {
    return poweredEntries() > bank
        && IntStream.of(donors(reference)).map(this::spare).sum() >= bank;
  }

  /** Evenly as far as that goes, and the rest from any that can give. */
  private void takeBankFromOthers(int reference) {
    int each = bank / (bounds.running().length - 1);
    int left = bank;
    for (int donor : donors(reference)) {
      int given = Math.min(each, spare(donor));
      bounds.grow(donor, -given);
      left -= given;
    }
    for (; left > 0; left--) {
      int[] donors = donors(reference);
      bounds.grow(donors[random.nextInt(donors.length)], -1);
    }
  }

  private int[] donors(int reference) {
    return IntStream.of(bounds.running())
        .filter(each -> each != reference && spare(each) > 0)
        .toArray();
  }

  private int spare(int thread) {
    return bounds.of(thread) - floor();
  }
}
