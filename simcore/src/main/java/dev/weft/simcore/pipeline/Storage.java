package dev.weft.simcore.pipeline;

/** A renamer that keeps values elsewhere than in its tags, which then stand for the bypass. */
public interface Storage extends Renamer, Interlock {
  /** A ready value, from the bypass or from wherever it is kept by now. */
  @Override
  long read(Tag tag);
}
