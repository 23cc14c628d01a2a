package dev.weft.simcore.mechanism.file;

import dev.weft.simcore.isa.Registers;
import dev.weft.simcore.pipeline.CoreAccess;
import dev.weft.simcore.pipeline.RegisterAccess;
import dev.weft.simcore.pipeline.RegisterClass;
import dev.weft.simcore.pipeline.Tag;
import dev.weft.simcore.pipeline.Uop;
import java.util.Arrays;

/** Finds the {@link RingRegister} of a value. */
final class RingRegisters {
  /** Stands for x0 and for no operand. It needs no port, and is never waited for. */
  final RingRegister nowhere = new RingRegister();

  private final RegisterAccess renamer;

  /** Each file's, after one for a value without a register. */
  private final RingRegister[] sources;

  /** The same, but that what is noted for an instruction without a result is never read. */
  private final RingRegister[] results;

  private final int perFile;

  RingRegisters(CoreAccess core, RegisterAccess renamer, RingDesign design) {
    this.renamer = renamer;
    perFile = 1 + core.capacity().registers(RegisterClass.INT);
    sources = new RingRegister[perFile + 1 + core.capacity().registers(RegisterClass.FP)];
    Arrays.setAll(
        sources,
        place ->
            place == 0
                ? nowhere
                : place < perFile
                    ? new RingRegister(place - 1, design.columns(), design.wires())
                    : new RingRegister());
    results = sources.clone();
    results[0] = new RingRegister();
  }

  /** That of a source of an instruction that is about to be renamed. */
  RingRegister lookUp(int thread, int name) {
    return sources[placeOf(name, renamer.lookUp(thread, name))];
  }

  RingRegister resultOf(Uop uop) {
    return results[placeOf(uop.instruction().rd(), uop.destination())];
  }

  private int placeOf(int name, Tag value) {
    return (name < Registers.FIRST_FLOAT ? 1 : perFile + 1) + renamer.registerOf(value);
  }
}
