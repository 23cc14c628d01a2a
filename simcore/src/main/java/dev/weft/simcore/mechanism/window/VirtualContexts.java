package dev.weft.simcore.mechanism.window;

import dev.weft.simcore.mechanism.Mechanism;
import dev.weft.simcore.mechanism.Slot;
import dev.weft.simcore.mechanism.file.InOrder;
import dev.weft.simcore.pipeline.Capacity;
import dev.weft.simcore.pipeline.CoreSettings;
import dev.weft.simcore.pipeline.Seams;
import dev.weft.simcore.setting.Setting;
import dev.weft.simcore.setting.UnfitException;
import dev.weft.simcore.setting.Values;
import java.util.Collection;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** The catalogue's builds of {@link Vca}. */
public final class VirtualContexts {
  /** A fused multiply-add needs four at once. */
  private static final Setting REGISTERS = WindowedCores.registers(4);

  private static final Setting WINDOWS =
      Setting.flag(
          "windows",
          true,
          "Whether calls get windows, or every register is global and the binary runs as it is.");
  private static final Setting PRESET =
      Setting.choice(
          "preset",
          List.of("custom", "vca1", "vca2", "vca3", "vca4", "vca-inorder1", "vca-inorder2"),
          "One of the dissertation's designs for this width and number of threads, in place of ways, ports, extraStages and the delays. The last two issue in order, and transfer by operations.");
  private static final Setting SETS =
      Setting.count("sets", 64, 64, 4096, "sets", "Sets of the rename table.").inPowersOfTwo();
  private static final Setting WAYS =
      Setting.count(
          "ways", 8, 0, 64, "ways", "Its ways, at least 2; 0 is a table that is never full.");
  private static final Setting PORTS =
      Setting.count(
          "ports", 0, 0, 128, "ports", "Addresses that it looks up in a cycle; 0 is no limit.");
  private static final Setting STAGES =
      Setting.count("extraStages", 0, 0, 4, "cycles", "Stages that it adds to the front end.");
  private static final Map<VcaDesign.Delay, Setting> DELAYS =
      new EnumMap<>(
          Map.of(
              VcaDesign.Delay.NEW_ENTRY, delay("delayNewEntry", "taking a table entry"),
              VcaDesign.Delay.REPLACE_ENTRY, delay("delayReplaceEntry", "evicting one"),
              VcaDesign.Delay.TRANSFER, delay("delayTransfer", "a spill or fill"),
              VcaDesign.Delay.CHANGE_WINDOW,
                  delay("delayChangeWindow", "opening or closing a window")));
  private static final Setting SPACE_IDS =
      Setting.count(
          "spaceIds",
          0,
          0,
          64,
          "ids",
          "Ids for 64 KiB spaces of registers, at least 2, which compress the table's tags (RSID); 0 is whole tags.");
  private static final Setting OFFSET =
      Setting.flag(
          "threadOffset", true, "Whether each thread's global registers start in another set.");
  private static final Setting REPLACEMENT =
      Setting.choice(
          "replacement",
          List.of("overwrite-last", "lru", "not-dirty-first", "overwrite-first"),
          "Which available register is given up, the least recently used within each class.");
  private static final Setting TRANSFER =
      Setting.choice(
          "transfers",
          List.of("astq", "operations", "mixed"),
          "Whether spills and fills go through a queue of their own, or are loads and stores; mixed queues only the spills.");
  private static final Setting QUEUE =
      Setting.count("queue", 4, 1, 256, "entries", "Size of that queue.");
  private static final Setting INSERTS =
      Setting.count("inserts", 2, 1, 32, "transfers", "Transfers that it takes in a cycle.");
  private static final Setting FAST_LSQ =
      Setting.flag(
          "fastLsq",
          false,
          "Whether a fill that is a load need not wait for the addresses of older stores.");
  private static final Setting DELAY_QUEUE =
      Setting.count(
          "delayQueue",
          0,
          0,
          1024,
          "entries",
          "Spills that are held back from the cache, and dropped if their register is written again.");
  private static final Setting DEALLOCATION =
      Setting.count(
          "deallocation",
          0,
          0,
          64,
          "windows",
          "The deepest windows whose registers are freed without a spill when they close.");
  private static final Setting DEAD_VALUES =
      Setting.flag(
          "deadValues",
          false,
          "Whether a register is freed without a spill when its last read commits, as a compiler could mark that.");

