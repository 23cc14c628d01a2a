package dev.weft.experiment.job;

import dev.weft.simcore.sampling.Phases;
import java.util.List;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/**
 * A workload's whole functional run.
 *
 * @param regions in program order, with weights that sum to 1
 * @param stdout the end of as much of its standard output as is kept
 * @param stderr the same of its standard error
 * @param unsupportedSystemCalls how often each was refused with ENOSYS
 * @param phases absent where nothing was clustered, and in a result stored by an earlier release
 */
public record Profile(
    long instructions,
    List<Region> regions,
    int exitCode,
    String stdout,
    String stderr,
    SortedMap<String, Long> unsupportedSystemCalls,
    @Nullable Phases phases) {

  /** A profile without phases. */
  public Profile(
      long instructions,
      List<Region> regions,
      int exitCode,
      String stdout,
      String stderr,
      SortedMap<String, Long> unsupportedSystemCalls) {
    this(instructions, regions, exitCode, stdout, stderr, unsupportedSystemCalls, null);
  }

  /** A stretch of instructions that stands for a share of the whole program. */
  public record Region(long start, long length, double weight) {}
}
