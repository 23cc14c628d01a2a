package dev.weft.simcore.mechanism.rename;

import dev.weft.simcore.mechanism.Mechanism;
import dev.weft.simcore.mechanism.Slot;
import dev.weft.simcore.pipeline.Capacity;
import dev.weft.simcore.pipeline.CoreSettings;
import dev.weft.simcore.pipeline.Placement;
import dev.weft.simcore.pipeline.RegisterClass;
import dev.weft.simcore.pipeline.RegisterSettings;
import dev.weft.simcore.pipeline.RenameSettings;
import dev.weft.simcore.pipeline.Resource;
import dev.weft.simcore.pipeline.Seams;
import dev.weft.simcore.pipeline.Uop;
import dev.weft.simcore.power.Design;
import dev.weft.simcore.power.Floorplan;
import dev.weft.simcore.power.Ram;
import dev.weft.simcore.power.RegisterFile;
import dev.weft.simcore.power.Structure;
import dev.weft.simcore.setting.Setting;
import dev.weft.simcore.setting.UnfitException;
import dev.weft.simcore.setting.Values;
import java.util.List;
import java.util.Map;

/** The catalogue's builds of {@link CachedFile}: the cache, and the large files that it rivals. */
public final class CachedFiles {
  private static final int LEAST_READ_PORTS = Uop.OPERANDS;
  private static final Setting SLOTS =
      Setting.count(
          "slots",
          64,
          1,
          4096,
          "registers",
          "Size of each physical file (NPR), in place of the machine's registers.");
  private static final Setting NUMBERS =
      Setting.count(
          "virtual", 512, 33, 8192, "numbers", "Virtual register numbers of each class (NVR).");
  private static final Setting EAGER =
      Setting.flag(
          "eagerEviction",
          false,
          "Whether reserving a slot at rename destroys its value, or only the write does.");
  private static final Setting WINDOW =
      Setting.flag(
          "limitsWindow",
          false,
          "Whether the ROB has as many entries as there are slots, as in the paper.");
  private static final Setting READ_PORTS =
      ports("readPorts", "Read ports of a physical file, at least 3");
  private static final Setting LOGICAL_READ_PORTS =
      ports("logicalReadPorts", "Read ports of a logical file, at least 3");
  private static final Setting LOGICAL_WRITE_PORTS =
      ports("logicalWritePorts", "Results that can commit to a logical file in a cycle");
  private static final Setting REGISTERS =
      Setting.count(
          "registers", 512, 33, 4096, "registers", "Size of each file, in place of the machine's.");
  private static final Setting BYPASSED =
      Setting.flag(
          "fullBypass",
          false,
          "Whether the further cycles only deepen the pipeline, or delay every result.");

  public static final Mechanism CACHE =
      mechanism(
          "regcache",
          "A small physical file holds results in flight, and keeps committed ones until they are overwritten. A miss reads the logical file a cycle later.",
          List.of(
              SLOTS, NUMBERS, EAGER, WINDOW, READ_PORTS, LOGICAL_READ_PORTS, LOGICAL_WRITE_PORTS),
          CachedFiles::installCache,
          CachedFiles::costCache);
  public static final Mechanism FAST =
      large(
          "rf-fast",
          0,
          "A large file that takes no longer than a small one: the ideal that a register cache aims at.");
  public static final Mechanism SLOW_1 =
      large("rf-slow1", 1, "A large file that takes one more cycle.");
  public static final Mechanism SLOW_2 =
      large("rf-slow2", 2, "A large file that takes two more cycles.");

  private CachedFiles() {}

  private static Setting ports(String key, String meaning) {
    return Setting.count(key, 0, 0, 96, "ports", meaning + "; 0 is no limit.");
  }

  private static Mechanism mechanism(
      String id,
      String summary,
      List<Setting> parameters,
      Mechanism.Installer installer,
      Mechanism.Cost cost) {
    String baseline = id.equals("rf-slow1") ? "rf-fast" : "rf-slow1";
    return new Mechanism(
        id,
        Slot.RENAMER,
        1,
        List.of("013"),
        summary,
        parameters,
        new Mechanism.Example("regcache-4wide", Map.of(), id, baseline),
        installer,
        cost);
  }

