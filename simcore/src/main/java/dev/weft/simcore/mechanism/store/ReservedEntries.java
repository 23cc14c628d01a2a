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
 * Keeps the write buffer's last free entries for stores that hit, which are gone again in a cycle
 * (Carroll and Lin, "Latency-Aware Write Buffer Resource Control in Multithreaded Cores").
 */
public final class ReservedEntries implements StoreAdmission {
  private static final String ID = "wb-reserve";
  private static final Setting RESERVED =
      Setting.count("reserved", 1, 0, 1023, "entries", "Entries that only hits may take (R).");

  public static final Mechanism MECHANISM =
      new Mechanism(
          ID,
          Slot.STORE_ADMISSION,
          2,
          List.of("003"),
          "Stores that miss may not take the write buffer's last free entries.",
          List.of(RESERVED),
          new Mechanism.Example(
              "msim-8wide",
              Map.of("registers.intRename", 128L, "registers.fpRename", 128L),
              ID,
              "icount"),
          (seams, parameters, capacity) -> {
            requireRoomForMisses(ID, RESERVED, parameters, capacity);
            return seams.withStoreAdmission(new ReservedEntries(parameters.number(RESERVED)));
          });

  private final int reserved;

  private ReservedEntries(int reserved) {
    this.reserved = reserved;
  }

  @Override
  public Verdict judgeMiss(int free, boolean deferred) {
    return free > reserved ? Verdict.ADMIT : Verdict.REFUSE;
  }

  static void requireRoomForMisses(
      String id, Setting hitOnly, Values parameters, Capacity capacity) {
    if (parameters.number(hitOnly) >= capacity.writeBuffer()) {
      throw new UnfitException(
          id + "." + hitOnly.key(),
          "%s leaves a store that misses none of the write buffer's %s entries; use at most %s."
              .formatted(
                  parameters.number(hitOnly), capacity.writeBuffer(), capacity.writeBuffer() - 1));
    }
  }
}
