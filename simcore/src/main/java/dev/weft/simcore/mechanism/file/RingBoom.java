package dev.weft.simcore.mechanism.file;

import dev.weft.simcore.mechanism.Mechanism;
import dev.weft.simcore.mechanism.Slot;
import dev.weft.simcore.pipeline.Capacity;
import dev.weft.simcore.pipeline.CoreSettings;
import dev.weft.simcore.pipeline.Seams;
import dev.weft.simcore.setting.Setting;
import dev.weft.simcore.setting.Values;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * The ring of Korpan's "RingBOOM: An Implementation of a Novel High-Performance Banked
 * Microarchitecture". Its switches are the steps by which that design left RingScalar's.
 */
public final class RingBoom {
  private static final Setting VARIANT =
      Setting.choice(
          "variant",
          List.of("dispatch", "initial", "arb", "alloc"),
          "The last stage added to the pipeline, in the order initial, arb, dispatch, alloc. The report states a clock for each.");
  private static final Setting DISPATCH_PORTS =
      Setting.count(
          "dispatchPorts", 2, 1, 32, "entries", "Entries that a column takes in a cycle.");
  private static final Setting READ_PORTS =
      Setting.count("readPorts", 3, 2, 64, "ports", "Read ports of a bank.");
  private static final Setting FLEXIBLE =
      Setting.flag("flexiblePorts", true, "Whether any read port serves either operand.");
  private static final Setting SHARING =
      Setting.flag("readSharing", false, "Whether the reads of one register share a port.");
  private static final Setting LOAD_BROADCAST =
      Setting.flag("loadBroadcast", true, "Whether a load wakes and bypasses to every column.");
  private static final Setting ROTATING =
      Setting.flag(
          "rotatingPriority",
          true,
          "Whether the columns take turns at the first claim on the memory units and read ports.");
  private static final Setting INCREMENTS_FIRST =
      Setting.flag(
          "bumpPriority",
          true,
          "Whether an addi or addiw of a register to itself is selected before older instructions.");
  private static final Setting SNAPSHOT =
      Setting.flag(
          "commitSnapshot",
          true,
          "Whether a load that has passed a store is undone at once, whatever the machine's squash.violationWidth.");

  private static final double SONICBOOM_GIGAHERTZ = 0.86;

  public static final Mechanism MECHANISM =
      new Mechanism(
          "ringboom",
          Slot.REGISTER_FILE,
          2,
          List.of("018"),
          "A ring of columns with two dispatch ports and two write ports each, loads that reach them all, and arbitration that cancels only its losers.",
          List.of(
              RingDesign.COLUMNS,
              VARIANT,
              DISPATCH_PORTS,
              READ_PORTS,
              FLEXIBLE,
              SHARING,
              LOAD_BROADCAST,
              ROTATING,
              INCREMENTS_FIRST,
              SNAPSHOT),
          new Mechanism.Example("sonicboom", Map.of(), "ringboom", "icount"),
          RingBoom::install,
          (plan, parameters) -> {
            design(parameters).cost(plan);
            plan.stateClock(variant(parameters).gigahertz / SONICBOOM_GIGAHERTZ);
          });

  /** Table 5 of the report, whose clocks are of the integer core alone. */
  private enum Variant {
    INITIAL(0, 0, 1.1),
    ARB(1, 0, 1.4),
    DISPATCH(1, 1, 1.9),
    ALLOC(1, 2, 2.1);

    private final int arbitrationStages;
    private final int frontEndStages;
    private final double gigahertz;

    Variant(int arbitrationStages, int frontEndStages, double gigahertz) {
      this.arbitrationStages = arbitrationStages;
      this.frontEndStages = frontEndStages;
      this.gigahertz = gigahertz;
    }
  }

  private RingBoom() {}

  private static Seams install(Seams seams, Values parameters, Capacity capacity) {
    Seams deeper =
        design(parameters)
            .install(seams, "ringboom")
            .withMore(CoreSettings.DEPTH, variant(parameters).frontEndStages);
    return parameters.flag(SNAPSHOT) ? deeper.withSetting(CoreSettings.VIOLATION_WIDTH, 0) : deeper;
  }

  private static Variant variant(Values parameters) {
    return Variant.valueOf(parameters.choice(VARIANT).toUpperCase(Locale.ROOT));
  }

  private static RingDesign design(Values parameters) {
    int columns = parameters.number(RingDesign.COLUMNS);
    return new RingDesign(
        new RingDesign.Columns(columns, parameters.number(DISPATCH_PORTS), 0, false, columns),
        new RingDesign.Wires(2, 2, parameters.flag(LOAD_BROADCAST), true),
        new RingDesign.Reading(
            parameters.number(READ_PORTS), !parameters.flag(FLEXIBLE), parameters.flag(SHARING)),
        new RingDesign.Arbitration(
            variant(parameters).arbitrationStages,
            false,
            parameters.flag(ROTATING) ? RingDesign.Priority.ROTATING : RingDesign.Priority.FIXED,
            parameters.flag(INCREMENTS_FIRST)));
  }
}
