package dev.weft.simcore.isa;

import java.util.stream.IntStream;

/**
 * What an instruction asks of a core, whichever registers it names. There are few shapes, so a core
 * can count instructions by shape and work out its accesses to each structure afterwards.
 *
 * @param intSources the integer registers that it reads, x0 aside
 */
public record Shape(OpClass opClass, int intSources, int fpSources) {
  private static final int SOURCE_COUNTS = 4;

  /** Every {@link Instruction#shape} is below this. */
  public static final int COUNT = OpClass.values().length * SOURCE_COUNTS * SOURCE_COUNTS;

  private static final Shape[] ALL =
      IntStream.range(0, COUNT).mapToObj(Shape::decode).toArray(Shape[]::new);

  /** The shape with an {@link Instruction#shape} number. */
  public static Shape numbered(int number) {
    return ALL[number];
  }

  private static Shape decode(int number) {
    return new Shape(
        OpClass.values()[number / SOURCE_COUNTS / SOURCE_COUNTS],
        number / SOURCE_COUNTS % SOURCE_COUNTS,
        number % SOURCE_COUNTS);
  }

  static int numberOf(OpClass opClass, int rs1, int rs2, int rs3) {
    return opClass.ordinal() * SOURCE_COUNTS * SOURCE_COUNTS
        + weightOf(rs1)
        + weightOf(rs2)
        + weightOf(rs3);
  }

  private static int weightOf(int source) {
    return source == Registers.ZERO ? 0 : source < Registers.FIRST_FLOAT ? SOURCE_COUNTS : 1;
  }
}
