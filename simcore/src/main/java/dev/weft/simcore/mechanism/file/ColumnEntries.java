package dev.weft.simcore.mechanism.file;

import dev.weft.simcore.pipeline.Unbranched;
import java.util.Arrays;

/** One kind of entry in each of a ring's columns. A column is a bit, and a set of them a mask. */
final class ColumnEntries {
  /** By column. It counts one that lingers as free. */
  private final int[] free;

  private int withRoom;

  /** The columns that have an entry which is no longer held, but cannot be taken yet. */
  private int lingering;

  ColumnEntries(int columns, int size) {
    free = new int[columns];
    Arrays.fill(free, size);
    withRoom = size == 0 ? 0 : -1 >>> Integer.SIZE - columns;
  }

  void beginCycle() {
    withRoom |= lingering;
    lingering = 0;
  }

  int withRoom() {
    return withRoom;
  }

  /** The columns of a set that have room for two. */
  int withRoomForTwo(int among) {
    int roomy = 0;
    for (int rest = among; rest != 0; rest &= rest - 1) {
      int column = Integer.lowestOneBit(rest);
      roomy |= free[Integer.numberOfTrailingZeros(column)] - lingeringIn(column) > 1 ? column : 0;
    }
    return roomy;
  }

  void take(int column) {
    int room = --free[Integer.numberOfTrailingZeros(column)] - lingeringIn(column);
    withRoom ^= column & (int) Unbranched.ifNegative(room - 1);
  }

  void free(int column) {
    free[Integer.numberOfTrailingZeros(column)]++;
    withRoom |= column;
  }

  /** For the one instruction that a column issues in a cycle. */
  void freeInNextCycle(int column) {
    free[Integer.numberOfTrailingZeros(column)]++;
    lingering |= column;
  }

  private int lingeringIn(int column) {
    return Integer.bitCount(lingering & column);
  }
}
