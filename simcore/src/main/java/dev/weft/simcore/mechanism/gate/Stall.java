package dev.weft.simcore.mechanism.gate;

import dev.weft.simcore.mechanism.Mechanism;
import dev.weft.simcore.mechanism.Slot;
import dev.weft.simcore.pipeline.FetchControl;
import dev.weft.simcore.pipeline.Uop;
import java.util.List;
import java.util.Map;

/**
 * Fetches nothing for a thread while it has a long load (Tullsen and Brown, "Handling Long-latency
 * Loads in a Simultaneous Multithreading Processor").
 */
public final class Stall extends HoldingGate {
  public static final Mechanism MECHANISM =
      new Mechanism(
          "stall",
          Slot.FETCH_GATE,
          1,
          List.of("000"),
          "A thread stops fetching while it waits for a load from memory.",
          List.of(),
          new Mechanism.Example("smt-8wide", Map.of(), "stall", "icount"),
          (seams, parameters, capacity) ->
              seams.withFetchGate(control -> new Stall(control, capacity.threads())));

  private Stall(FetchControl control, int threads) {
    super(control, threads, Holds.LastThread.KEEPS_FETCHING);
  }

  @Override
  public void turnedLong(Uop load) {
    holds.hold(load, 0);
  }
}
