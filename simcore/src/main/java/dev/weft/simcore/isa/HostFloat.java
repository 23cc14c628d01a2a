package dev.weft.simcore.isa;

/**
 * Arithmetic on the host's unit, which rounds to nearest and reports no flags. A result that is
 * finite and above the least normal number can have raised no flag but inexact, so it will do
 * whenever inexact is already set.
 */
final class HostFloat {
  /** In place of a result that the exact arithmetic must give. No result here is zero. */
  static final long UNSURE = 0;

  private HostFloat() {}

  static long execute(Opcode opcode, long a, long b, long c) {
    if (opcode.isDouble()) {
      double result = compute(opcode, asDouble(a), asDouble(b), asDouble(c));
      double size = Math.abs(result);
      boolean safe = size > Double.MIN_NORMAL && size <= Double.MAX_VALUE;
      return safe ? Double.doubleToRawLongBits(result) : UNSURE;
    }
    float result = compute(opcode, asFloat(a), asFloat(b), asFloat(c));
    float size = Math.abs(result);
    boolean safe = size > Float.MIN_NORMAL && size <= Float.MAX_VALUE;
    return safe ? FloatFormat.SINGLE.box(Float.floatToRawIntBits(result)) : UNSURE;
  }

  private static double compute(Opcode opcode, double a, double b, double c) {
    return switch (opcode) {
      case FADD_D -> a + b;
      case FSUB_D -> a - b;
      case FMUL_D -> a * b;
      case FDIV_D -> a / b;
      case FSQRT_D -> Math.sqrt(a);
      case FMADD_D -> Math.fma(a, b, c);
      case FMSUB_D -> Math.fma(a, b, -c);
      case FNMSUB_D -> Math.fma(-a, b, c);
      case FNMADD_D -> Math.fma(-a, b, -c);
      default -> Double.NaN;
    };
  }

  private static float compute(Opcode opcode, float a, float b, float c) {
    return switch (opcode) {
      case FADD_S -> a + b;
      case FSUB_S -> a - b;
      case FMUL_S -> a * b;
      case FDIV_S -> a / b;
      // A double has more than twice the digits, so rounding a root twice does no harm.
      case FSQRT_S -> (float) Math.sqrt(a);
      case FMADD_S -> Math.fma(a, b, c);
      case FMSUB_S -> Math.fma(a, b, -c);
      case FNMSUB_S -> Math.fma(-a, b, c);
      case FNMADD_S -> Math.fma(-a, b, -c);
      default -> Float.NaN;
    };
  }

  private static double asDouble(long register) {
    return Double.longBitsToDouble(register);
  }

  private static float asFloat(long register) {
    return Float.intBitsToFloat((int) FloatFormat.SINGLE.unbox(register));
  }
}
