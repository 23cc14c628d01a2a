package dev.weft.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Detailed simulation and fast-forwarding beside QEMU, on the same binaries. */
final class AgainstQemu {
  /**
   * QEMU's rate over gem5 O3's on these programs, as recorded on one machine; see
   * docs/performance.md.
   */
  private static final double QEMU_OVER_GEM5 = 2498;

  private AgainstQemu() {}

  static List<Figure> measure() throws IOException, InterruptedException {
    List<Double> detailed = new ArrayList<>();
    List<Double> functional = new ArrayList<>();
    for (Program program : Program.ALL) {
      Samples mips = new Samples();
      for (int round = 0; round < Samples.ROUNDS; round++) {
        Commands.Stats whole = Commands.exec(program);
        mips.add("functional", whole.mips());
        mips.add("qemu", whole.instructions() / Commands.qemuSeconds(program) / 1e6);
        mips.add(
            "detailed",
            Commands.exec(
                    program, "--detailed", "--machine", "gem5-o3", "--max-instructions", "100M")
                .mips());
      }
      Benchmarks.note(
          "%-7s MIPS: QEMU %.0f, functional %.0f, detailed %.2f",
          program.name(), mips.median("qemu"), mips.median("functional"), mips.median("detailed"));
      detailed.add(mips.median("qemu") / mips.median("detailed"));
      functional.add(mips.median("qemu") / mips.median("functional"));
    }
    double slowdown = Samples.geometricMean(detailed);
    return List.of(
        Figure.atMost("QEMU's rate over detailed simulation's", slowdown, 125),
        Figure.atLeast(
            "detailed simulation's rate over gem5 O3's, by gem5's recorded ratio",
            QEMU_OVER_GEM5 / slowdown,
            20),
        Figure.atMost(
            "QEMU's rate over the functional model's", Samples.geometricMean(functional), 1.5));
  }
}
