package dev.weft.simcore.mechanism.file;

import dev.weft.simcore.mechanism.Mechanism;
import dev.weft.simcore.pipeline.RegisterClass;
import dev.weft.simcore.pipeline.Seams;
import dev.weft.simcore.power.Design;
import dev.weft.simcore.power.Floorplan;
import dev.weft.simcore.power.Ram;
import dev.weft.simcore.power.RegisterFile;
import dev.weft.simcore.power.Structure;
import dev.weft.simcore.setting.Setting;
import dev.weft.simcore.setting.Values;
import java.util.List;

/** The two register caches of Yamada's thesis, which differ only in what a miss costs. */
public final class RegisterCaches {
  private static final Setting ENTRIES =
      Setting.count("entries", 12, 1, 256, "registers", "Size of each file's cache.");
  private static final Setting REPLACEMENT =
      Setting.choice("replacement", List.of("lru", "fifo"), "Which entry a result takes.");
  private static final Setting READ_PORTS =
      Setting.count("readPorts", 3, 1, 96, "ports", "Read ports of the main file.");
  private static final Setting WRITE_PORTS =
      Setting.count("writePorts", 3, 1, 64, "ports", "Write ports of the main file.");
  private static final Setting BUFFER =
      Setting.count("buffer", 8, 0, 256, "entries", "Results that can wait for those.");
  private static final Setting MAIN_LATENCY =
      Setting.count("mainLatency", 1, 1, 16, "cycles", "Time to read the main file.");

  public static final Mechanism STALLING =
      mechanism(
          "reg-cache-stall",
          "A register cache whose pipeline assumes a hit, so that any miss stalls the back end.",
          List.of(
              ENTRIES,
              REPLACEMENT,
              READ_PORTS,
              WRITE_PORTS,
              BUFFER,
              MAIN_LATENCY,
              Multibank.readStages(1)));
  public static final Mechanism NORCS =
      mechanism(
          "norcs",
          "A register cache whose pipeline has a stage for the main file, so that it stalls only when a cycle's misses outnumber that file's ports.",
          List.of(ENTRIES, REPLACEMENT, READ_PORTS, WRITE_PORTS, BUFFER, Multibank.readStages(2)));

  private RegisterCaches() {}

  private static Mechanism mechanism(String id, String summary, List<Setting> settings) {
    return Multibank.mechanism(
        id,
        summary,
        settings,
        (seams, parameters, capacity) -> install(seams, id, parameters),
        RegisterCaches::cost);
  }

  private static Seams install(Seams seams, String id, Values parameters) {
    CachedStore.Shape shape =
        new CachedStore.Shape(
            parameters.number(ENTRIES),
            parameters.choice(REPLACEMENT).equals("lru"),
            parameters.number(READ_PORTS),
            parameters.number(WRITE_PORTS),
            parameters.number(BUFFER),
            parameters.has(MAIN_LATENCY) ? parameters.number(MAIN_LATENCY) : 0);
    StallingFile.Timing timing = new StallingFile.Timing(StallingFile.USUAL_BYPASS, 1, false);
    return Multibank.staged(seams, id, parameters)
        .withOperandPath(
            (core, registers) ->
                new StallingFile(
                    core,
                    registers,
                    timing,
                    file ->
                        new CachedStore(core.statistics(), file, core.files().places(), shape)));
  }

  /** Every read and write searches the tags. */
  private static void cost(Floorplan plan, Values parameters) {
    Design design = plan.design();
    int entries = parameters.number(ENTRIES);
    int writePorts = parameters.number(WRITE_PORTS);
    for (RegisterClass each : RegisterClass.BOTH) {
      RegisterFile file = plan.file(each);
      String hits = file.counter("cacheHits");
      String misses = file.counter("cacheMisses");
      String writes = file.counter("cacheWrites");
      Ram data = design.ram(entries, Design.WORD_BITS, file.readPorts(), file.writePorts());
      Ram tags =
          design.ram(entries, Ram.bitsFor(file.entries()), 0, file.readPorts() + file.writePorts());
      Ram main =
          design.ram(file.entries(), Design.WORD_BITS, parameters.number(READ_PORTS), writePorts);
      Ram buffer =
          design.ram(parameters.number(BUFFER), Design.WORD_BITS, writePorts, file.writePorts());
      Structure all =
          data.used(hits, writes)
              .plus(
                  tags.cells()
                      .spending(tags.search(), hits, misses, writes)
                      .spending(tags.write(), writes))
              .plus(main.used(misses, writes))
              .plus(buffer.used(writes, writes));
      plan.put(file, all, Math.max(main.delay(), data.delay()));
    }
  }
}
