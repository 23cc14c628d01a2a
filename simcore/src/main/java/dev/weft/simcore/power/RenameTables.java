package dev.weft.simcore.power;

import dev.weft.simcore.pipeline.RegisterClass;
import dev.weft.simcore.pipeline.RegisterSettings;
import dev.weft.simcore.pipeline.RenameSettings;
import java.util.function.ToIntFunction;

/** The structures that give registers their names. */
public record RenameTables(Design design) {
  public static final String NAME = "rename";
  private static final int NAME_BITS = Ram.bitsFor(RegisterSettings.PER_THREAD);
  private static final int VALID_AND_LATEST = 2;

  /** The maps, if an associative one has so many entries for a class. */
  public Structure maps(ToIntFunction<RegisterClass> buffers) {
    return RenameSettings.mapsAssociatively(design.capacity().settings())
        ? associative(buffers)
        : tables();
  }

  public Structure freeLists() {
    return freeList(RegisterClass.INT).plus(freeList(RegisterClass.FP));
  }

  /** One thread's table. */
  public Ram table() {
    int width = design.width();
    return design.ram(2 * RegisterSettings.PER_THREAD, design.tagBits(), 3 * width, width);
  }

  Structure conventional() {
    return maps(design.capacity()::registers).plus(freeLists());
  }

  /** An instruction looks up two sources and its destination's old register. */
  private Structure tables() {
    Ram map = table();
    return map.cells()
        .spending(2 * map.read(), "dispatched")
        .spending(map.read() + map.write(), "renamed.int", "renamed.fp")
        .spending(map.write(), "squashed")
        .times(design.threads());
  }

  private Structure associative(ToIntFunction<RegisterClass> buffers) {
    int bits = NAME_BITS + Ram.bitsFor(design.threads()) + VALID_AND_LATEST;
    Structure maps = Structure.NONE;
    for (RegisterClass file : RegisterClass.BOTH) {
      Ram names = design.ram(buffers.applyAsInt(file), bits, 0, 4 * design.width());
      maps =
          maps.plus(
              names
                  .cells()
                  .spending(names.search(), "mapSearches." + file.key())
                  .spending(names.write(), "renamed." + file.key()));
    }
    return maps;
  }

  /** A queue is used in order, so interleaving gives it its width without more ports. */
  private Structure freeList(RegisterClass file) {
    String taken = "renamed." + file.key();
    return design.ram(design.entries(file.resource()), design.tagBits(), 1, 1).used(taken, taken);
  }
}
