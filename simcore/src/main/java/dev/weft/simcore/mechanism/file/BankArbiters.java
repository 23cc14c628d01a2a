package dev.weft.simcore.mechanism.file;

import dev.weft.simcore.mechanism.operand.WritePorts;
import dev.weft.simcore.pipeline.CoreAccess;
import dev.weft.simcore.pipeline.Tag;
import dev.weft.simcore.pipeline.Unbranched;
import dev.weft.simcore.pipeline.Uop;
import java.util.Arrays;
import java.util.function.IntPredicate;

/** The read and write arbiters of one file of {@link BankAwareSelect}. Sets of banks are masks. */
final class BankArbiters {
  final WritePorts writes;

  private final CoreAccess core;

  /** By place: its bank, or none if it is not in this file. */
  private final long[] banks;

  /** Those that reads have claimed in this cycle. */
  private long claimed;

  /**
   * Each latency has its own write arbiters. By latency, their last cycle and what they granted.
   */
  private long[] granted = {};

  BankArbiters(CoreAccess core, int count, IntPredicate isOwnPlace) {
    this.core = core;
    writes = new WritePorts(core, count, 1);
    banks = new long[core.files().places()];
    Arrays.setAll(banks, place -> isOwnPlace.test(place) ? 1L << place % count : 0);
  }

  void endCycle() {
    claimed = 0;
  }

  int bankOf(Tag value) {
    return Long.numberOfTrailingZeros(banks[value.place()]);
  }

  boolean canRead(int place) {
    return (closed() & banks[place]) == 0;
  }

  /**
   * Takes each bank that is still to be had, and says whether all were. Two operands in one bank
   * make one request, and then a stall.
   */
  boolean claimReads(int first, int second, int third) {
    long wanted = banks[first] | banks[second] | banks[third];
    boolean won = (closed() & wanted) == 0;
    claimed |= wanted;
    return won;
  }

  /** Takes the bank of a result that comes in so many cycles, and says whether it was to be had. */
  boolean claimWrite(Uop uop, int latency) {
    int at = 2 * latency;
    if (at >= granted.length) {
      granted = Arrays.copyOf(granted, at + 2);
    }
    long wanted = banks[uop.destination().place()];
    long taken = granted[at + 1] & Unbranched.ifEqual(granted[at], core.now());
    granted[at] = core.now();
    granted[at + 1] = taken | wanted;
    return ((taken | writes.fullBanks(latency)) & wanted) == 0;
  }

  /** The results that appeared in the last cycle are being written. */
  private long closed() {
    return claimed | writes.fullBanks(-1);
  }
}
