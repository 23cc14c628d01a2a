package dev.weft.experiment.report;

import dev.weft.experiment.job.Measurement.ThreadCounts;
import dev.weft.experiment.report.Report.Spread;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The figures of each of a row's measured tuples by itself, and how far they range. */
final class Spreads {
  private final List<double[]> ipcs = new ArrayList<>();
  private final List<double[]> aloneIpcs = new ArrayList<>();

  void add(List<ThreadCounts> inMix, List<ThreadCounts> alone) {
    ipcs.add(inMix.stream().mapToDouble(thread -> 1 / thread.cpi()).toArray());
    aloneIpcs.add(
        IntStream.range(0, inMix.size())
            .mapToDouble(i -> 1 / alone.get(i).cpiOfFirst(Math.max(1, inMix.get(i).instructions())))
            .toArray());
  }

  /** One tuple has no spread, which is not the same as a spread of zero. */
  @Nullable Spread ofIpc(int thread) {
    return ipcs.size() < 2
        ? null
        : ipcs.stream().map(ipc -> only(ipc[thread])).reduce(Spreads::span).orElseThrow();
  }

  /**
   * The baseline, if it is given, must have the same tuples; each is compared with its own. The
   * energies per instruction are one for each tuple, or none.
   */
  @Nullable Map<String, Spread> ofMetrics(@Nullable Spreads baseline, List<Double> energies) {
    if (ipcs.size() < 2) {
      return null;
    }
    Map<String, Spread> spreads = new LinkedHashMap<>();
    for (int tuple = 0; tuple < ipcs.size(); tuple++) {
      Metric.all(
              ipcs.get(tuple),
              aloneIpcs.get(tuple),
              baseline == null ? null : baseline.ipcs.get(tuple),
              energies.isEmpty() ? null : energies.get(tuple))
          .forEach((metric, value) -> spreads.merge(metric, only(value), Spreads::span));
    }
    return spreads;
  }

  private static Spread only(double value) {
    return new Spread(value, value);
  }

  private static Spread span(Spread a, Spread b) {
    return new Spread(Math.min(a.min(), b.min()), Math.max(a.max(), b.max()));
  }
}
