package dev.weft.simcore.mechanism.partition;

import dev.weft.simcore.mechanism.Mechanism;
import dev.weft.simcore.mechanism.Slot;
import dev.weft.simcore.pipeline.Capacity;
import dev.weft.simcore.pipeline.Limits;
import dev.weft.simcore.pipeline.Resource;
import dev.weft.simcore.setting.Setting;
import dev.weft.simcore.setting.Values;
import java.util.List;
import java.util.Map;

/**
 * Equal, fixed shares (Raasch and Reinhardt, "The Impact of Resource Partitioning on SMT
 * Processors").
 */
public final class StaticPartition extends WindowPartitioner {
  private static final Setting HARD =
      Setting.flag(
          "hard",
          false,
          "Also refuse a thread more than its share of the ROB, issue queue, load/store queue and rename registers at dispatch.");
  private static final List<Resource> CAPPED =
      List.of(
          Resource.ROB,
          Resource.ISSUE_QUEUE,
          Resource.LOAD_STORE_QUEUE,
          Resource.INT_REGISTERS,
          Resource.FP_REGISTERS);

  public static final Mechanism MECHANISM =
      new Mechanism(
          "static-partition",
          Slot.PARTITIONER,
          1,
          List.of("000"),
          "Each thread stops fetching at an equal, fixed share of the window and the issue queue.",
          List.of(HARD),
          new Mechanism.Example("smt-8wide", Map.of(), "static-partition", "icount"),
          (seams, parameters, capacity) ->
              seams.withPartitioner(new StaticPartition(parameters, capacity)));

  private final boolean hard;

  private StaticPartition(Values parameters, Capacity capacity) {
    super(capacity);
    hard = parameters.flag(HARD);
  }

  @Override
  public boolean dividesRegisters() {
    return hard;
  }

  @Override
  public void impose(Limits limits) {
    super.impose(limits);
    if (hard) {
      for (int thread : bounds.running()) {
        CAPPED.forEach(
            resource ->
                limits.cap(
                    thread,
                    resource,
                    Math.max(1, capacity.total(resource) / bounds.running().length)));
      }
    }
  }
}
