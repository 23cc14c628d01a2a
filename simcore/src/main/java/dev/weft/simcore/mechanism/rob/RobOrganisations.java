package dev.weft.simcore.mechanism.rob;

import dev.weft.simcore.mechanism.Mechanism;
import dev.weft.simcore.mechanism.Slot;
import dev.weft.simcore.pipeline.CoreSettings;
import dev.weft.simcore.setting.Setting;
import dev.weft.simcore.setting.Values;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The reorder buffers of Kucuk's dissertation on the low-power datapath, chapter 6. Each reads
 * operands at dispatch, and brings ROB renaming unless the core has rename buffers.
 */
public final class RobOrganisations {
  private static final List<Setting> SIZES =
      List.of(
          size("aluEntries", 12, "each integer ALU"),
          size("multiplyEntries", 6, "each integer multiplier"),
          size("fpAddEntries", 4, "each floating-point adder"),
          size("fpMultiplyEntries", 6, "each floating-point multiplier"),
          size("loadEntries", 20, "the loads"));
  private static final Setting UNIT_LATCHES =
      Setting.count("latches", 2, 1, 64, "latches", "Latches of each unit.");
  private static final Latches.Shape EIGHT_LATCHES =
      new Latches.Shape(Latches.Policy.FIFO, 8, 2, 0, false, false, false);

  public static final Mechanism ONE_CYCLE =
      central(
          "rob-base-1",
          0,
          RobDesign.PORTED,
          "The baseline: a fully ported ROB that dispatch reads in one cycle, and a forwarding bus for each slot of the width.");
  public static final Mechanism TWO_CYCLES =
      central(
          "rob-base-2",
          1,
          RobDesign.PORTED,
          "The same with a ROB that takes two cycles, and so a stage more before dispatch.");
  public static final Mechanism PARTIAL_BYPASS =
      central(
          "rob-base-partial-bypass",
          1,
          new RobDesign(true, 1, null, null),
          "A two-cycle ROB with only its last level of bypass, so that every result is a cycle late.");
  public static final Mechanism NO_READ_PORTS =
      central(
          "rob-no-read-ports",
          0,
          RobDesign.UNPORTED,
          "A ROB that dispatch cannot read. A consumer that has missed its producer's result waits for that to be forwarded again at commit.");
  public static final Mechanism DISTRIBUTED =
      mechanism(
          "rob-distributed",
          SIZES,
          0,
          parameters -> distributed(parameters, false),
          "Results wait in a small FIFO at each unit, with one port for sources and one for commit. Instructions are bound to units at dispatch.");
  public static final Mechanism DISTRIBUTED_WITH_LATCHES =
      mechanism(
          "rob-distributed-rl",
          SIZES,
          0,
          parameters -> distributed(parameters, false).withLatches(EIGHT_LATCHES),
          "The distributed ROB without source ports, and eight central FIFO latches with two. Adding a latch mechanism replaces those.");
  public static final Mechanism DISTRIBUTED_IN_ORDER =
      mechanism(
          "rob-distributed-inorder-fu",
          SIZES,
          0,
          parameters -> distributed(parameters, true),
          "The distributed ROB with each unit taking its instructions in program order, so that its FIFO can be a shift register.");
  public static final Mechanism DISTRIBUTED_LATCHES =
      mechanism(
          "rl-distributed",
          Stream.concat(SIZES.stream(), Stream.of(UNIT_LATCHES)).toList(),
          0,
          parameters ->
              distributed(parameters, false)
                  .withLatches(
                      new Latches.Shape(
                          Latches.Policy.FIFO,
                          parameters.number(UNIT_LATCHES),
                          0,
                          0,
                          false,
                          false,
                          true)),
          "The distributed ROB without source ports, and a few FIFO latches at each unit.");

  private RobOrganisations() {}

  private static Setting size(String key, int entries, String user) {
    return Setting.count(
        key,
        entries,
        1,
        4096,
        "entries",
        "Size of the component of " + user + ", which the threads divide equally.");
  }

  private static RobDesign distributed(Values parameters, boolean inOrder) {
    return new RobDesign(
        true,
        0,
        new Components.Sizes(SIZES.stream().map(parameters::number).toList(), inOrder),
        null);
  }

  private static Mechanism central(String id, int stages, RobDesign design, String summary) {
    return mechanism(id, List.of(), stages, parameters -> design, summary);
  }

  private static Mechanism mechanism(
      String id,
      List<Setting> settings,
      int stages,
      Function<Values, RobDesign> design,
      String summary) {
    return new Mechanism(
        id,
        Slot.ROB_PORTS,
        1,
        List.of("005"),
        summary,
        settings,
        new Mechanism.Example(
            "rob-4wide", Map.of(), id, id.equals("rob-base-1") ? "rob-base-2" : "rob-base-1"),
        (seams, parameters, capacity) ->
            design.apply(parameters).install(seams, id).withMore(CoreSettings.DEPTH, stages),
        (plan, parameters) -> RobDesign.cost(plan));
  }
}
