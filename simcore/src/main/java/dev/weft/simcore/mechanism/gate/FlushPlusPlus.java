package dev.weft.simcore.mechanism.gate;

import dev.weft.simcore.mechanism.Mechanism;
import dev.weft.simcore.mechanism.Slot;
import dev.weft.simcore.pipeline.FetchControl;
import dev.weft.simcore.pipeline.Uop;
import dev.weft.simcore.setting.Setting;
import dev.weft.simcore.setting.Values;
import java.util.List;
import java.util.Map;

/**
 * Flushes while resources are under pressure and only stalls otherwise, and always continues the
 * thread that has waited longest (Cazorla, Fernandez, Ramirez and Valero, "Improving Memory Latency
 * Aware Fetch Policies for SMT Processors").
 */
public final class FlushPlusPlus extends HoldingGate {
  private static final Setting PERIOD =
      Setting.count(
          "period", 32 * 1024, 64, 100_000_000, "cycles", "Time over which misses are counted.");
  private static final Setting THREADS =
      Setting.count(
          "threads",
          4,
          2,
          8,
          "threads",
          "The fewest running threads that can put resources under pressure.");
  private static final Setting MISSING_THREADS =
      Setting.count(
          "missingThreads",
          2,
          1,
          8,
          "threads",
          "They are under pressure if so many had a load from memory for each 1,000 instructions of the last period.");

  public static final Mechanism MECHANISM =
      new Mechanism(
          "flush-plus-plus",
          Slot.FETCH_GATE,
          2,
          List.of("000"),
          "Flushes at a long load when several of many threads miss often or no other thread is fetching, and otherwise stalls.",
          List.of(PERIOD, THREADS, MISSING_THREADS),
          new Mechanism.Example("smt-8wide", Map.of(), "flush-plus-plus", "icount"),
          (seams, parameters, capacity) ->
              seams.withFetchGate(
                  control -> new FlushPlusPlus(parameters, control, capacity.threads())));

  private static final int INSTRUCTIONS_PER_MISS = 1000;

  private final Values parameters;
  private final FetchControl control;
  private final long[] misses;
  private final long[] committedBefore;
  private int running;
  private boolean underPressure;

  private FlushPlusPlus(Values parameters, FetchControl control, int threads) {
    super(control, threads, Holds.LastThread.YIELDS_TO_OLDEST);
    this.parameters = parameters;
    this.control = control;
    misses = new long[threads];
    committedBefore = new long[threads];
    running = threads;
  }

  @Override
  public void turnedLong(Uop load) {
    if (underPressure || holds.isLastFetching(load.thread())) {
      holds.holdAndFlush(load, 0);
    } else {
      holds.hold(load, 0);
    }
  }

  @Override
  public void wentToMemory(Uop load) {
    misses[load.thread()]++;
  }

  @Override
  public int periodCycles() {
    return parameters.number(PERIOD);
  }

  @Override
  public void endPeriod() {
    int missing = 0;
    for (int thread = 0; thread < misses.length; thread++) {
      long committed = control.committed(thread) - committedBefore[thread];
      missing += misses[thread] * INSTRUCTIONS_PER_MISS >= Math.max(1, committed) ? 1 : 0;
      committedBefore[thread] += committed;
      misses[thread] = 0;
    }
    underPressure =
        running >= parameters.number(THREADS) && missing >= parameters.number(MISSING_THREADS);
  }

  @Override
  public void threadLeft(int thread) {
    super.threadLeft(thread);
    running--;
  }
}
