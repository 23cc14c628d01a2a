package dev.weft.simcore.mechanism.file;

import dev.weft.simcore.pipeline.RegisterFiles;
import dev.weft.simcore.pipeline.Unbranched;
import java.util.Arrays;

/**
 * What a ring knows of a physical register: where its value goes, and when. Sets of columns are
 * masks, which spares the host branches that it could not predict.
 */
final class RingRegister {
  private static final long LONG_AGO = Integer.MIN_VALUE;
  private static final long PENDING = Long.MAX_VALUE / 2;

  /** Nowhere, outside the integer file. */
  final int place;

  /** The column after the one that produces it; none outside the integer file. */
  final int after;

  /** The columns with a relay that may be waiting for it. */
  int awaitedIn;

  private final int bypassDepth;
  private final int fileDelay;

  /** The columns that its bypass leads to. */
  private int reach;

  /** The one column that hears of it, unless all do. */
  private int wakes;

  /** The cycle in which its value appears on the bypass. */
  private long producedAt = LONG_AGO;

  private RingRegister(int place, int after, int bypassDepth, int fileDelay) {
    this.place = place;
    this.after = after;
    this.bypassDepth = bypassDepth;
    this.fileDelay = fileDelay;
  }

  /** By place. Those outside the integer file are in reach of any column at once. */
  static RingRegister[] all(RegisterFiles files, RingDesign design) {
    RingRegister[] all = new RingRegister[files.places()];
    RingDesign.Wires wires = design.wires();
    Arrays.setAll(
        all,
        place ->
            place == RegisterFiles.NOWHERE || place > files.ints()
                ? new RingRegister(RegisterFiles.NOWHERE, 0, 0, 0)
                : new RingRegister(
                    place, 1 << place % design.columns(), wires.bypassDepth(), wires.fileDelay()));
    return all;
  }

  /** A new result has been given this register, and will wake some columns besides the next. */
  void expect(int broadcast) {
    reach = after | broadcast;
    wakes = after & ~broadcast;
    producedAt = PENDING;
  }

  void produced(long cycle) {
    producedAt = cycle;
  }

  /** The result will not come. */
  void abandon() {
    producedAt = LONG_AGO;
  }

  boolean isPending(long now) {
    return producedAt > now;
  }

  /** The column that a consumer must go to, if any. */
  int steersTo(long now) {
    return wakes & (int) Unbranched.ifNegative(now - producedAt);
  }

  /** The first cycle in which any column can read it. */
  long inBankAt() {
    return producedAt + fileDelay;
  }

  /** All ones unless it is on a bypass that leads to a column, and then 0. */
  int missesBypassTo(int column, long now) {
    int ifFresh = (int) Unbranched.ifNegative(now - producedAt - bypassDepth);
    return Integer.bitCount(ifFresh & reach & column) - 1;
  }
}
