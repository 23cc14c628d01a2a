package dev.weft.simcore.branch;

/** One counter per branch address (Smith, "A Study of Branch Prediction Strategies"). */
final class Bimodal implements DirectionPredictor {
  private final SaturatingCounters counters;

  Bimodal(int entries) {
    counters = new SaturatingCounters(entries);
  }

  @Override
  public boolean predict(Prediction branch) {
    return counters.says(branch.site);
  }

  @Override
  public void train(Prediction branch) {
    counters.learn(branch.site, branch.taken);
  }
}
