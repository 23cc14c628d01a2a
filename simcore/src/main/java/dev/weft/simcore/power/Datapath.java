package dev.weft.simcore.power;

import dev.weft.simcore.pipeline.RegisterClass;
import java.util.Map;

/** The register files, the functional units and the wires between them. */
record Datapath(Design design) {
  Map<String, Structure> structures() {
    RegisterFile ints = new RegisterFile(design, RegisterClass.INT);
    RegisterFile fps = new RegisterFile(design, RegisterClass.FP);
    return Map.of(
        ints.name(),
        ints.conventional(),
        fps.name(),
        fps.conventional(),
        "intUnits",
        integerUnits(),
        "fpUnits",
        floatingPointUnits(),
        "bypass",
        bypass(ints).plus(bypass(fps)));
  }

  private Structure integerUnits() {
    return units("alu", "alu", "control")
        .plus(units("multiply", "multiply", "divide"))
        .plus(units("memory"))
        .spending(design.coefficient("energy.address"), "issued.load", "issued.store");
  }

  private Structure floatingPointUnits() {
    return units("fpAdd", "fpAdd", "fpMove")
        .plus(units("fpMultiply", "fpMultiply", "fpFused", "fpDivide", "fpSqrt"));
  }

  private Structure units(String kind, String... operations) {
    Structure units =
        design.logic(design.coefficient("area." + kind)).times(design.number("units." + kind));
    for (String operation : operations) {
      units = units.spending(design.coefficient("energy." + operation), "issued." + operation);
    }
    return units;
  }

  /** A result drives a bus past every unit, and is latched until the file can supply it. */
  private Structure bypass(RegisterFile file) {
    String results = file.counter("registerWrites");
    int lanes = file.lanes();
    int stages = 1 + design.number("registers.readStages");
    double busTracks = Design.WORD_BITS * file.units() * design.coefficient("bypass.length");
    double pitch = design.coefficient("wire.pitch");
    return design
        .logic(lanes * busTracks * pitch * pitch)
        .spending(busTracks * design.coefficient("wire.energy"), results)
        .plus(design.latches(lanes, stages, Design.WORD_BITS, results));
  }
}
