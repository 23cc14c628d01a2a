package dev.weft.simcore.branch;

/** Counters indexed by address XOR global history (McFarling, "Combining Branch Predictors"). */
final class Gshare implements DirectionPredictor {
  private final SaturatingCounters counters;
  private final int indexBits;
  private final int historyShift;

  Gshare(int entries, int historyBits) {
    counters = new SaturatingCounters(entries);
    indexBits = Integer.numberOfTrailingZeros(entries);
    // A short history goes over the high index bits, which tell branches apart least.
    historyShift = Math.max(0, indexBits - historyBits);
  }

  @Override
  public boolean predict(Prediction branch) {
    return counters.says(index(branch));
  }

  @Override
  public void train(Prediction branch) {
    counters.learn(index(branch), branch.taken);
  }

  private long index(Prediction branch) {
    return branch.site ^ (fold(branch.history, indexBits) << historyShift);
  }

  /** A history longer than the index, folded onto it so that every bit counts. */
  static long fold(long history, int indexBits) {
    long folded = history;
    for (long rest = history >>> indexBits; rest != 0; rest >>>= indexBits) {
      folded ^= rest;
    }
    return folded;
  }
}
