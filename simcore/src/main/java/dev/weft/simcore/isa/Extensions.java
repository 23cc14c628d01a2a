package dev.weft.simcore.isa;

import java.util.List;
import java.util.Optional;

/** Tells which extension an unsupported encoding belongs to, so that an error can name it. */
public final class Extensions {
  /** The {@code -march} value that covers what is supported. */
  public static final String SUPPORTED = "rv64gc_zba_zbb_zbs_zicond";

  private static final String VECTOR = "V (vector)";
  private static final String PRIVILEGED = "privileged architecture";

  /** An extension and its encodings, as pairs of a mask and the bits under it. */
  private record Family(String name, int... patterns) {
    boolean contains(int bits) {
      for (int i = 0; i < patterns.length; i += 2) {
        if ((bits & patterns[i]) == patterns[i + 1]) {
          return true;
        }
      }
      return false;
    }
  }

  /** The first family that holds an encoding names it. */
  private static final List<Family> FAMILIES =
      List.of(
          new Family("Zcb (more compressed instructions)", 0xE003, 0x8000, 0xFC43, 0x9C41),
          new Family("Zcmop (may-be-operations)", 0xF8FF, 0x6081),
          new Family(VECTOR, 0x5F, 0x57, 0x705F, 0x0007, 0x705F, 0x5007, 0x605F, 0x6007),
          new Family(
              "Zfh (half precision)",
              0x705F,
              0x1007,
              0x06000073,
              0x04000043,
              0x0600007F,
              0x04000053,
              0xF9F0007F,
              0x40200053),
          new Family(
              "Q (quad precision)",
              0x705F,
              0x4007,
              0x06000073,
              0x06000043,
              0x0600007F,
              0x06000053,
              0xF9F0007F,
              0x40300053),
          new Family(
              "Zfa (more floating point)",
              0xF9F0707F,
              0xF0100053,
              0xF800607F,
              0x28002053,
              0xF9E0007F,
              0x40400053,
              0xFFF0707F,
              0xC2801053,
              0xF800607F,
              0xA0004053),
          new Family("Zbc (carry-less multiplication)", 0xFE00407F, 0x0A000033),
          new Family(
              "Zbkb (bit manipulation for cryptography)",
              0xFE004077,
              0x08004033,
              0xFFF0707F,
              0x68705013),
          new Family("Zbkx (crossbar permutations)", 0xFE00107F, 0x28000033),
          new Family("Zk (scalar cryptography)", 0x3000707F, 0x30000033, 0xDE00707F, 0x10001013),
          new Family("Zicbom or Zicboz (cache blocks)", 0x707F, 0x200F),
          new Family("Zacas (compare and swap)", 0xF800007F, 0x2800002F),
          new Family("Zabha (byte and halfword atomics)", 0x607F, 0x002F),
          new Family("Zawrs (wait on reservation)", 0xFEFFFFFF, 0x00D00073),
          new Family("Zimop (may-be-operations)", 0xB000707F, 0x80004073),
          new Family(PRIVILEGED, 0x307F, 0x0073),
          new Family("vendor's custom", 0x5F, 0x0B, 0x5F, 0x5B));

  private Extensions() {}

  /** The extension of an encoding that did not decode, if it is a known one. */
  public static Optional<String> ofEncoding(int bits) {
    return FAMILIES.stream().filter(family -> family.contains(bits)).findFirst().map(Family::name);
  }

  /** The extension of a CSR that user programs cannot use here, if it is a known one. */
  public static Optional<String> ofCsr(int number) {
    if ((number >= 0x008 && number <= 0x00F) || (number >= 0xC20 && number <= 0xC22)) {
      return Optional.of(VECTOR);
    }
    if (number >= 0xC03 && number <= 0xC1F) {
      return Optional.of("Zihpm (performance counters)");
    }
    return (number & 0x300) == 0 ? Optional.empty() : Optional.of(PRIVILEGED);
  }
}
