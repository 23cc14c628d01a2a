package dev.weft.simcore.mechanism.fetch;

import dev.weft.simcore.mechanism.Mechanism;
import dev.weft.simcore.mechanism.Slot;
import dev.weft.simcore.pipeline.FetchOrder;
import dev.weft.simcore.pipeline.Occupancy;
import java.util.List;
import java.util.Map;

/**
 * The thread with the fewest instructions waiting to issue fetches first (Tullsen et al.,
 * "Exploiting Choice").
 */
public final class Icount implements FetchOrder {
  public static final Mechanism MECHANISM =
      new Mechanism(
          "icount",
          Slot.FETCH_ORDER,
          1,
          List.of("000"),
          "The threads with the fewest instructions in the front end and issue queue fetch first.",
          List.of(),
          new Mechanism.Example("smt-8wide", Map.of("iq.entries", 32L), "icount", "round-robin"),
          (seams, parameters, capacity) -> seams.withFetchOrder(new Icount()));

  @Override
  public int rank(Occupancy thread) {
    return thread.inFrontEnd() + thread.inIssueQueue();
  }
}
