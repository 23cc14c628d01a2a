package dev.weft.simcore.mechanism.circuit;

import dev.weft.simcore.mechanism.Mechanism;
import dev.weft.simcore.mechanism.Slot;
import dev.weft.simcore.pipeline.Seams;
import dev.weft.simcore.power.Design;
import dev.weft.simcore.power.Floorplan;
import dev.weft.simcore.power.Ram;
import dev.weft.simcore.power.Structure;
import dev.weft.simcore.power.Window;
import dev.weft.simcore.setting.Setting;
import dev.weft.simcore.setting.UnfitException;
import dev.weft.simcore.setting.Values;
import java.util.List;
import java.util.Map;

/**
 * Bit-line segmentation (Kucuk's dissertation, section 5.2), and what the queue's circuits share.
 */
public final class QueueCircuits {
  private static final Setting ROWS =
      Setting.count("rows", 8, 1, 4096, "entries", "Entries in a segment.");

  public static final Mechanism SEGMENTATION =
      new Mechanism(
          "iq-bitline-segmentation",
          Slot.BIT_LINES,
          1,
          List.of("005"),
          "The issue queue's bit lines are cut into segments, of which an access joins one to a through wire.",
          List.of(ROWS),
          new Mechanism.Example("iq-4wide", Map.of(), "iq-bitline-segmentation", "icount"),
          (seams, parameters, capacity) -> {
            requireOneQueue(seams, "iq-bitline-segmentation");
            return seams;
          },
          QueueCircuits::segment);

  private QueueCircuits() {}

  static void requireOneQueue(Seams seams, String id) {
    if (seams.splitsQueue()) {
      throw new UnfitException(
          id,
          id
              + " is a circuit of one central issue queue, and this core has a small one in each column; keep one of the two.");
    }
  }

  /** What is left of a bit line's load: the through wire, one segment's cells and every switch. */
  static double load(int entries, int rows, double throughShare) {
    double segments = Math.ceil((double) entries / rows);
    return throughShare + (1 - throughShare) * (Math.min(rows, entries) + segments) / entries;
  }

  /** A switch for each segment takes a part of an entry. A forwarded value must reach them all. */
  private static void segment(Floorplan plan, Values parameters) {
    Design design = plan.design();
    Window window = new Window(design);
    Window.Queue queue = window.issueQueue();
    int rows = parameters.number(ROWS);
    double load = load(queue.entries(), rows, design.coefficient("segment.throughShare"));
    plan.scaleQueueBitLines(load);
    Structure change = Structure.NONE;
    for (Ram array : List.of(window.tags(queue), window.payload(queue))) {
      change =
          change.plus(
              segmented(design, array, rows, load, List.of("issued"), List.of("dispatched")));
    }
    if (design.readsAtDispatch()) {
      change =
          change.plus(
              segmented(
                      design,
                      window.operandField(),
                      rows,
                      load,
                      List.of("registerReads.int", "registerReads.fp"),
                      List.of("dispatchReads.int", "dispatchReads.fp"))
                  .times(2));
    }
    plan.add("iq", change);
  }

  private static Structure segmented(
      Design design, Ram array, int rows, double load, List<String> reads, List<String> writes) {
    return design
        .logic(array.cells().area() * design.coefficient("segment.switchArea") / rows)
        .spending((load - 1) * array.bits() * array.readBitLine(), reads.toArray(String[]::new))
        .spending((load - 1) * array.bits() * array.writeBitLine(), writes.toArray(String[]::new));
  }
}
