package dev.weft.simcore.mechanism.file;

import dev.weft.simcore.mechanism.Mechanism;
import dev.weft.simcore.mechanism.Slot;
import dev.weft.simcore.pipeline.CoreSettings;
import dev.weft.simcore.pipeline.RegisterClass;
import dev.weft.simcore.pipeline.RenameSettings;
import dev.weft.simcore.pipeline.Resource;
import dev.weft.simcore.pipeline.Seams;
import dev.weft.simcore.power.BankedArray;
import dev.weft.simcore.power.Design;
import dev.weft.simcore.power.Floorplan;
import dev.weft.simcore.power.Ram;
import dev.weft.simcore.power.RegisterFile;
import dev.weft.simcore.power.Structure;
import dev.weft.simcore.setting.Setting;
import dev.weft.simcore.setting.Values;
import java.util.List;
import java.util.Map;

/**
 * The files without a cache in Yamada's "Register Files of Superscalar Processors for Area and
 * Energy Efficiency": his replicated baseline, one array of few ports, and single-ported banks.
 */
public final class Multibank {
  /** How long MStage takes to stop the back end (section 7.1). */
  static final int SKEWED_FREEZE_DELAY = 3;

  private static final Setting BANKS = banks(18);
  private static final Setting PORTS =
      Setting.count(
          "ports", 7, 1, 128, "ports", "Ports of each file, any of which reads or writes.");

  public static final Mechanism REPLICATED =
      mechanism(
          "replicated",
          "Two copies of each file with half the read ports each. It never stalls, and is the baseline of the other files of its paper.",
          List.of(readStages(3)),
          (seams, parameters, capacity) ->
              staged(seams, "replicated", parameters).withSetting(RenameSettings.COPIES, 2),
          (plan, parameters) -> {});
  public static final Mechanism REDUCED_PORT =
      mechanism(
          "reduced-port",
          "One array with few ports. The back end stalls when a cycle's reads and writes are more.",
          List.of(PORTS, aggregation(true), bypassDepth(), readStages(3)),
          (seams, parameters, capacity) ->
              install(seams, "reduced-port", parameters, 1, parameters.number(PORTS), 0),
          Multibank::costOneArray);
  public static final Mechanism PLAIN =
      mechanism(
          "multibank-plain",
          "Banks with a single port. The back end stalls when two accesses want one bank.",
          List.of(BANKS, aggregation(false), bypassDepth(), readStages(2)),
          (seams, parameters, capacity) ->
              install(seams, "multibank-plain", parameters, parameters.number(BANKS), 1, 0),
          (plan, parameters) -> {
            cost(plan, parameters.number(BANKS), false);
            addControl(plan, parameters, 0);
          });
  public static final Mechanism SKEWED =
      mechanism(
          "mstage",
          "Single-ported banks with two read stages, so that an access that loses has a second chance. The back end stalls at three for one bank.",
          List.of(BANKS, aggregation(true), bypassDepth(), readStages(3)),
          (seams, parameters, capacity) ->
              install(seams, "mstage", parameters, parameters.number(BANKS), 1, 1),
          (plan, parameters) -> {
            cost(plan, parameters.number(BANKS), false);
            addControl(plan, parameters, 1);
          });

  private Multibank() {}

  static Setting banks(int usual) {
    return Setting.count(
        "banks",
        usual,
        1,
        Long.SIZE,
        "banks",
        "Banks of each file, to which its registers are dealt in turn.");
  }

  static Setting readStages(int usual) {
    return Setting.count(
        "readStages", usual, 0, 16, "cycles", "Register-read stages, in place of the machine's.");
  }

  /** Checks that the organisation fits, and gives the core its read stages. */
  static Seams staged(Seams seams, String id, Values parameters) {
    Organisation.require(seams, id, Organisation.Needs.ONE_FILE);
    return seams.withSetting(CoreSettings.READ_STAGES, parameters.number(readStages(0)));
  }

