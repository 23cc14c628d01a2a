package dev.weft.simcore.mechanism.gate;

import dev.weft.simcore.mechanism.Mechanism;
import dev.weft.simcore.mechanism.Slot;
import dev.weft.simcore.pipeline.Capacity;
import dev.weft.simcore.pipeline.FetchControl;
import dev.weft.simcore.pipeline.Resource;
import dev.weft.simcore.pipeline.Uop;
import dev.weft.simcore.setting.Setting;
import dev.weft.simcore.setting.Values;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/**
 * Leaves a thread just the window that it needs to overlap its long loads (Eyerman and Eeckhout, "A
 * Memory-Level Parallelism Aware Fetch Policy for SMT Processors").
 */
public final class MlpAware extends HoldingGate {
  private static final Setting ACTION =
      Setting.choice(
          "action",
          List.of("flush", "stall"),
          "Whether to flush beyond the predicted distance once a load is found to be long, or to stall there once one is predicted to be, at fetch.");
  private static final Setting ENTRIES =
      Setting.count("entries", 2048, 1, 1 << 16, "entries", "Size of each thread's tables.")
          .inPowersOfTwo();

  public static final Mechanism MECHANISM =
      new Mechanism(
          "mlp-aware",
          Slot.FETCH_GATE,
          1,
          List.of("000"),
          "At a long load, a thread keeps only the instructions that are predicted to hold further long loads.",
          List.of(ACTION, ENTRIES),
          new Mechanism.Example("smt-8wide", Map.of(), "mlp-aware", "icount"),
          (seams, parameters, capacity) ->
              seams.withFetchGate(control -> new MlpAware(parameters, control, capacity)));

  private final boolean flushes;
  private final MlpPredictor[] predictors;

  private MlpAware(Values parameters, FetchControl control, Capacity capacity) {
    super(control, capacity.threads(), Holds.LastThread.YIELDS_TO_OLDEST);
    flushes = parameters.choice(ACTION).equals("flush");
    int reach = Math.max(1, capacity.total(Resource.ROB) / capacity.threads());
    predictors = new MlpPredictor[capacity.threads()];
    Arrays.setAll(predictors, thread -> new MlpPredictor(reach, parameters.number(ENTRIES)));
  }

  @Override
  public void turnedLong(Uop load) {
    if (flushes) {
      holds.holdAndFlush(load, predictors[load.thread()].distance(load.pc()));
    }
  }

  @Override
  public boolean follows(Uop load) {
    MlpPredictor predictor = predictors[load.thread()];
    return !flushes
        && predictor.expectsLong(load.pc())
        && holds.hold(load, predictor.distance(load.pc()));
  }

  @Override
  public void committed(Uop load, boolean wasLong) {
    predictors[load.thread()].committed(load.sequence(), load.pc(), wasLong);
  }
}
