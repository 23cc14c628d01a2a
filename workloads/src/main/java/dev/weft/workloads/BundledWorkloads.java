package dev.weft.workloads;

import java.util.List;
import java.util.Optional;

/** The catalogue of programs that come with Weft. */
public final class BundledWorkloads {
  private static final List<BundledWorkload> ALL =
      List.of(
          memoryBound("chase", "Merge sorts and walks of a linked list scattered over memory"),
          memoryBound("hashjoin", "Hash join of two tables, with a grouped sum"),
          memoryBound("stream", "Lattice Boltzmann flow, which streams stores that miss"),
          computeBound("compress", "LZ77 and Huffman coding of text, and back"),
          computeBound("interp", "A bytecode interpreter running four scripts"),
          computeBound("matmul", "Dense matrix products in register tiles"));

  private BundledWorkloads() {}

  /** Every program: the memory-bound ones by name, then the compute-bound ones by name. */
  public static List<BundledWorkload> all() {
    return ALL;
  }

  /** The program with exactly this name, if there is one. */
  public static Optional<BundledWorkload> named(String name) {
    return ALL.stream().filter(workload -> workload.name().equals(name)).findFirst();
  }

  private static BundledWorkload memoryBound(String name, String summary) {
    return new BundledWorkload(name, "MEM", summary);
  }

  private static BundledWorkload computeBound(String name, String summary) {
    return new BundledWorkload(name, "ILP", summary);
  }
}
