package dev.weft.experiment.dryrun;

import java.util.Locale;

/** The steps of an experiment, each of which waits for the one before. */
enum Stage {
  PROFILE,
  CHECKPOINT,
  ALONE,
  MIX;

  String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  String jobKind() {
    return this == ALONE || this == MIX ? "simulation" : id();
  }
}
