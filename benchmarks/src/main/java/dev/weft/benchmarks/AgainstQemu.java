package dev.weft.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Detailed simulation beside QEMU, on the same binaries. */
final class AgainstQemu {
  /**
   * QEMU's rate over gem5 O3's on these programs, as recorded on one machine; see
   * docs/performance.md.
   */
  private static final double QEMU_OVER_GEM5 = 2498;

  private AgainstQemu() {}

  static List<Figure> measure() throws IOException, InterruptedException {
    List<Double> slowdowns = new ArrayList<>();
    for (Program program : Program.ALL) {
      long instructions = Commands.exec(program).instructions();
      Samples mips = new Samples();
      for (int round = 0; round < Samples.ROUNDS; round++) {
        mips.add("qemu", instructions / Commands.qemuSeconds(program) / 1e6);
        mips.add(
            "detailed",
            Commands.exec(
                    program, "--detailed", "--machine", "gem5-o3", "--max-instructions", "100M")
                .mips());
      }
      double slowdown = mips.median("qemu") / mips.median("detailed");
      Benchmarks.note(
          "%-7s %.2fG instructions, QEMU %.0f MIPS, detailed %.2f MIPS, QEMU / %.0f",
          program.name(),
          instructions / 1e9,
          mips.median("qemu"),
          mips.median("detailed"),
          slowdown);
      slowdowns.add(slowdown);
    }
    double slowdown = Samples.geometricMean(slowdowns);
    Benchmarks.note(
        "detailed simulation is %.1f times gem5 O3, by gem5's recorded ratio to QEMU",
        QEMU_OVER_GEM5 / slowdown);
    return List.of(Figure.atMost("QEMU's rate over detailed simulation's", slowdown, 250));
  }
}