  public static final Mechanism VCA =
      new Mechanism(
          "vca",
          Slot.RENAMER,
          2,
          List.of("014", "011"),
          "Every logical register has an address, and the physical file caches those, so it can be smaller than all the threads' and windows' registers.",
          Stream.of(
                  List.of(REGISTERS, WINDOWS, PRESET, SETS, WAYS, PORTS, STAGES),
                  DELAYS.values(),
                  List.of(
                      SPACE_IDS,
                      OFFSET,
                      REPLACEMENT,
                      TRANSFER,
                      QUEUE,
                      INSERTS,
                      FAST_LSQ,
                      DELAY_QUEUE,
                      DEALLOCATION,
                      DEAD_VALUES))
              .flatMap(Collection::stream)
              .toList(),
          new Mechanism.Example("vca-4wide", Map.of(), "vca", "icount"),
          VirtualContexts::install,
          (plan, parameters) -> design(parameters, plan.design().capacity()).cost(plan));
  public static final Mechanism IDEAL =
      new Mechanism(
          "ideal-windows",
          Slot.RENAMER,
          2,
          List.of("014"),
          "Register windows whose spills and fills take no time and no cache access: the bound for the other designs.",
          List.of(REGISTERS),
          new Mechanism.Example("vca-4wide", Map.of(), "ideal-windows", "icount"),
          (seams, parameters, capacity) -> ideal(parameters).install(seams, "ideal-windows"),
          (plan, parameters) -> WindowedCores.costOneFile(plan, parameters.number(REGISTERS)));

  private VirtualContexts() {}

  private static Setting delay(String key, String event) {
    return Setting.flag(
        key,
        false,
        "Whether an instruction takes a cycle more, and is renamed alone, for " + event + ".");
  }

  private static Seams install(Seams seams, Values parameters, Capacity capacity) {
    for (Setting setting : List.of(WAYS, SPACE_IDS)) {
      if (parameters.number(setting) == 1) {
        throw new UnfitException(
            "vca." + setting.key(),
            "an instruction can name a global and a windowed register at once; use at least 2, or 0.");
      }
    }
    VcaDesign design = design(parameters, capacity);
    if (design.transfers().spills() == Transfers.Route.OPERATION
        && design.transfers().delayEntries() > 0) {
      throw new UnfitException(
          "vca.delayQueue",
          "the delay queue stands behind the transfer queue, which spills that are stores do not use.");
    }
    if (!design.windows() && design.deadWindows() > 0) {
      throw new UnfitException(
          "vca.deallocation", "there are no windows to deallocate; set windows too.");
    }
    Seams installed = design.install(seams, "vca");
    return isInOrder(parameters)
        ? InOrder.MECHANISM.installer().install(installed, parameters, capacity)
        : installed;
  }

  private static boolean isInOrder(Values parameters) {
    return parameters.choice(PRESET).startsWith("vca-inorder");
  }

  private static VcaDesign design(Values parameters, Capacity capacity) {
    Set<VcaDesign.Delay> delays = EnumSet.noneOf(VcaDesign.Delay.class);
    DELAYS.keySet().stream()
        .filter(delay -> parameters.flag(Objects.requireNonNull(DELAYS.get(delay))))
        .forEach(delays::add);
    VcaDesign.Table table =
        new VcaDesign.Table(
                parameters.number(SETS),
                parameters.number(WAYS),
                parameters.number(PORTS),
                parameters.number(STAGES),
                delays,
                parameters.number(SPACE_IDS),
                parameters.flag(OFFSET))
            .asPreset(
                parameters.choice(PRESET),
                capacity.settings().number(CoreSettings.WIDTH),
                capacity.threads());
    String route = isInOrder(parameters) ? "operations" : parameters.choice(TRANSFER);
    return new VcaDesign(
        parameters.number(REGISTERS),
        parameters.flag(WINDOWS),
        table,
        VcaDesign.Replacement.values()[
            REPLACEMENT.choices().indexOf(parameters.choice(REPLACEMENT))],
        new Transfers.Shape(
            route.equals("operations") ? Transfers.Route.OPERATION : Transfers.Route.QUEUE,
            route.equals("astq") ? Transfers.Route.QUEUE : Transfers.Route.OPERATION,
            parameters.number(QUEUE),
            parameters.number(INSERTS),
            !parameters.flag(FAST_LSQ),
            parameters.number(DELAY_QUEUE)),
        parameters.number(DEALLOCATION),
        parameters.flag(DEAD_VALUES));
  }

  private static VcaDesign ideal(Values parameters) {
    VcaDesign.Table table = new VcaDesign.Table((int) SETS.min(), 0, 0, 0, Set.of(), 0, false);
    return new VcaDesign(
        parameters.number(REGISTERS),
        true,
        table,
        VcaDesign.Replacement.LRU,
        Transfers.Shape.IDEAL,
        0,
        false);
  }
}
