package dev.weft.simcore.mechanism.window;

import static dev.weft.simcore.mechanism.window.RotatingWindows.STATIC;
import static dev.weft.simcore.mechanism.window.RotatingWindows.WINDOW;

import dev.weft.simcore.frame.Frame;
import dev.weft.simcore.mechanism.Mechanism;
import dev.weft.simcore.mechanism.Slot;
import dev.weft.simcore.pipeline.RegisterClass;
import dev.weft.simcore.pipeline.RegisterFiles;
import dev.weft.simcore.pipeline.RegisterSettings;
import dev.weft.simcore.pipeline.Seams;
import dev.weft.simcore.pipeline.Uop;
import dev.weft.simcore.power.Design;
import dev.weft.simcore.power.Floorplan;
import dev.weft.simcore.power.Ram;
import dev.weft.simcore.power.RegisterFile;
import dev.weft.simcore.power.RenameTables;
import dev.weft.simcore.setting.Setting;
import dev.weft.simcore.setting.UnfitException;
import dev.weft.simcore.setting.Values;
import java.util.List;
import java.util.Map;

/** The catalogue's builds of {@link RotatingWindows}. Their registers are the machine's. */
public final class RotatingDesigns {
  private static final Setting ENTRIES =
      Setting.count(
          "mapEntries",
          96,
          2 * WINDOW,
          1024,
          "entries",
          "Size of the circular part of each thread's map.");
  private static final Setting CONTEXT_RELEASE =
      Setting.flag(
          "contextRelease",
          false,
          "Whether a window's registers are freed when its closing commits.");
  private static final Setting ANY_SPILLING = spilling(List.of("never", "on-demand", "blind"));
  private static final Setting SPILLING = spilling(List.of("on-demand", "blind"));

  public static final Mechanism BASELINE =
      mechanism(
          "window-baseline",
          List.of(ENTRIES, CONTEXT_RELEASE, ANY_SPILLING),
          false,
          "Windows of the registers that each function saves, in a circular map whose every entry holds a physical register.");
  public static final Mechanism EARLY_RELEASE =
      mechanism(
          "window-early-release",
          List.of(ENTRIES, SPILLING),
          false,
          "The same, freeing a closed window's registers, and spilling older windows' when none is free.");
  public static final Mechanism DELAYED =
      mechanism(
          "window-delayed-spill-fill",
          List.of(ENTRIES, SPILLING),
          true,
          "Early release in which a spill waits until its entry is written again, and a fill until its register is read.");

  private RotatingDesigns() {}

  private static Setting spilling(List<String> choices) {
    return Setting.choice(
        "releaseSpill",
        choices,
        "When the registers of windows older than any in flight are spilled and freed: when renaming needs one, or as soon as it can be.");
  }

  private static Mechanism mechanism(
      String id, List<Setting> settings, boolean delays, String summary) {
    return new Mechanism(
        id,
        Slot.RENAMER,
        2,
        List.of("011"),
        summary,
        settings,
        new Mechanism.Example(
            "window-6wide",
            Map.of("registers.intRename", 400),
            id,
            id.equals("window-baseline") ? "icount" : "window-baseline"),
        (seams, parameters, capacity) -> install(seams, id, shape(parameters, delays)),
        RotatingDesigns::cost);
  }

  private static RotatingWindows.Shape shape(Values parameters, boolean delays) {
    return new RotatingWindows.Shape(
        parameters.number(ENTRIES),
        !parameters.has(CONTEXT_RELEASE) || parameters.flag(CONTEXT_RELEASE),
        RotatingWindows.Spilling.values()[
            ANY_SPILLING.choices().indexOf(parameters.choice(SPILLING))],
        delays);
  }

  /**
   * With both releases a thread needs room for one window, and one of them for its caller's too.
   */
  private static Seams install(Seams seams, String id, RotatingWindows.Shape shape) {
    int threads = seams.capacity().threads();
    boolean frees = shape.releasesContexts() && shape.spilling() != RotatingWindows.Spilling.NEVER;
    int least =
        frees
            ? threads * (STATIC + WINDOW) + WINDOW + Uop.OPERANDS
            : threads * (STATIC + shape.entries()) + 1;
    int registers = seams.capacity().registers(RegisterClass.INT);
    if (registers < least) {
      throw new UnfitException(
          "registers.int",
          "the windows of %s can take %s integer registers with %s thread(s); use at least %s."
              .formatted(id, least - 1, threads, least));
    }
    // No register is spent on x0.
    return WindowedCores.install(
            seams,
            id,
            Frame.INTEGER_WINDOW,
            new RegisterFiles(registers - threads, seams.files().fps()),
            core -> new RotatingWindows(core, shape))
        .withSetting(RegisterSettings.INT.rename(), registers - threads * STATIC);
  }

  private static void cost(Floorplan plan, Values parameters) {
    Design design = plan.design();
    RegisterFile file = new RegisterFile(design, RegisterClass.INT);
    Ram array =
        design.ram(
            RotatingWindows.registers(design.capacity()),
            Design.WORD_BITS,
            file.readPorts(),
            file.writePorts());
    plan.put(file, WindowedCores.withTransfers(file, array), array.delay());
    Ram table = new RenameTables(design).table();
    Ram circular =
        design.ram(
            parameters.number(ENTRIES) - WINDOW,
            table.bits(),
            table.readPorts(),
            table.writePorts());
    plan.add(RenameTables.NAME, circular.cells().times(design.threads()));
  }
}
