package dev.weft.simcore.mechanism.file;

import dev.weft.simcore.mechanism.Mechanism;
import dev.weft.simcore.mechanism.Slot;
import dev.weft.simcore.setting.Setting;
import dev.weft.simcore.setting.Values;
import java.util.List;
import java.util.Map;

/**
 * The ring of Tseng's "Banked Microarchitectures for Complexity-Effective Superscalar
 * Microprocessors", chapter 5: one tag an entry, and one dispatch port and one write port a column.
 */
public final class RingScalar {
  private static final Setting READ_PORTS =
      Setting.count(
              "readPorts",
              4,
              2,
              64,
              "ports",
              "Read ports of a bank, half for each side. With fewer than two for each column, an arbitration stage is added.")
          .inPowersOfTwo();
  private static final Setting TWO_TAG_ENTRIES =
      Setting.count(
          "twoWaitingEntries",
          0,
          0,
          64,
          "entries",
          "Entries of each column that have two tags, so that no instruction is split.");
  private static final Setting MISSED_BYPASS =
      Setting.count(
          "missedBypassCycles",
          1,
          0,
          8,
          "cycles",
          "The wait of a consumer that does not issue right behind its producer, until the bank has the value.");

  public static final Mechanism MECHANISM =
      new Mechanism(
          "ringscalar",
          Slot.REGISTER_FILE,
          2,
          List.of("017"),
          "The integer window, registers and ALUs in a ring of columns. A consumer goes one column past its producer, and one that waits for two is split.",
          List.of(RingDesign.COLUMNS, READ_PORTS, TWO_TAG_ENTRIES, MISSED_BYPASS),
          new Mechanism.Example(
              "banked-4wide",
              Map.of("iq.entries", 48, "registers.intRename", 96),
              "ringscalar",
              "icount"),
          (seams, parameters, capacity) -> design(parameters).install(seams, "ringscalar"),
          (plan, parameters) -> design(parameters).cost(plan));

  private RingScalar() {}

  private static RingDesign design(Values parameters) {
    int columns = parameters.number(RingDesign.COLUMNS);
    int ports = parameters.number(READ_PORTS);
    return new RingDesign(
        new RingDesign.Columns(columns, 1, parameters.number(TWO_TAG_ENTRIES), true, 1),
        new RingDesign.Wires(1, 1 + parameters.number(MISSED_BYPASS), false, false),
        new RingDesign.Reading(ports, true, true),
        new RingDesign.Arbitration(
            ports < 2 * columns ? 1 : 0, true, RingDesign.Priority.OLDEST, false));
  }
}
