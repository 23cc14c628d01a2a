package dev.weft.workloads;

import java.util.List;
import java.util.stream.Stream;

/**
 * The mixes that come with Weft, laid out as in Table 3 of Wang, Koren and Krishna,
 * "Utilization-Based Resource Partitioning for Power-Performance Efficiency in SMT Processors".
 */
public final class BundledMixes {
  /**
   * Dealt from shuffled packs of each class's programs, before any policy had run on them.
   * Published figures cite these names, so a line never changes. The last lines are each program
   * alone, by whether its inner loops are in floating point.
   */
  private static final String TABLE =
      """
      MEM.2.1 radix tree
      MEM.2.2 anneal cg
      MEM.2.3 chase hashjoin
      MEM.2.4 bfs pagerank
      MEM.2.5 stencil stream
      MEM.2.6 chase tree
      MEM.2.7 cg stencil
      MIX.2.1 bfs modexp
      MIX.2.2 tree matmul
      MIX.2.3 pagerank nbody
      MIX.2.4 chase match
      MIX.2.5 hashjoin game
      MIX.2.6 anneal derive
      MIX.2.7 cg align
      ILP.2.1 align match
      ILP.2.2 matmul nbody
      ILP.2.3 compress derive
      ILP.2.4 fft interp
      ILP.2.5 game modexp
      ILP.2.6 fft nbody
      ILP.2.7 match modexp
      MEM.4.1 anneal bfs cg pagerank
      MEM.4.2 chase hashjoin radix tree
      MEM.4.3 radix stencil stream tree
      MEM.4.4 cg chase hashjoin stream
      MEM.4.5 anneal bfs pagerank stencil
      MEM.4.6 bfs chase pagerank tree
      MEM.4.7 anneal cg hashjoin stream
      MIX.4.1 cg pagerank align compress
      MIX.4.2 radix stencil modexp nbody
      MIX.4.3 anneal stream match matmul
      MIX.4.4 bfs tree fft game
      MIX.4.5 chase hashjoin derive interp
      MIX.4.6 stream tree match modexp
      MIX.4.7 anneal bfs compress nbody
      ILP.4.1 derive fft interp modexp
      ILP.4.2 align game match matmul
      ILP.4.3 align compress derive nbody
      ILP.4.4 compress matmul modexp nbody
      ILP.4.5 fft game interp match
      ILP.4.6 align derive interp matmul
      ILP.4.7 fft game modexp nbody
      MEM.8.1 anneal bfs chase hashjoin pagerank radix stencil stream
      MEM.8.2 anneal bfs cg chase pagerank stencil stream tree
      MEM.8.3 bfs cg chase hashjoin pagerank radix stencil tree
      MIX.8.1 anneal pagerank radix stencil align compress fft matmul
      MIX.8.2 bfs cg hashjoin stream derive interp match modexp
      MIX.8.3 chase stencil stream tree derive game match nbody
      MIX.8.4 anneal cg hashjoin radix fft game matmul modexp
      ILP.8.1 align fft game interp match matmul modexp nbody
      ILP.8.2 align compress derive game interp match modexp nbody
      ILP.8.3 align compress derive fft match matmul modexp nbody
      INT.align align
      INT.anneal anneal
      INT.bfs bfs
      INT.chase chase
      INT.compress compress
      INT.derive derive
      INT.game game
      INT.hashjoin hashjoin
      INT.interp interp
      INT.match match
      INT.modexp modexp
      INT.radix radix
      INT.tree tree
      FP.cg cg
      FP.fft fft
      FP.matmul matmul
      FP.nbody nbody
      FP.pagerank pagerank
      FP.stencil stencil
      FP.stream stream
      """;

  private static final List<BundledMix> ALL = TABLE.lines().map(BundledMixes::parse).toList();

  private BundledMixes() {}

  /** Every mix. */
  public static List<BundledMix> all() {
    return ALL;
  }

  /** The name of every group and every mix. */
  public static List<String> names() {
    return Stream.concat(
            ALL.stream().flatMap(mix -> mix.groups().stream()), ALL.stream().map(BundledMix::name))
        .distinct()
        .toList();
  }

  /** The mix, or the members of the group, with exactly this name. */
  public static List<BundledMix> named(String name) {
    return ALL.stream()
        .filter(mix -> mix.name().equals(name) || mix.groups().contains(name))
        .toList();
  }

  private static BundledMix parse(String line) {
    List<String> words = List.of(line.split(" "));
    return new BundledMix(words.get(0), words.subList(1, words.size()));
  }
}
