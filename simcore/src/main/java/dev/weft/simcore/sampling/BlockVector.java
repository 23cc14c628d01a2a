package dev.weft.simcore.sampling;

import java.util.Arrays;

/**
 * The basic-block vector of one interval, without its zeros.
 *
 * @param blocks block ids, counted from 0 in the order in which the program first ran them
 * @param instructions for each of those blocks, the instructions executed in it
 */
@SuppressWarnings("ArrayRecordComponent")
public record BlockVector(int[] blocks, long[] instructions) {
  /** Returns the instructions in the interval. */
  public long length() {
    return Arrays.stream(instructions).sum();
  }
}
