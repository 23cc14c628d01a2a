package dev.weft.simcore.mechanism.store;

import dev.weft.simcore.mechanism.Mechanism;
import dev.weft.simcore.mechanism.Slot;
import dev.weft.simcore.pipeline.Capacity;
import dev.weft.simcore.pipeline.StoreAdmission;
import dev.weft.simcore.setting.Setting;
import dev.weft.simcore.setting.UnfitException;
import dev.weft.simcore.setting.Values;
import java.util.List;
import java.util.Map;

/**
 * As the write buffer fills, first lets hits go ahead of misses and then admits only hits (Diaz and
 * Lin, "Write Buffer Partitioning with Rename Register Capping in Multithreaded Cores", section 6).
 */
public final class BufferZones implements StoreAdmission {
  private static final String ID = "wb-partition";
  private static final Setting HIT_PRIORITY =
      Setting.count(
          "hitPriority",
          15,
          0,
          1024,
          "entries",
          "With no more entries free than this (M), a store that misses waits until the other threads have committed.");
  private static final Setting HIT_ONLY =
      Setting.count(
          "hitOnly",
          2,
          0,
          1023,
          "entries",
          "With no more entries free than this (N), a store that misses is refused.");

  public static final Mechanism MECHANISM =
      new Mechanism(
          ID,
          Slot.STORE_ADMISSION,
          2,
          List.of("002"),
          "Stores that miss commit last as the write buffer fills, and not at all when it is nearly full.",
          List.of(HIT_PRIORITY, HIT_ONLY),
          new Mechanism.Example("msim-8wide", Map.of(), "reg-cap+wb-partition", "reg-cap"),
          (seams, parameters, capacity) ->
              seams.withStoreAdmission(new BufferZones(parameters, capacity)));

  private final int hitPriority;
  private final int hitOnly;

  private BufferZones(Values parameters, Capacity capacity) {
    hitPriority = parameters.number(HIT_PRIORITY);
    hitOnly = parameters.number(HIT_ONLY);
    ReservedEntries.requireRoomForMisses(ID, HIT_ONLY, parameters, capacity);
    if (hitOnly > hitPriority) {
      throw new UnfitException(
          ID + "." + HIT_ONLY.key(),
          "the hit-only zone of %s entries lies inside the hit-priority zone of %s; raise %s.%s or use at most %2$s."
              .formatted(hitOnly, hitPriority, ID, HIT_PRIORITY.key()));
    }
  }

  @Override
  public Verdict judgeMiss(int free, boolean deferred) {
    if (deferred) {
      return free > hitOnly ? Verdict.ADMIT : Verdict.REFUSE;
    }
    return free > hitPriority ? Verdict.ADMIT : Verdict.DEFER;
  }
}
