package dev.weft.simcore.pipeline;

import dev.weft.simcore.isa.Registers;
import java.util.List;

/** The two kinds of register, each with a file of its own. */
public enum RegisterClass {
  INT("int", Resource.INT_REGISTERS),
  FP("fp", Resource.FP_REGISTERS);

  public static final List<RegisterClass> BOTH = List.of(INT, FP);

  private final String key;
  private final Resource resource;

  RegisterClass(String key, Resource resource) {
    this.key = key;
    this.resource = resource;
  }

  /** The class of a register, numbered as in {@link Registers}. */
  public static RegisterClass of(int register) {
    return register < Registers.FIRST_FLOAT ? INT : FP;
  }

  /** Its name in settings and counters. */
  public String key() {
    return key;
  }

  public Resource resource() {
    return resource;
  }
}
