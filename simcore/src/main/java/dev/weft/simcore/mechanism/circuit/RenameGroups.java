package dev.weft.simcore.mechanism.circuit;

import dev.weft.simcore.isa.Registers;
import dev.weft.simcore.mechanism.Mechanism;
import dev.weft.simcore.mechanism.Slot;
import dev.weft.simcore.pipeline.Capacity;
import dev.weft.simcore.pipeline.CoreAccess;
import dev.weft.simcore.pipeline.Monitor;
import dev.weft.simcore.pipeline.RenameSettings;
import dev.weft.simcore.pipeline.Statistics;
import dev.weft.simcore.pipeline.Uop;
import dev.weft.simcore.power.Design;
import dev.weft.simcore.power.Floorplan;
import dev.weft.simcore.power.RenameTables;
import dev.weft.simcore.power.Structure;
import dev.weft.simcore.setting.UnfitException;
import dev.weft.simcore.setting.Values;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/**
 * Knows which registers have been written earlier in the group that a thread is renaming. A source
 * among them gets its tag from the group, so its read of the table need not be sensed (Kucuk's
 * dissertation, section 7.2).
 */
public final class RenameGroups implements Monitor {
  public static final Mechanism MECHANISM =
      new Mechanism(
          "rat-gdbr",
          Slot.RENAME_GATING,
          1,
          List.of("005"),
          "The rename table's sense amplifiers stay off for a source that an earlier instruction of the same group writes.",
          List.of(),
          new Mechanism.Example("rob-4wide", Map.of(), "rat-gdbr", "icount"),
          (seams, parameters, capacity) -> {
            requireTable(capacity, "rat-gdbr");
            return seams.withMonitor(RenameGroups::new);
          },
          RenameGroups::cost);

  private final Group group;
  private final Statistics.Counter lookUps;
  private final Statistics.Counter inGroup;

  /** The registers that each thread has renamed in this cycle. */
  static final class Group {
    private final CoreAccess core;
    private final long[] renamedAt;

    Group(CoreAccess core) {
      this.core = core;
      renamedAt = new long[core.threads() * Registers.COUNT];
      Arrays.fill(renamedAt, -1);
    }

    boolean writes(int thread, int register) {
      return register != 0 && renamedAt[thread * Registers.COUNT + register] == core.now();
    }

    void add(Uop uop) {
      renamedAt[uop.thread() * Registers.COUNT + uop.rd()] = core.now();
    }
  }

  private RenameGroups(CoreAccess core) {
    group = new Group(core);
    lookUps = core.statistics().counter("sourceLookUps");
    inGroup = core.statistics().counter("sourcesInGroup");
  }

  static void requireTable(Capacity capacity, String id) {
    if (RenameSettings.mapsAssociatively(capacity.settings())) {
      throw new UnfitException(
          RenameSettings.MAPPING.key(),
          id
              + " spares the sense amplifiers of a map table, and this core searches its buffers; use map-table.");
    }
  }

  /** The energy of sensing one entry of the table. */
  static double sensing(Design design) {
    return design.tagBits() * design.coefficient("ram.senseAmp");
  }

  @Override
  public void dispatched(Uop uop) {
    for (int operand = 0; operand < Uop.OPERANDS; operand++) {
      int register = uop.instruction().source(operand);
      lookUps.addIf(uop.thread(), register != 0);
      inGroup.addIf(uop.thread(), group.writes(uop.thread(), register));
    }
    group.add(uop);
  }

  /** The group's comparators are there already; a gate collects their outputs for each source. */
  private static void cost(Floorplan plan, Values parameters) {
    Design design = plan.design();
    plan.add(RenameTables.NAME, Structure.NONE.spending(-sensing(design), "sourcesInGroup"));
    plan.add(RenameTables.NAME, design.latches(2 * design.width(), 1, 1, "sourceLookUps"));
  }
}
