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
    int index = (int) Gshare.fold(branch.history, indexBits);
    int history = localHistories[localIndex(branch)];
    int localVote = local.vote(history);
    int globalVote = global.vote(index);
    branch.globalIndex = index;
    branch.localHistory = history;
    branch.localVote = (byte) localVote;
    branch.globalVote = (byte) globalVote;
    return localVote + (globalVote - localVote) * preferGlobal.vote(index) != 0;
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
    int step = branch.taken ? 1 : -1;
    // Towards the one that was right, if they differ.
    preferGlobal.add(branch.globalIndex, (branch.globalVote - branch.localVote) * step);
    local.add(branch.localHistory, step);
    global.add(branch.globalIndex, step);
  }

  private int localIndex(Prediction branch) {
    return (int) branch.site & (localHistories.length - 1);
  }
}
