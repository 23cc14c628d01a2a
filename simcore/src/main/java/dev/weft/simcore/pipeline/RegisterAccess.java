package dev.weft.simcore.pipeline;

/** What an operand path can ask of the renamer. */
public interface RegisterAccess {
  /**
   * A ready value, or 0 for {@link Tag#ZERO}. A renamer that keeps it elsewhere than in its tag is
   * a {@link Storage}.
   */
  default long read(Tag tag) {
    return tag.value();
  }

  /** The tag that an instruction would get for a source, if it were renamed now. */
  Tag lookUp(Uop uop, int register);

  /** The number that the hardware broadcasts to wake a value's consumers. */
  default int broadcastOf(Tag tag) {
    return tag.number() - 1;
  }

  /**
   * A bit for each bank of the integer file that has a free register. See {@link Seams#withBanks}.
   */
  default long stockedBanks() {
    throw new UnsupportedOperationException("this renamer has no banks");
  }
}
