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
        RegisterFile.BYPASS,
        ints.bypass(ints.units()).plus(fps.bypass(fps.units())));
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
}
