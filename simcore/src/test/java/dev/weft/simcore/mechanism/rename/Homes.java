package dev.weft.simcore.mechanism.rename;

import dev.weft.simcore.pipeline.ByHand;
import dev.weft.simcore.testing.Bench;

/** Looks into a renamer for the physical registers that values are in. */
final class Homes {
  private Homes() {}

  static ByHand under(String policy, int renameRegisters, String... parameters) {
    return new ByHand(
        Bench.of("registers.eachRename=" + renameRegisters).under(policy, parameters));
  }

  /** The register of an instruction's result, or null. */
  static Register ofResult(ByHand core, int index) {
    return table(core).of(core.uop(index).destination()).register;
  }

  static Register ofSource(ByHand core, int index, int operand) {
    return table(core).of(core.uop(index).source(operand)).register;
  }

  static Register ofCommitted(ByHand core, int name) {
    return table(core).committed(0, name).register;
  }

  static Register ofNewest(ByHand core, int name) {
    return table(core).peek(0, name).register;
  }

  static boolean isFree(Register register) {
    return register.owner == Register.FREE;
  }

  static ValueTable<?> table(ByHand core) {
    return ((ValueRenamer<?>) core.renamer()).values;
  }
}
