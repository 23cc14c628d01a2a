package dev.weft.simcore.mechanism.rob;

import dev.weft.simcore.mechanism.Mechanism;
import dev.weft.simcore.mechanism.Slot;
import dev.weft.simcore.pipeline.Seams;
import dev.weft.simcore.setting.Setting;
import dev.weft.simcore.setting.UnfitException;
import java.util.List;
import java.util.Map;

/**
 * Latches that stand in for a ROB's source ports, which they remove (Kucuk's dissertation, section
 * 6.1; Kucuk, Ponomarev, Ergin and Ghose, "Reducing Reorder Buffer Complexity Through Selective
 * Operand Caching").
 */
public final class RetentionLatches {
  private static final Setting LATCHES =
      Setting.count("latches", 8, 1, 256, "latches", "Results kept.");
  private static final Setting WRITE_PORTS =
      Setting.count(
          "writePorts",
          0,
          0,
          64,
          "ports",
          "Results taken in a cycle, the oldest first; 0 is no limit.");
  private static final Setting FLUSH =
      Setting.choice(
          "flush",
          List.of("rl-flush-selective", "rl-flush-all"),
          "Whether a squash drops only the squashed results, or all of its thread's.");

  public static final Mechanism FIFO =
      mechanism(
          "rl-fifo",
          Latches.Policy.FIFO,
          false,
          "The latest results stay in a shift register that dispatch searches, in place of the ROB's source ports.");
  public static final Mechanism LRU =
      mechanism(
          "rl-lru",
          Latches.Policy.LRU,
          false,
          "Retention latches in which a result replaces a committed one, or else the least recently used.");
  public static final Mechanism RANDOM =
      mechanism(
          "rl-random",
          Latches.Policy.RANDOM,
          false,
          "Retention latches in which a result replaces any one, at random.");
  public static final Mechanism SELECTIVE =
      mechanism(
          "rl-selective-caching",
          Latches.Policy.FIFO,
          true,
          "FIFO latches that leave out a result whose register has been renamed again, since all its consumers are waiting already.");

  private RetentionLatches() {}

  private static Mechanism mechanism(
      String id, Latches.Policy policy, boolean selective, String summary) {
    Setting readPorts =
        Setting.count(
            "readPorts",
            selective ? 0 : 2,
            0,
            96,
            "ports",
            "Searches in a cycle, in program order; any more miss. 0 is no limit.");
    return new Mechanism(
        id,
        Slot.RETENTION,
        1,
        selective ? List.of("006", "005") : List.of("005", "006"),
        summary,
        List.of(LATCHES, readPorts, WRITE_PORTS, FLUSH),
        new Mechanism.Example("rob-4wide", Map.of(), id, "rob-no-read-ports"),
        (seams, parameters, capacity) ->
            install(
                seams,
                id,
                new Latches.Shape(
                    policy,
                    parameters.number(LATCHES),
                    parameters.number(readPorts),
                    parameters.number(WRITE_PORTS),
                    selective,
                    parameters.choice(FLUSH).equals("rl-flush-all"),
                    false)),
        (plan, parameters) -> RobDesign.cost(plan));
  }

  private static Seams install(Seams seams, String id, Latches.Shape shape) {
    RobDesign rob = RobDesign.in(seams).orElse(RobDesign.UNPORTED);
    if (rob.sourcePorts() && rob.components() == null) {
      throw new UnfitException(
          id,
          "this policy's ROB is a baseline with all its source ports, so no latch would ever be read; keep one of the two.");
    }
    return rob.withLatches(shape).install(seams, id);
  }
}
