package dev.weft.simcore.pipeline;

/**
 * The instructions on their way to a writeback that has no event, which a {@link Freeze} must still
 * put off. They stay listed until a freeze finds that they have arrived.
 */
final class QuietWritebacks {
  private final Uop[] listed;
  private int count;

  QuietWritebacks(int uops) {
    listed = new Uop[uops];
  }

  void add(Uop uop) {
    if (!uop.isListedQuiet) {
      uop.isListedQuiet = true;
      listed[count++] = uop;
    }
  }

  /** Makes each take a cycle longer. */
  void postpone(long now) {
    int kept = 0;
    for (int index = 0; index < count; index++) {
      Uop uop = listed[index];
      uop.isListedQuiet = uop.eventAt >= now && uop.eventBucket == Uop.NONE && !uop.runsAlone();
      if (uop.isListedQuiet) {
        listed[kept++] = uop;
        uop.eventAt++;
        uop.commitAt += uop.commitAt == Clock.NEVER ? 0 : 1;
      }
    }
    count = kept;
  }
}