  private static Mechanism large(String id, int delay, String summary) {
    return mechanism(
        id,
        summary,
        delay == 0 ? List.of(REGISTERS) : List.of(REGISTERS, BYPASSED),
        (seams, parameters, capacity) -> {
          int registers = parameters.number(REGISTERS);
          int deeper = delay > 0 && parameters.flag(BYPASSED) ? delay : 0;
          CachedFile.Shape shape =
              new CachedFile.Shape(registers, registers, delay - deeper, false, 0, 0, 0);
          return install(seams, id, REGISTERS, shape)
              .withSetting(RegisterSettings.EACH.total(), registers)
              .withMore(CoreSettings.READ_STAGES, deeper);
        },
        (plan, parameters) -> {});
  }

  private static Seams installCache(Seams seams, Values parameters, Capacity capacity) {
    int slots = parameters.number(SLOTS);
    int numbers = parameters.number(NUMBERS);
    if (numbers < slots || numbers > Long.SIZE * slots) {
      throw new UnfitException(
          "regcache.virtual",
          "each of the %s slots has 1 to 64 numbers; use %s to %s."
              .formatted(slots, slots, Long.SIZE * slots));
    }
    for (Setting ports : List.of(READ_PORTS, LOGICAL_READ_PORTS)) {
      if (parameters.number(ports) > 0 && parameters.number(ports) < LEAST_READ_PORTS) {
        throw new UnfitException(
            "regcache." + ports.key(),
            "an instruction's operands are read together; use at least 3, or 0 for no limit.");
      }
    }
    CachedFile.Shape shape =
        new CachedFile.Shape(
            slots,
            numbers,
            0,
            parameters.flag(EAGER),
            parameters.number(READ_PORTS),
            parameters.number(LOGICAL_READ_PORTS),
            parameters.number(LOGICAL_WRITE_PORTS));
    Seams sized =
        install(seams, "regcache", NUMBERS, shape)
            .withSetting(RegisterSettings.EACH.rename(), slots);
    return parameters.flag(WINDOW) ? sized.withSetting(CoreSettings.ROB, slots) : sized;
  }

  private static Seams install(Seams seams, String id, Setting numbers, CachedFile.Shape shape) {
    Values settings = seams.capacity().settings();
    int own = seams.capacity().threads() * RegisterSettings.PER_THREAD;
    if (shape.numbers() <= own) {
      throw new UnfitException(
          id + "." + numbers.key(),
          "the threads' own registers take %s; use at least %s.".formatted(own, own + 1));
    }
    if (RenameSettings.readsAtDispatch(settings)) {
      throw new UnfitException(
          RenameSettings.READ.key(),
          id + " checks its tags as an instruction issues; use read-at-issue.");
    }
    if (RenameSettings.mapsAssociatively(settings)) {
      throw new UnfitException(
          RenameSettings.MAPPING.key(),
          id + " maps names to numbers that have no buffer to be searched; use map-table.");
    }
    return seams.withRenamer(Placement.OWN_FILE, core -> new CachedFile(core, shape));
  }

  /** The ROB keeps a copy of each result for commit. */
  private static void costCache(Floorplan plan, Values parameters) {
    Design design = plan.design();
    int slots = parameters.number(SLOTS);
    int checkBits = Ram.bitsFor((parameters.number(NUMBERS) + slots - 1) / slots) + 1;
    for (RegisterClass each : RegisterClass.BOTH) {
      RegisterFile file = new RegisterFile(design, each);
      Ram physical =
          design.ram(
              slots,
              Design.WORD_BITS + checkBits,
              orElse(parameters, READ_PORTS, file.readPorts()),
              file.writePorts());
      Ram logical =
          design.ram(
              design.threads() * RegisterSettings.PER_THREAD,
              Design.WORD_BITS,
              orElse(parameters, LOGICAL_READ_PORTS, file.readPorts()),
              orElse(parameters, LOGICAL_WRITE_PORTS, design.width()));
      Structure both =
          physical
              .used(file.counter("registerReads"), file.counter("registerWrites"))
              .plus(logical.used(file.counter("cacheMisses"), file.counter("commitCopies")));
      plan.put(file, both, physical.delay());
    }
    Ram copies =
        design.ram(
            design.capacity().total(Resource.ROB),
            Design.WORD_BITS,
            design.width(),
            design.width());
    plan.add(
        RenameBuffers.STRUCTURE,
        copies
            .cells()
            .spending(copies.write(), "registerWrites.int", "registerWrites.fp")
            .spending(copies.read(), "commitCopies.int", "commitCopies.fp"));
  }

  private static int orElse(Values parameters, Setting ports, int unlimited) {
    return parameters.number(ports) == 0 ? unlimited : parameters.number(ports);
  }
}
