package dev.weft.simcore.pipeline;

/** What an operand path can ask of the renamer. */
public interface RegisterAccess {
  /** Stands for a value that has no register. */
  int NONE = -1;

  /** A ready value. A renamer that keeps it elsewhere than in its tag is a {@link Storage}. */
  default long read(Tag tag) {
    return tag.value();
  }

  /** The tag that an instruction renamed now would get for a source. */
  Tag lookUp(int thread, int register);

  /** A value's place in its class's file. That of x0 is {@link #NONE} if the renamer has banks. */
  int registerOf(Tag tag);

  /** The number that the hardware broadcasts to wake a value's consumers. */
  default int broadcastOf(Tag tag) {
    return tag.number() - 1;
  }

  /** Whether a bank of the integer file has a free register. See {@link Seams#withBanks}. */
  default boolean hasFreeIn(int bank) {
    throw new UnsupportedOperationException("this renamer has no banks");
  }
}
