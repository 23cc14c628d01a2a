package dev.weft.simcore.mechanism.window;

import dev.weft.simcore.pipeline.CoreAccess;
import dev.weft.simcore.pipeline.Placement;
import dev.weft.simcore.pipeline.RegisterClass;
import dev.weft.simcore.pipeline.RegisterFiles;
import dev.weft.simcore.pipeline.RenameSettings;
import dev.weft.simcore.pipeline.Renamer;
import dev.weft.simcore.pipeline.Seams;
import dev.weft.simcore.power.Design;
import dev.weft.simcore.power.Floorplan;
import dev.weft.simcore.power.Ram;
import dev.weft.simcore.power.RegisterFile;
import dev.weft.simcore.power.Structure;
import dev.weft.simcore.setting.Setting;
import dev.weft.simcore.setting.UnfitException;
import java.util.function.Function;

/** What the catalogue's windowed renamers have in common. */
final class WindowedCores {
  private WindowedCores() {}

  /** Installs one, with windows of a set of registers that may be empty. */
  static Seams install(
      Seams seams,
      String id,
      long windowed,
      RegisterFiles files,
      Function<CoreAccess, Renamer> maker) {
    if (RenameSettings.mapsAssociatively(seams.capacity().settings())) {
      throw new UnfitException(
          RenameSettings.MAPPING.key(), id + " has a rename table of its own; use map-table.");
    }
    return seams.withRenamer(Placement.EVICTION, maker).withFiles(files).withWindows(windowed);
  }

  /** One file for both classes, with the integer file's ports. */
  static void costOneFile(Floorplan plan, int registers) {
    Design design = plan.design();
    RegisterFile ints = new RegisterFile(design, RegisterClass.INT);
    RegisterFile fps = new RegisterFile(design, RegisterClass.FP);
    Ram array = design.ram(registers, Design.WORD_BITS, ints.readPorts(), ints.writePorts());
    plan.put(ints, withTransfers(ints, array), array.delay());
    plan.put(fps, ints.copied(array, fps.reads(), fps.counter("registerWrites")), array.delay());
  }

  /** A spill reads the array, and a fill writes it. */
  static Structure withTransfers(RegisterFile file, Ram array) {
    return file.copied(array, file.reads(), file.counter("registerWrites"))
        .plus(file.copied(array, "spills", "fills").times(0));
  }

  static Setting registers(int least) {
    return Setting.count(
        "registers",
        256,
        least,
        8192,
        "registers",
        "Physical registers for all threads and both classes, in place of the machine's.");
  }
}