  static Mechanism mechanism(
      String id,
      String summary,
      List<Setting> parameters,
      Mechanism.Installer installer,
      Mechanism.Cost cost) {
    String baseline = id.equals("replicated") ? "icount" : "replicated";
    return new Mechanism(
        id,
        Slot.REGISTER_FILE,
        1,
        List.of("015"),
        summary,
        parameters,
        new Mechanism.Example("multibank-8wide", Map.of(), id, baseline),
        installer,
        cost);
  }

  /** Arbiters hear the ports' requests or, if they are part of select, every queue entry's. */
  static void cost(Floorplan plan, int banks, boolean inSelect) {
    for (RegisterClass each : RegisterClass.BOTH) {
      RegisterFile file = plan.file(each);
      BankedArray array = BankedArray.singlePorted(file, banks);
      String reads = file.counter("bankReads");
      String writes = file.counter("bankWrites");
      int requesters =
          inSelect
              ? 2 * plan.design().entries(Resource.ISSUE_QUEUE)
              : file.readPorts() + file.writePorts();
      plan.put(
          file,
          array.used(reads, writes).plus(array.arbiters(requesters, reads, writes)),
          array.delay());
    }
  }

  private static Setting aggregation(boolean usual) {
    return Setting.flag(
        "aggregation", usual, "Whether one cycle's accesses to one register share a port.");
  }

  private static Setting bypassDepth() {
    return Setting.count(
        "bypassDepth",
        StallingFile.USUAL_BYPASS,
        0,
        8,
        "cycles",
        "An operand produced less than this long before its consumer issues asks for no port.");
  }

  private static Seams install(
      Seams seams, String id, Values parameters, int banks, int ports, int waitingPlaces) {
    Banks.Shape shape =
        new Banks.Shape(banks, ports, waitingPlaces, parameters.flag(aggregation(true)));
    StallingFile.Timing timing =
        new StallingFile.Timing(
            parameters.number(bypassDepth()), waitingPlaces > 0 ? SKEWED_FREEZE_DELAY : 1, false);
    return staged(seams, id, parameters)
        .withOperandPath(
            (core, registers) ->
                new StallingFile(
                    core,
                    registers,
                    timing,
                    file -> new Banks(core.statistics(), file, core.files().places(), shape)));
  }

  /** To the switches, the array's ports are what banks would be. */
  private static void costOneArray(Floorplan plan, Values parameters) {
    int ports = parameters.number(PORTS);
    for (RegisterClass each : RegisterClass.BOTH) {
      RegisterFile file = plan.file(each);
      BankedArray array =
          new BankedArray(file, 1, BankedArray.bank(file, 1, 0, ports), ports, ports);
      String reads = file.counter("bankReads");
      String writes = file.counter("bankWrites");
      Structure arbiters =
          array.arbiters(ports * (file.readPorts() + file.writePorts()), reads, writes);
      plan.put(file, array.used(reads, writes).plus(arbiters), array.delay());
    }
    addControl(plan, parameters, 0);
  }

  /**
   * Aggregation compares each request with the others, and a second chance latches every access.
   */
  private static void addControl(Floorplan plan, Values parameters, int waitingPlaces) {
    Design design = plan.design();
    for (RegisterClass each : RegisterClass.BOTH) {
      RegisterFile file = plan.file(each);
      int requesters = file.readPorts() + file.writePorts();
      int tagBits = Ram.bitsFor(file.entries());
      String[] accesses = {
        file.counter("bankReads"), file.counter("bankWrites"), file.counter("aggregatedReads")
      };
      plan.add(
          file, design.latches(requesters, waitingPlaces, Design.WORD_BITS + tagBits, accesses));
      if (parameters.flag(aggregation(true))) {
        Ram requests = design.ram(requesters / 2.0, tagBits, 0, requesters);
        plan.add(file, requests.cells().spending(requests.search(), accesses));
      }
    }
  }
}
