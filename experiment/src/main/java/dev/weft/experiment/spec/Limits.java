package dev.weft.experiment.spec;

/** The sizes beyond which a spec is refused. docs/spec.md lists them. */
final class Limits {
  static final int DEPTH = 40;
  static final int VALUES = 100_000;
  static final int NAME_LENGTH = 200;
  static final int KEY_LENGTH = 1_000;
  static final int DIRECTORY_DEPTH = 30;
  static final int VARIANTS = 10_000;
  static final int CANDIDATES = 2_000;
  static final double COMBINATIONS = 1e15;
  static final int FILES = 5_000;
  static final int FILE_BYTES = 1 << 30;
  static final int PROGRAM_BYTES = 1 << 28;
  static final int PROBLEMS = 100;

  private Limits() {}
}
