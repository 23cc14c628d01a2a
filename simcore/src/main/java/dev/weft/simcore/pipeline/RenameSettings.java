package dev.weft.simcore.pipeline;

import dev.weft.simcore.setting.Problem;
import dev.weft.simcore.setting.Setting;
import dev.weft.simcore.setting.Values;
import java.util.List;
import java.util.Optional;

/** The settings of renaming and of the register files' ports, after Sima's design space. */
public final class RenameSettings {
  public static final Setting STORAGE =
      Setting.choice(
          "rename.storage",
          List.of(
              "merged-file",
              "rename-register-file",
              "rob-renaming",
              "dris-renaming",
              "shelving-buffer-renaming"),
          "The renamer of a policy that names none.");
  public static final Setting MAPPING =
      Setting.choice(
          "rename.mapping",
          List.of("map-table", "associative-map"),
          "Whether a source is looked up in a table or searched for among the buffers. It changes energy and area, and no cycle.");
  public static final Setting FREE_LIST =
      Setting.choice(
          "rename.freeList",
          List.of("fifo", "lifo", "random"),
          "Which free register is taken next. It matters only where registers are in banks or caches.");
  public static final Setting RATE =
      Setting.count(
          "rename.rate",
          0,
          0,
          32,
          "instructions",
          "Instructions renamed in a cycle; 0 is `width`.");
  public static final Setting BRANCHES =
      Setting.count(
          "rename.branches",
          0,
          0,
          4096,
          "branches",
          "Unresolved branches and indirect jumps for which a thread has a copy of its map; 0 is any number.");
  public static final Setting READ =
      Setting.choice(
          "registers.read",
          List.of("read-at-issue", "read-at-dispatch"),
          "Whether operands are read as an instruction issues, or as it enters the issue queue, which then holds them.");
  public static final Setting READ_PORTS =
      Setting.count(
          "registers.readPorts",
          0,
          0,
          96,
          "ports",
          "Operands that each copy of a register file supplies in a cycle, at least 3; 0 is as many as are asked for.");
  public static final Setting WRITE_PORTS =
      Setting.count(
          "registers.writePorts",
          0,
          0,
          32,
          "ports",
          "Results that each register file takes in a cycle; 0 is as many as come.");
  public static final Setting COPIES =
      Setting.count(
          "registers.copies",
          1,
          1,
          8,
          "copies",
          "Copies of each register file. An instruction reads from one, and a result goes to all.");

  public static final List<Setting> ALL =
      List.of(STORAGE, MAPPING, FREE_LIST, RATE, BRANCHES, READ, READ_PORTS, WRITE_PORTS, COPIES);

  private RenameSettings() {}

  public static boolean readsAtDispatch(Values values) {
    return values.choice(READ).equals("read-at-dispatch");
  }

  public static boolean mapsAssociatively(Values values) {
    return values.choice(MAPPING).equals("associative-map");
  }

  /** The fault, if an instruction could need more read ports than there are. */
  public static Optional<Problem> problem(Values values) {
    int ports = values.number(READ_PORTS);
    return ports == 0 || ports >= Uop.OPERANDS
        ? Optional.empty()
        : Optional.of(
            new Problem(
                READ_PORTS.key(),
                "a fused multiply-add reads three registers at once; use at least 3, or 0 for no limit."));
  }
}
