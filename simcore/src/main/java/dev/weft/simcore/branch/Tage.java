package dev.weft.simcore.branch;

import dev.weft.simcore.setting.Values;
import java.util.Arrays;

/**
 * Tagged tables indexed by histories of geometrically growing length; the longest that matches
 * predicts (Seznec and Michaud, "A Case for (Partially) Tagged Geometric History Length Branch
 * Prediction"). It has no loop predictor, statistical corrector or path history.
 */
final class Tage implements DirectionPredictor {
  private static final int NONE = -1;
  private static final int FOLDS_PER_TABLE = 3;
  private static final int MOST_USEFUL = 3;
  private static final int BRANCHES_BETWEEN_AGEINGS = 1 << 18;

  private final SaturatingCounters base;
  private final int tables;
  private final int indexBits;
  private final int tagMask;
  private final FoldedHistory[] histories;

  // The entries of all tables, shortest history first. A counter runs from -4 to 3, and predicts
  // taken from 0.
  private final int[] tags;
  private final byte[] counters;
  private final byte[] useful;

  /** At 0 and above, a newly allocated entry is trusted less than the next-longest match. */
  private int distrustOfNew;

  private int trained;

  Tage(Values values, int threads) {
    base = new SaturatingCounters(values.number(BranchSettings.ENTRIES));
    tables = values.number(BranchSettings.TAGE_TABLES);
    indexBits = Integer.numberOfTrailingZeros(values.number(BranchSettings.TAGE_ENTRIES));
    int tagBits = values.number(BranchSettings.TAGE_TAG_BITS);
    tagMask = (1 << tagBits) - 1;
    tags = new int[tables << indexBits];
    Arrays.fill(tags, NONE);
    counters = new byte[tags.length];
    useful = new byte[tags.length];

    double shortest = values.number(BranchSettings.TAGE_SHORTEST);
    double growth = values.number(BranchSettings.TAGE_LONGEST) / shortest;
    int[] lengths = new int[tables * FOLDS_PER_TABLE];
    Arrays.setAll(
        lengths,
        fold ->
            (int)
                (shortest * StrictMath.pow(growth, fold / FOLDS_PER_TABLE / (tables - 1.0)) + 0.5));
    int[] widthsOfTable = {indexBits, tagBits, tagBits - 1};
    int[] widths = new int[lengths.length];
    Arrays.setAll(widths, fold -> widthsOfTable[fold % FOLDS_PER_TABLE]);
    histories = new FoldedHistory[threads];
    Arrays.setAll(histories, thread -> new FoldedHistory(lengths, widths));
  }

  @Override
  public boolean predict(Prediction branch) {
    if (branch.entries.length == 0) {
      branch.entries = new int[tables];
      branch.tags = new int[tables];
    }
    FoldedHistory history = histories[branch.thread];
    int site = (int) branch.site;
    for (int table = 0; table < tables; table++) {
      int fold = table * FOLDS_PER_TABLE;
      int index = site ^ site >>> (1 + (indexBits + table) % indexBits) ^ history.fold(fold);
      branch.entries[table] = table << indexBits | index & ((1 << indexBits) - 1);
      branch.tags[table] = (site ^ history.fold(fold + 1) ^ history.fold(fold + 2) << 1) & tagMask;
    }
    int provider = longestMatch(branch, tables);
    boolean distrusted = provider != NONE && isNew(branch.entries[provider]) && distrustOfNew >= 0;
    branch.saidTaken = says(branch, distrusted ? longestMatch(branch, provider) : provider);
    return branch.saidTaken;
  }

  @Override
  public void speculate(Prediction branch) {
    histories[branch.thread].push(branch.taken);
  }

  @Override
  public void undo(Prediction branch) {
    histories[branch.thread].pop();
  }

  @Override
  public void train(Prediction branch) {
    int provider = longestMatch(branch, tables);
    if (branch.saidTaken != branch.taken && says(branch, provider) != branch.taken) {
      allocate(branch, provider + 1);
    }
    if (provider == NONE) {
      base.learn(branch.site, branch.taken);
    } else {
      trainProvider(branch, provider);
    }
    if (++trained % BRANCHES_BETWEEN_AGEINGS == 0) {
      for (int entry = 0; entry < useful.length; entry++) {
        useful[entry] >>= 1;
      }
    }
  }

  private void trainProvider(Prediction branch, int provider) {
    int entry = branch.entries[provider];
    boolean said = says(branch, provider);
    if (said != says(branch, longestMatch(branch, provider))) {
      int credit = said == branch.taken ? 1 : -1;
      if (isNew(entry)) {
        distrustOfNew = clamp(distrustOfNew - credit, -8, 7);
      }
      useful[entry] = (byte) clamp(useful[entry] + credit, 0, MOST_USEFUL);
    }
    counters[entry] = (byte) clamp(counters[entry] + (branch.taken ? 1 : -1), -4, 3);
  }

  /**
   * Takes an entry that is of no use in a table of longer history, or else makes all the candidates
   * less useful.
   */
  private void allocate(Prediction branch, int firstTable) {
    // Passing over the shortest now and then keeps two branches from evicting each other for ever.
    int from = firstTable + 1 < tables && trained % 3 == 0 ? firstTable + 1 : firstTable;
    for (int table = from; table < tables; table++) {
      int entry = branch.entries[table];
      if (useful[entry] == 0) {
        tags[entry] = branch.tags[table];
        counters[entry] = (byte) (branch.taken ? 0 : -1);
        return;
      }
    }
    for (int table = from; table < tables; table++) {
      useful[branch.entries[table]]--;
    }
  }

  private int longestMatch(Prediction branch, int below) {
    int table = below - 1;
    while (table != NONE && tags[branch.entries[table]] != branch.tags[table]) {
      table--;
    }
    return table;
  }

  private boolean says(Prediction branch, int table) {
    return table == NONE ? base.says(branch.site) : counters[branch.entries[table]] >= 0;
  }

  private boolean isNew(int entry) {
    return useful[entry] == 0 && (counters[entry] == 0 || counters[entry] == -1);
  }

  private static int clamp(int value, int least, int most) {
    return Math.max(least, Math.min(most, value));
  }
}
