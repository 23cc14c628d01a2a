package dev.weft.benchmarks;

import dev.weft.experiment.report.Report;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Compares each thread's IPC under the default sampling with that of a whole detailed run. */
final class SamplingError {
  private SamplingError() {}

  /** One thread, measured both ways. */
  private record Comparison(
      String label, double wholeIpc, double sampledIpc, long wholeCount, long sampledCount) {
    double percent() {
      return 100 * (sampledIpc / wholeIpc - 1);
    }

    double size() {
      return Math.abs(percent());
    }
  }

  static List<Figure> measure() throws IOException, InterruptedException {
    SuiteRun whole = SuiteRun.whole();
    SuiteRun sampled = SuiteRun.sampled();
    return List.of(
        Figure.atMost("mean IPC error of single programs, %", meanError(whole, sampled, 1), 3),
        Figure.atMost("mean IPC error of threads in pairs, %", meanError(whole, sampled, 2), 5));
  }

  static double meanError(SuiteRun whole, SuiteRun sampled, int threads) {
    List<Comparison> all = new ArrayList<>();
    for (Report.Row row : whole.rows(threads)) {
      for (int thread = 0; thread < threads; thread++) {
        all.add(compare(whole, sampled, row.mix(), thread));
      }
    }
    for (Comparison each : all) {
      Benchmarks.note(
          "%-32s whole %.4f  sampled %.4f  %+6.2f%%",
          each.label(), each.wholeIpc(), each.sampledIpc(), each.percent());
    }
    Comparison worst = all.stream().max(Comparator.comparingDouble(Comparison::size)).orElseThrow();
    Benchmarks.note(
        "worst: %s, %+.2f%%; share of instructions measured: %.1f%%",
        worst.label(),
        worst.percent(),
        100 * sum(all, Comparison::sampledCount) / sum(all, Comparison::wholeCount));
    return sum(all, Comparison::size) / all.size();
  }

  private static Comparison compare(SuiteRun whole, SuiteRun sampled, String mix, int thread) {
    Report.ThreadRow reference = whole.row(mix).threads().get(thread);
    return new Comparison(
        mix.equals(reference.workload()) ? mix : reference.workload() + " in " + mix,
        reference.ipc(),
        sampled.row(mix).threads().get(thread).ipc(),
        whole.instructionsMeasured(mix, thread),
        sampled.instructionsMeasured(mix, thread));
  }

  private static double sum(List<Comparison> all, ToDoubleFunction<Comparison> value) {
    return all.stream().mapToDouble(value).sum();
  }
}
