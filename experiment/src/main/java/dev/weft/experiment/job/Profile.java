package dev.weft.experiment.job;

import java.util.List;
import java.util.SortedMap;

/**
 * A workload's whole functional run.
 *
 * @param regions in program order, with weights that sum to 1
 * @param stdout the end of as much of its standard output as is kept
 * @param stderr the same of its standard error
 * @param unsupportedSystemCalls how often each was refused with ENOSYS
 */
public record Profile(
    long instructions,
    List<Region> regions,
    int exitCode,
    String stdout,
    String stderr,
    SortedMap<String, Long> unsupportedSystemCalls) {

  /** A stretch of instructions that stands for a share of the whole program. */
  public record Region(long start, long length, double weight) {}
}
