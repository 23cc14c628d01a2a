package dev.weft.simcore.branch;

import java.util.Arrays;

/**
 * One thread's long global history, folded down to the widths of each TAGE table's index and tag.
 */
final class FoldedHistory {
  /** Room for the longest history and for all the branches that a squash may undo. */
  private static final int REMEMBERED = 1 << 14;

  private final byte[] outcomes = new byte[REMEMBERED];
  private final int[] lengths;
  private final int[] widths;
  private final int[] leavingBit;
  private final int[] folds;
  private int newest;

  /** Fold i holds the last {@code lengths[i]} outcomes in {@code widths[i]} bits. */
  FoldedHistory(int[] lengths, int[] widths) {
    this.lengths = lengths;
    this.widths = widths;
    leavingBit = new int[lengths.length];
    Arrays.setAll(leavingBit, fold -> lengths[fold] % widths[fold]);
    folds = new int[lengths.length];
  }

  int fold(int index) {
    return folds[index];
  }

  void push(boolean taken) {
    outcomes[++newest & (REMEMBERED - 1)] = (byte) (taken ? 1 : 0);
    for (int fold = 0; fold < folds.length; fold++) {
      int shifted = folds[fold] << 1;
      int rotated = (shifted | shifted >>> widths[fold]) & ((1 << widths[fold]) - 1);
      folds[fold] = rotated ^ ends(fold);
    }
  }

  /** The exact inverse of {@link #push}. */
  void pop() {
    for (int fold = 0; fold < folds.length; fold++) {
      int rotated = folds[fold] ^ ends(fold);
      folds[fold] = rotated >>> 1 | (rotated & 1) << (widths[fold] - 1);
    }
    newest--;
  }

  /** The outcome that enters a fold and the one that leaves it, each in its place. */
  private int ends(int fold) {
    return outcomes[newest & (REMEMBERED - 1)]
        ^ outcomes[(newest - lengths[fold]) & (REMEMBERED - 1)] << leavingBit[fold];
  }
}
