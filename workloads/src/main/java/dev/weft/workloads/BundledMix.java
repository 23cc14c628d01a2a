package dev.weft.workloads;

import java.util.List;

/**
 * Bundled programs that run together, one for each hardware thread.
 *
 * @param name its class, its number of threads and an index, as in {@code MEM.4.1}; or, for one
 *     thread, its class and program
 */
public record BundledMix(String name, List<String> threads) {
  private static final int MOST_STANDARD_THREADS = 4;

  /**
   * "MEM" or "ILP" if all its programs are of that class, "MIX" if half are of each; for one
   * thread, "INT" or "FP".
   */
  public String mixClass() {
    return name.substring(0, name.indexOf('.'));
  }

  /** The groups that hold it. A class's group, like "standard", has only 2 and 4 threads. */
  public List<String> groups() {
    if (threads.size() == 1) {
      return List.of(mixClass(), "1-thread");
    }
    String row = mixClass() + "." + threads.size();
    String width = threads.size() + "-thread";
    return threads.size() <= MOST_STANDARD_THREADS
        ? List.of(row, width, mixClass(), "standard")
        : List.of(row, width);
  }
}
