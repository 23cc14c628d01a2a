package dev.weft.simcore.branch;

/** A local and a global predictor, and a chooser (Kessler, "The Alpha 21264 Microprocessor"). */
final class Tournament implements DirectionPredictor {
  private final int[] localHistories;
  private final SaturatingCounters local;
  private final SaturatingCounters global;
  private final SaturatingCounters preferGlobal;
  private final int indexBits;

  Tournament(int entries, int localEntries) {
    localHistories = new int[localEntries];
    local = new SaturatingCounters(localEntries);
    global = new SaturatingCounters(entries);
    preferGlobal = new SaturatingCounters(entries);
    indexBits = Integer.numberOfTrailingZeros(entries);
  }

  @Override
  public boolean predict(Prediction branch) {
    long index = Gshare.fold(branch.history, indexBits);
    branch.localHistory = localHistories[localIndex(branch)];
    branch.localSaidTaken = local.says(branch.localHistory);
    branch.globalSaidTaken = global.says(index);
    return preferGlobal.says(index) ? branch.globalSaidTaken : branch.localSaidTaken;
  }

  @Override
  public void speculate(Prediction branch) {
    if (branch.conditional) {
      localHistories[localIndex(branch)] = branch.localHistory << 1 | (branch.taken ? 1 : 0);
    }
  }

  @Override
  public void undo(Prediction branch) {
    if (branch.conditional) {
      localHistories[localIndex(branch)] = branch.localHistory;
    }
  }

  @Override
  public void train(Prediction branch) {
    long index = Gshare.fold(branch.history, indexBits);
    if (branch.localSaidTaken != branch.globalSaidTaken) {
      preferGlobal.learn(index, branch.globalSaidTaken == branch.taken);
    }
    local.learn(branch.localHistory, branch.taken);
    global.learn(index, branch.taken);
  }

  private int localIndex(Prediction branch) {
    return (int) branch.site & (localHistories.length - 1);
  }
}
