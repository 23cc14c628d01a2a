package dev.weft.simcore.mechanism.gate;

import dev.weft.simcore.mechanism.Mechanism;
import dev.weft.simcore.mechanism.Slot;
import dev.weft.simcore.pipeline.FetchControl;
import dev.weft.simcore.pipeline.Uop;
import java.util.List;
import java.util.Map;

/**
 * Stalls a thread at a long load, and frees all that it holds behind the load (Tullsen and Brown,
 * "Handling Long-latency Loads in a Simultaneous Multithreading Processor").
 */
public final class Flush extends HoldingGate {
  public static final Mechanism MECHANISM =
      new Mechanism(
          "flush",
          Slot.FETCH_GATE,
          1,
          List.of("000"),
          "A thread that waits for a load from memory loses everything behind it, and stops fetching until it returns.",
          List.of(),
          new Mechanism.Example("smt-8wide", Map.of(), "flush", "icount"),
          (seams, parameters, capacity) ->
              seams.withFetchGate(control -> new Flush(control, capacity.threads())));

  private Flush(FetchControl control, int threads) {
    super(control, threads, Holds.LastThread.KEEPS_FETCHING);
  }

  @Override
  public void turnedLong(Uop load) {
    holds.holdAndFlush(load, 0);
  }
}
