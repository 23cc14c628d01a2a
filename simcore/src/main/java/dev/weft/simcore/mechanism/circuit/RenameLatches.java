package dev.weft.simcore.mechanism.circuit;

import dev.weft.simcore.isa.Registers;
import dev.weft.simcore.mechanism.Mechanism;
import dev.weft.simcore.mechanism.Slot;
import dev.weft.simcore.pipeline.CoreAccess;
import dev.weft.simcore.pipeline.Monitor;
import dev.weft.simcore.pipeline.Placement;
import dev.weft.simcore.pipeline.RegisterClass;
import dev.weft.simcore.pipeline.RegisterSettings;
import dev.weft.simcore.pipeline.Statistics;
import dev.weft.simcore.pipeline.Tag;
import dev.weft.simcore.pipeline.Uop;
import dev.weft.simcore.power.Design;
import dev.weft.simcore.power.Floorplan;
import dev.weft.simcore.power.Ram;
import dev.weft.simcore.power.RenameTables;
import dev.weft.simcore.power.Structure;
import dev.weft.simcore.setting.Setting;
import dev.weft.simcore.setting.Values;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;

/**
 * Keeps the latest mappings in a few latches beside each rename table, which is not sensed if they
 * hit (Kucuk's dissertation, section 7.3). Only the renaming of a destination fills one.
 */
public final class RenameLatches implements Monitor {
  private static final Setting LATCHES =
      Setting.count(
          "latches", 8, 1, 32, "latches", "Latches for each thread and class of register.");

  public static final Mechanism MECHANISM =
      new Mechanism(
          "rat-external-latches",
          Slot.RENAME_LATCHES,
          1,
          List.of("005"),
          "A few associative latches hold the latest mappings, and the rename table is not sensed when one matches.",
          List.of(LATCHES),
          new Mechanism.Example("rob-4wide", Map.of(), "rat-external-latches", "icount"),
          (seams, parameters, capacity) -> {
            RenameGroups.requireTable(capacity, "rat-external-latches");
            boolean commitMoves =
                seams.placement() == Placement.BUFFERS || seams.placement() == Placement.ENTRIES;
            return seams.withMonitor(
                core -> new RenameLatches(core, parameters.number(LATCHES), commitMoves));
          },
          RenameLatches::cost);

  private static final int EMPTY = 0;

  private final boolean commitMovesValues;
  private final RenameGroups.Group group;
  private final Random random = new Random(1);

  // By thread and class, each latch's logical register and tag.
  private final int[][] names;
  private final Tag[][] tags;

  /** The writers of the last group, which have yet to fill their latches. */
  private final List<Uop> renamed = new ArrayList<>();

  private final Statistics.Counter[] probes;
  private final Statistics.Counter[] hits;

  private RenameLatches(CoreAccess core, int latches, boolean commitMovesValues) {
    this.commitMovesValues = commitMovesValues;
    group = new RenameGroups.Group(core);
    names = new int[core.threads() * RegisterClass.BOTH.size()][latches];
    tags = new Tag[names.length][latches];
    probes = core.statistics().counters("mapProbes");
    hits = core.statistics().counters("mapLatchHits");
  }

  /**
   * A group's sources are looked up before it fills a latch, so one that it writes itself is no
   * hit.
   */
  @Override
  public void dispatched(Uop uop) {
    int thread = uop.thread();
    for (int operand = 0; operand < Uop.OPERANDS; operand++) {
      int name = uop.instruction().source(operand);
      if (name != 0) {
        boolean hit = find(thread, name) >= 0 && !group.writes(thread, name);
        probes[RegisterClass.of(name).ordinal()].add(thread);
        hits[RegisterClass.of(name).ordinal()].addIf(thread, hit);
      }
    }
    group.add(uop);
    if (uop.destination() != Tag.ZERO) {
      renamed.add(uop);
    }
  }

  @Override
  public void beginCycle() {
    for (int index = 0; index < renamed.size(); index++) {
      Uop uop = renamed.get(index);
      int name = uop.rd();
      int set = setOf(uop.thread(), name);
      int latch = find(uop.thread(), name);
      latch = latch >= 0 ? latch : random.nextInt(names[set].length);
      names[set][latch] = name;
      tags[set][latch] = uop.destination();
    }
    renamed.clear();
  }

  @Override
  public void committed(Uop uop) {
    int name = uop.rd();
    int latch = commitMovesValues && name != 0 ? find(uop.thread(), name) : -1;
    if (latch >= 0 && tags[setOf(uop.thread(), name)][latch] == uop.destination()) {
      names[setOf(uop.thread(), name)][latch] = EMPTY;
    }
  }

  @Override
  public void squashed(Uop uop) {
    renamed.remove(uop);
    Arrays.fill(names[setOf(uop.thread(), 1)], EMPTY);
    Arrays.fill(names[setOf(uop.thread(), Registers.FIRST_FLOAT)], EMPTY);
  }

  private int find(int thread, int name) {
    int[] set = names[setOf(thread, name)];
    int latch = set.length - 1;
    while (latch >= 0 && set[latch] != name) {
      latch--;
    }
    return latch;
  }

  private static int setOf(int thread, int name) {
    return thread * RegisterClass.BOTH.size() + RegisterClass.of(name).ordinal();
  }

  private static void cost(Floorplan plan, Values parameters) {
    Design design = plan.design();
    int latches = parameters.number(LATCHES);
    plan.add(
        RenameTables.NAME,
        Structure.NONE.spending(
            -RenameGroups.sensing(design), "mapLatchHits.int", "mapLatchHits.fp"));
    Ram keys = design.ram(latches, Ram.bitsFor(RegisterSettings.PER_THREAD), 0, 3 * design.width());
    Structure set =
        keys.cells()
            .spending(keys.search(), "mapProbes.int", "mapProbes.fp", "renamed.int", "renamed.fp")
            .plus(
                design.latches(
                    latches,
                    1,
                    design.tagBits(),
                    "renamed.int",
                    "renamed.fp",
                    "mapLatchHits.int",
                    "mapLatchHits.fp"));
    plan.add(RenameTables.NAME, set.gated().times(design.threads() * RegisterClass.BOTH.size()));
  }
}
