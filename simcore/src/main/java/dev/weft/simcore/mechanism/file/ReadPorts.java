package dev.weft.simcore.mechanism.file;

import dev.weft.simcore.pipeline.CoreAccess;
import dev.weft.simcore.pipeline.RegisterClass;
import dev.weft.simcore.pipeline.RegisterFiles;
import dev.weft.simcore.pipeline.Statistics;
import dev.weft.simcore.pipeline.Uop;
import java.util.Arrays;
import java.util.stream.Stream;

/**
 * The read ports of the integer file's banks in this cycle. An instruction gets all that it needs,
 * or none. A register is named by its place.
 */
final class ReadPorts {
  private static final int NOWHERE = RegisterFiles.NOWHERE;

  private final CoreAccess core;
  private final int portsPerSide;
  private final boolean shares;

  /** Where the right side begins in the tables by register, each of which begins with none. */
  private final int rightSide;

  // By side and register. None is in a bank of its own, which spares the host a branch.
  private final int[] bankOf;
  private final long[] readAt;

  /** By side and bank, from 1. */
  private final byte[] taken;

  /** What that starts each cycle as. */
  private final byte[] noneTaken;

  private final Tally[] tallies;

  /** One thread's integer operands, those not on the bypass, and the ports that these took. */
  private static final class Tally {
    private long operands;
    private long wanted;
    private long ports;
  }

  /**
   * Makes the ports of banks that registers are dealt out to in turn.
   *
   * @param sided whether half of a bank's ports serve only left operands, and half only right ones
   * @param shares whether two instructions that read one register on one side use one port
   */
  ReadPorts(CoreAccess core, int banks, int ports, boolean sided, boolean shares) {
    this.core = core;
    portsPerSide = sided ? ports / 2 : ports;
    this.shares = shares;
    int registers = core.capacity().registers(RegisterClass.INT);
    rightSide = sided ? 1 + registers : 0;
    bankOf = new int[rightSide + 1 + registers];
    for (int register = 0; register < registers; register++) {
      bankOf[1 + register] = 1 + register % banks;
      bankOf[rightSide + 1 + register] = 1 + register % banks + (sided ? banks : 0);
    }
    readAt = new long[bankOf.length];
    Arrays.fill(readAt, -1);
    noneTaken = new byte[1 + (sided ? 2 : 1) * banks];
    noneTaken[0] = Byte.MIN_VALUE;
    taken = noneTaken.clone();
    tallies = Stream.generate(Tally::new).limit(core.threads()).toArray(Tally[]::new);
    Statistics statistics = core.statistics();
    statistics.derive("bankReads.int", thread -> tallies[thread].ports);
    statistics.derive("sharedReads", thread -> tallies[thread].wanted - tallies[thread].ports);
    statistics.derive("bypassedReads", thread -> tallies[thread].operands - tallies[thread].wanted);
  }

  /** 1 for a register, and 0 for none. */
  static int count(int register) {
    return -register >>> Integer.SIZE - 1;
  }

  /** -1 for none. */
  int bankOf(int register) {
    return bankOf[register] - 1;
  }

  /** Frees them all for the next cycle. */
  void release() {
    System.arraycopy(noneTaken, 0, taken, 0, taken.length);
  }

  /** Whether both registers can be read. Either may be none. */
  boolean fit(int left, int right) {
    return haveRoom(bankOf[unshared(0, left)], bankOf[rightSide + unsharedOnRight(left, right)]);
  }

  /** Takes the ports for an instruction if they {@link #fit}, and says whether. */
  boolean tryTake(Uop uop, int left, int right) {
    return tryTake(uop.thread(), uop.instruction().intSources(), left, right);
  }

  /** Takes a port on the right for a read of no instruction, which must {@link #fit}. */
  void takeRight(int register, int thread) {
    tryTake(thread, count(register), NOWHERE, register);
  }

  private boolean tryTake(int thread, int operands, int left, int right) {
    int ownLeft = unshared(0, left);
    int ownRight = unsharedOnRight(left, right);
    int leftBank = bankOf[ownLeft];
    int rightBank = bankOf[rightSide + ownRight];
    if (!haveRoom(leftBank, rightBank)) {
      return false;
    }
    taken[leftBank]++;
    taken[rightBank]++;
    if (shares) {
      readAt[left] = core.now();
      readAt[rightSide + right] = core.now();
    }
    Tally tally = tallies[thread];
    tally.operands += operands;
    tally.wanted += count(left) + count(right);
    tally.ports += count(ownLeft) + count(ownRight);
    return true;
  }

  private boolean haveRoom(int leftBank, int rightBank) {
    int sameBank = (leftBank ^ rightBank) - 1 >>> Integer.SIZE - 1;
    return Math.max(taken[leftBank], taken[rightBank] + sameBank) < portsPerSide;
  }

  private int unsharedOnRight(int left, int right) {
    return rightSide == 0 && right == left ? NOWHERE : unshared(rightSide, right);
  }

  /** The register, or none if it is being read already. */
  private int unshared(int side, int register) {
    return shares && readAt[side + register] == core.now() ? NOWHERE : register;
  }
}
