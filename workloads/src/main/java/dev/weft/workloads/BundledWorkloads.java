package dev.weft.workloads;

import java.util.List;
import java.util.Optional;

/** The catalogue of programs that come with Weft. */
public final class BundledWorkloads {
  private static final List<BundledWorkload> ALL =
      List.of(
          memoryBound("anneal", "Circuit placement by simulated annealing, and routing"),
          memoryBound("bfs", "Breadth-first searches of a web-like graph"),
          memoryBound("cg", "Conjugate gradients on a sparse matrix"),
          memoryBound("chase", "Merge sorts and walks of a linked list scattered over memory"),
          memoryBound("hashjoin", "Hash join of two tables, with a grouped sum"),
          memoryBound("pagerank", "PageRank by power iteration"),
          memoryBound("radix", "Radix sort of 64-bit keys"),
          memoryBound("stencil", "Multigrid solution of Poisson's equation"),
          memoryBound("stream", "Lattice Boltzmann flow, which streams stores that miss"),
          memoryBound("tree", "Insertions, lookups and removals in an AVL tree"),
          computeBound("align", "DNA sequence alignment by dynamic programming"),
          computeBound("compress", "LZ77 and Huffman coding of text, and back"),
          computeBound("derive", "Recursive parsing, differentiation and expansion of formulas"),
          computeBound("fft", "Polynomial products by the fast Fourier transform"),
          computeBound("game", "Connect Four by alpha-beta search"),
          computeBound("interp", "A bytecode interpreter running four scripts"),
          computeBound("match", "String search by three algorithms"),
          computeBound("matmul", "Dense matrix products in register tiles"),
          computeBound("modexp", "Modular powers and Jacobi symbols of long integers"),
          computeBound("nbody", "Gravity between stars, with most floating-point registers live"));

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
