package dev.weft.simcore.mechanism.file;

/**
 * What a ring knows of a physical register: where its value goes, and when. Sets of columns are bit
 * masks, which spares the host branches that it could not predict.
 */
final class RingRegister {
  private static final long LONG_AGO = Integer.MIN_VALUE;
  private static final long PENDING = Long.MAX_VALUE / 2;

  /** {@link Organisation#NONE} outside the integer file. */
  final int number;

  /** The cycle in which its value appeared on the bypass. */
  long producedAt = LONG_AGO;

  /** The columns with a relay that may be waiting for it. */
  int relayColumns;

  /** The column after the one that produces it; none outside the integer file. */
  private final int after;

  private final int bypassDepth;
  private final int fileDelay;

  /** All columns if its producer wakes them all, and otherwise none. */
  private int broadcast;

  /** One that is outside the ring, and so in reach of any column at once. */
  RingRegister() {
    number = Organisation.NONE;
    after = 0;
    bypassDepth = 0;
    fileDelay = 0;
  }

  RingRegister(int number, int columns, RingDesign.Wires wires) {
    this.number = number;
    after = 1 << (number + 1) % columns;
    bypassDepth = wires.bypassDepth();
    fileDelay = wires.fileDelay();
  }

  /** A new result has been given this register. */
  void expect(boolean toAllColumns) {
    broadcast = toAllColumns ? -1 : 0;
    producedAt = PENDING;
  }

  /** The result will not come. */
  void abandon() {
    producedAt = LONG_AGO;
  }

  boolean isPending() {
    return producedAt == PENDING;
  }

  /** The column that a consumer must go to, if any. */
  int steersTo() {
    return isPending() ? after & ~broadcast : 0;
  }

  /** The first cycle in which any column can read it. */
  long inBankAt() {
    return producedAt + fileDelay;
  }

  /** All ones if it is on a bypass that leads to a column, and otherwise 0. */
  int bypassedTo(RingColumn column, long now) {
    return (int) (now - producedAt - bypassDepth >> Long.SIZE - 1)
        & -((after | broadcast) >>> column.number & 1);
  }
}
