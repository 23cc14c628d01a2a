package dev.weft.simcore.mechanism.rename;

import dev.weft.simcore.pipeline.Capacity;
import dev.weft.simcore.pipeline.Resource;
import dev.weft.simcore.pipeline.UnitSettings;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Sima's rules of thumb for the sizes of a window ("The Design Space of Register Renaming
 * Techniques", equations 1 to 4). They leave out pipelined units and finished instructions, so they
 * are advice and not bounds.
 *
 * @param loads entries of the load/store queue that can hold loads
 * @param accesses all of its entries
 */
public record SizingRules(int queue, int units, int loads, int accesses) {
  /** The most instructions in flight, and so the worst case for the ROB (equations 1 and 3). */
  public int mostInFlight() {
    return queue + units + accesses;
  }

  /** The worst case for rename buffers, of which stores need none (equation 2). */
  public int mostBuffers() {
    return queue + units + loads;
  }

  /** Where a machine is out of balance, each as a sentence. */
  public static List<String> advice(Capacity capacity) {
    int queues = capacity.isShared(Resource.LOAD_STORE_QUEUE) ? 1 : capacity.threads();
    SizingRules rules =
        new SizingRules(
            capacity.total(Resource.ISSUE_QUEUE),
            UnitSettings.total(capacity.settings()),
            queues * capacity.loadEntries(),
            capacity.total(Resource.LOAD_STORE_QUEUE));
    return rules.advice(
        capacity.total(Resource.ROB),
        capacity.total(Resource.INT_REGISTERS),
        capacity.total(Resource.FP_REGISTERS));
  }

  List<String> advice(int rob, int intBuffers, int fpBuffers) {
    List<String> advice = new ArrayList<>();
    if (rob < queue) {
      advice.add("The ROB's %s entries cannot fill the issue queue's %s.".formatted(rob, queue));
    } else if (rob < mostInFlight()) {
      advice.add(
          "The queues and units can hold %s instructions, and the ROB %s."
              .formatted(mostInFlight(), rob));
    }
    if (intBuffers + fpBuffers <= queue) {
      advice.add(
          "The %s rename registers will run out before the issue queue's %s entries."
              .formatted(intBuffers + fpBuffers, queue));
    }
    compare("integer", intBuffers, rob).ifPresent(advice::add);
    compare("floating-point", fpBuffers, rob).ifPresent(advice::add);
    return advice;
  }

  private Optional<String> compare(String kind, int buffers, int rob) {
    int worst = Math.min(rob, mostBuffers());
    if (buffers > rob) {
      return Optional.of(
          "Of the %s %s rename registers, a ROB of %s entries can never use %s."
              .formatted(buffers, kind, rob, buffers - rob));
    }
    return buffers < worst
        ? Optional.of(
            "There are %s %s rename registers, and the window can want %s."
                .formatted(buffers, kind, worst))
        : Optional.empty();
  }
}
