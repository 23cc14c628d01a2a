package dev.weft.simcore.mechanism.rename;

import dev.weft.simcore.mechanism.Mechanism;
import dev.weft.simcore.mechanism.Slot;
import dev.weft.simcore.pipeline.Placement;
import dev.weft.simcore.pipeline.RegisterClass;
import dev.weft.simcore.pipeline.RegisterSettings;
import dev.weft.simcore.pipeline.Resource;
import dev.weft.simcore.pipeline.Seams;
import dev.weft.simcore.power.Design;
import dev.weft.simcore.power.Floorplan;
import dev.weft.simcore.power.Ram;
import dev.weft.simcore.power.RegisterFile;
import dev.weft.simcore.power.RenameTables;
import dev.weft.simcore.setting.Setting;
import java.util.List;
import java.util.Map;

/** The catalogue's entries for {@link Laer}, and what their hardware costs. */
public final class LaerDesigns {
  private static final Setting SECOND_LEVEL =
      Setting.count(
          "secondLevel",
          64,
          0,
          8192,
          "registers",
          "Size of each class's second level (RF2). With 0, only late allocation is left.");
  private static final Setting WAITING_LIST =
      Setting.choice(
          "waitingList",
          List.of("stack", "most-readers"),
          "Which of the values that one squash has restored comes back to the first level next.");

  public static final Mechanism MECHANISM =
      new Mechanism(
          "laer",
          Slot.RENAMER,
          1,
          List.of("010"),
          "Takes a register at issue, and moves a superseded value that has been read to a second level. The machine's registers are the first level.",
          List.of(SECOND_LEVEL, WAITING_LIST),
          new Mechanism.Example(
              "laer-8wide", Map.of("registers.eachRename", 16), "laer", "merged-file"),
          (seams, parameters, capacity) ->
              install(
                  seams,
                  parameters.number(SECOND_LEVEL),
                  parameters.choice(WAITING_LIST).equals("most-readers")),
          (plan, parameters) -> cost(plan, parameters.number(SECOND_LEVEL)));
  public static final Mechanism BASE = preset("laer-base", 48, 64);
  public static final Mechanism MEDIUM = preset("laer-medium", 64, 80);
  public static final Mechanism MAX = preset("laer-max", 80, 80);

  private LaerDesigns() {}

  /** The bits of a row of the table from virtual to physical registers (section 4.2). */
  static int rowBits(int firstLevel, int secondLevel, int robEntries) {
    return Ram.bitsFor(Math.max(firstLevel, secondLevel)) + Ram.bitsFor(robEntries) + 3;
  }

  /** The bits that an issue-queue entry gains. */
  static int queueBits(int queueEntries, int virtualRegisters) {
    return Ram.bitsFor(queueEntries) + 2 * Ram.bitsFor(virtualRegisters);
  }

  private static Seams install(Seams seams, int secondLevel, boolean mostReadersFirst) {
    ValueRenamer.requireReadAtIssue(seams.capacity(), "laer");
    return seams.withRenamer(
        Placement.AT_ISSUE, core -> new Laer(core, secondLevel, mostReadersFirst));
  }

  private static Mechanism preset(String id, int firstLevel, int secondLevel) {
    int spare = firstLevel - RegisterSettings.PER_THREAD;
    return new Mechanism(
        id,
        Slot.RENAMER,
        1,
        List.of("010"),
        "LAER with levels of %s and %s registers, whatever the machine has; each further thread adds 32 to the first."
            .formatted(firstLevel, secondLevel),
        List.of(),
        new Mechanism.Example(
            "laer-8wide", Map.of("registers.eachRename", spare), id, "merged-file"),
        (seams, parameters, capacity) ->
            install(seams.withSetting(RegisterSettings.EACH.rename(), spare), secondLevel, false),
        (plan, parameters) -> cost(plan, secondLevel));
  }

  private static void cost(Floorplan plan, int secondLevel) {
    Design design = plan.design();
    int rob = design.capacity().total(Resource.ROB);
    int virtual = design.threads() * RegisterSettings.PER_THREAD + rob;
    for (RegisterClass each : RegisterClass.BOTH) {
      RegisterFile file = new RegisterFile(design, each);
      String down = file.counter("backups");
      String up = file.counter("reinstatements");
      int joining = secondLevel == 0 ? 0 : 1;
      Ram first =
          design.ram(
              file.entries(),
              Design.WORD_BITS,
              file.readPorts() + joining,
              file.writePorts() + joining);
      plan.put(
          file,
          file.copied(first, file.counter("registerReads"), file.counter("registerWrites"))
              .spending(first.read(), down)
              .spending(file.copies() * first.write(), up),
          first.delay());
      plan.add("secondLevel", design.ram(secondLevel, Design.WORD_BITS, 1, 1).used(up, down));
      String renamed = file.counter("renamed");
      plan.add(
          RenameTables.NAME,
          design
              .ram(rob, Ram.bitsFor(virtual), 1, 1)
              .used(renamed, renamed)
              .plus(
                  design
                      .ram(secondLevel, Ram.bitsFor(Math.max(1, secondLevel)), 1, 1)
                      .used(down, down)));
      plan.add("registerStatus", file.status(virtual, rowBits(file.entries(), secondLevel, rob)));
    }
    int queue = design.entries(Resource.ISSUE_QUEUE);
    Ram fields = design.ram(queue, queueBits(queue, virtual), design.width(), design.width());
    plan.add("iq", fields.used("issued", "dispatched"));
  }
}
