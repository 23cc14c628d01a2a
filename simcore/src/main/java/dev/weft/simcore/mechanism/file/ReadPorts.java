package dev.weft.simcore.mechanism.file;

import dev.weft.simcore.pipeline.Freeze;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The read ports of a file's banks in this cycle. An instruction gets all that it needs, or none.
 */
final class ReadPorts {
  private static final int NONE = Organisation.NONE;

  private final Freeze time;
  private final int[] bankOf;
  private final int portsPerSide;
  private final boolean sided;
  private final boolean shares;

  // By side and bank: the ports taken, in the cycle that is noted beside them.
  private final int[][] taken;
  private final long[][] takenAt;

  /** By side and register. */
  private final long[][] readAt;

  /**
   * Makes the ports of banks that registers are dealt out to in turn.
   *
   * @param sided whether half of a bank's ports serve only left operands, and half only right ones
   * @param shares whether two instructions that read one register on one side use one port
   */
  ReadPorts(Freeze time, int registers, int banks, int ports, boolean sided, boolean shares) {
    this.time = time;
    bankOf = IntStream.range(0, registers).map(register -> register % banks).toArray();
    portsPerSide = sided ? ports / 2 : ports;
    this.sided = sided;
    this.shares = shares;
    taken = new int[2][banks];
    takenAt = new long[2][banks];
    readAt = new long[2][registers];
    Arrays.stream(readAt).forEach(side -> Arrays.fill(side, -1));
  }

  /** Whether both registers can be read. Either may be {@link Organisation#NONE}. */
  boolean fit(int left, int right) {
    int forLeft = needs(0, left);
    int forRight = !sided && right == left ? 0 : needs(rightSide(), right);
    boolean together = !sided && forLeft + forRight == 2 && bankOf[left] == bankOf[right];
    return (forLeft == 0 || taken(0, left) < portsPerSide)
        && (forRight == 0 || taken(rightSide(), right) + (together ? 1 : 0) < portsPerSide);
  }

  /** Takes the ports, and says how many. */
  int take(int left, int right) {
    return takeOne(0, left) + (!sided && right == left ? 0 : takeOne(rightSide(), right));
  }

  private int takeOne(int side, int register) {
    int ports = needs(side, register);
    if (ports > 0) {
      taken[side][bankOf[register]] = taken(side, register) + 1;
      takenAt[side][bankOf[register]] = time.tick();
      readAt[side][register] = time.tick();
    }
    return ports;
  }

  private int needs(int side, int register) {
    return register == NONE || shares && readAt[side][register] == time.tick() ? 0 : 1;
  }

  private int taken(int side, int register) {
    return takenAt[side][bankOf[register]] == time.tick() ? taken[side][bankOf[register]] : 0;
  }

  private int rightSide() {
    return sided ? 1 : 0;
  }
}
