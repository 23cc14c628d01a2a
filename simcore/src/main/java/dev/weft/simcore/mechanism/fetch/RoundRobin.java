package dev.weft.simcore.mechanism.fetch;

import dev.weft.simcore.mechanism.Mechanism;
import dev.weft.simcore.mechanism.Slot;
import dev.weft.simcore.pipeline.FetchOrder;
import dev.weft.simcore.pipeline.Occupancy;
import java.util.List;
import java.util.Map;

/** The threads that can fetch take turns to lead (Tullsen et al., "Exploiting Choice"). */
public final class RoundRobin implements FetchOrder {
  public static final Mechanism MECHANISM =
      new Mechanism(
          "round-robin",
          Slot.FETCH_ORDER,
          1,
          List.of("000"),
          "Fetch priority rotates among the threads, whatever they hold.",
          List.of(),
          new Mechanism.Example("smt-8wide", Map.of("iq.entries", 32L), "round-robin", "icount"),
          (seams, parameters, capacity) -> seams.withFetchOrder(new RoundRobin()));

  /** All threads tie, and ties rotate. */
  @Override
  public int rank(Occupancy thread) {
    return 0;
  }
}
