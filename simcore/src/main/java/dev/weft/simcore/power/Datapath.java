package dev.weft.simcore.power;

import dev.weft.simcore.pipeline.Resource;
import java.util.Arrays;
import java.util.Map;

/** The register files, the functional units and the wires between them. */
record Datapath(Design design) {
  Map<String, Structure> structures() {
    int intUnits = count("alu", "multiply", "memory");
    int fpUnits = count("fpAdd", "fpMultiply", "memory");
    return Map.of(
        "intRegisters", registerFile(Resource.INT_REGISTERS, "int", intUnits),
        "fpRegisters", registerFile(Resource.FP_REGISTERS, "fp", fpUnits),
        "intUnits", integerUnits(),
        "fpUnits", floatingPointUnits(),
        "bypass", bypass("int", intUnits).plus(bypass("fp", fpUnits)));
  }

  /** Two read ports and a write port for each instruction that can use it in a cycle. */
  private Structure registerFile(Resource file, String key, int units) {
    int lanes = lanes(units);
    return design
        .ram(design.registers(file), Design.WORD_BITS, 2 * lanes, lanes)
        .used("registerReads." + key, "registerWrites." + key);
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
    Structure units = design.logic(design.coefficient("area." + kind)).times(count(kind));
    for (String operation : operations) {
      units = units.spending(design.coefficient("energy." + operation), "issued." + operation);
    }
    return units;
  }

  /** A result drives a bus past every unit, and is latched until the file can supply it. */
  private Structure bypass(String key, int units) {
    String results = "registerWrites." + key;
    int lanes = lanes(units);
    int stages = 1 + design.number("registers.readStages");
    double busTracks = Design.WORD_BITS * units * design.coefficient("bypass.length");
    double pitch = design.coefficient("wire.pitch");
    return design
        .logic(lanes * busTracks * pitch * pitch)
        .spending(busTracks * design.coefficient("wire.energy"), results)
        .plus(design.latches(lanes, stages, Design.WORD_BITS, results));
  }

  private int lanes(int units) {
    return Math.min(design.width(), units);
  }

  private int count(String... kinds) {
    return Arrays.stream(kinds).mapToInt(kind -> design.number("units." + kind)).sum();
  }
}
