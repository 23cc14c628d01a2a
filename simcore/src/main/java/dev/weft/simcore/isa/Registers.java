package dev.weft.simcore.isa;

import java.util.List;

/** One numbering for both register files: 0 to 31 are x0 to x31, and 32 to 63 are f0 to f31. */
public final class Registers {
  public static final int ZERO = 0;
  public static final int RA = 1;
  public static final int SP = 2;
  public static final int T0 = 5;
  public static final int A0 = 10;
  public static final int A7 = 17;
  public static final int FIRST_FLOAT = 32;
  public static final int COUNT = 64;

  private static final List<String> NAMES =
      List.of(
          ("zero ra sp gp tp t0 t1 t2 s0 s1 a0 a1 a2 a3 a4 a5 a6 a7 s2 s3 s4 s5 s6 s7 s8 s9 s10 s11"
                  + " t3 t4 t5 t6 ft0 ft1 ft2 ft3 ft4 ft5 ft6 ft7 fs0 fs1 fa0 fa1 fa2 fa3 fa4 fa5"
                  + " fa6 fa7 fs2 fs3 fs4 fs5 fs6 fs7 fs8 fs9 fs10 fs11 ft8 ft9 ft10 ft11")
              .split(" "));

  private Registers() {}

  /** The register's name in the calling convention, such as {@code a0} or {@code fs1}. */
  public static String name(int register) {
    return NAMES.get(register);
  }
}
