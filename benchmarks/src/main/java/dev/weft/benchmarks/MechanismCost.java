package dev.weft.benchmarks;

import dev.weft.simcore.catalog.Catalog;
import dev.weft.simcore.mechanism.Mechanism;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Each back-end mechanism's time for a simulated cycle, beside that of the same core without it.
 */
final class MechanismCost {
  private static final String PLAIN = "icount";
  private static final String PRESET = "gem5-o3";
  private static final List<String> CHANGES = List.of("registers.eachRename=96");

  /** The papers on renamers and register files, whose mechanisms have a target. */
  private static final Set<String> WITH_TARGET =
      Set.of("004", "007", "008", "009", "010", "012", "013", "015", "016", "017", "018");

  private static final double TARGET = 2;

  /** From here on the luck of one JVM's compilation could decide, so more JVMs are asked. */
  private static final double CLOSE = 1.9;

  private static final int AT_ONCE = 8;
  private static final int WARM_UP_UNITS = 16;
  private static final int TURNS = 24;

  private MechanismCost() {}

  /** The system property {@code only} is a pattern for the ids. */
  static List<Figure> measure() throws IOException, InterruptedException {
    List<Mechanism> all =
        Catalog.standard().mechanisms().stream()
            .filter(
                each ->
                    !each.slot().isForSharing()
                        && each.id().matches(System.getProperty("only", ".*")))
            .toList();
    Samples samples = new Samples();
    sample(all, samples);
    List<Mechanism> close =
        all.stream().filter(each -> hasTarget(each) && samples.median(each.id()) > CLOSE).toList();
    for (int round = 1; round < Samples.ROUNDS; round++) {
      sample(close, samples);
    }
    List<Figure> figures = new ArrayList<>();
    for (Mechanism each : all) {
      String what = "time for a cycle under " + each.id() + " over the plain core's";
      if (hasTarget(each)) {
        figures.add(Figure.atMost(what, samples.median(each.id()), TARGET));
      } else {
        Benchmarks.note("%s: %.3f", what, samples.median(each.id()));
      }
    }
    close.forEach(each -> Benchmarks.note("%s in each JVM: %s", each.id(), samples.all(each.id())));
    return figures;
  }

  private static boolean hasTarget(Mechanism mechanism) {
    return WITH_TARGET.containsAll(mechanism.papers());
  }

  /** Adds one figure for each mechanism, from new JVMs. */
  private static void sample(List<Mechanism> mechanisms, Samples samples)
      throws IOException, InterruptedException {
    for (int first = 0; first < mechanisms.size(); first += AT_ONCE) {
      List<String> ids = mechanisms.stream().skip(first).limit(AT_ONCE).map(Mechanism::id).toList();
      Samples ratios = ratios(ids);
      ids.forEach(id -> samples.add(id, ratios.median(id)));
    }
  }

  /** All sides run the same short stretches, in turn and on one core. */
  private static Samples ratios(List<String> ids) throws IOException, InterruptedException {
    Map<String, ScenarioProcess> sides = new LinkedHashMap<>();
    try {
      for (String id : Stream.concat(Stream.of(PLAIN), ids.stream()).toList()) {
        ScenarioProcess side = new ScenarioProcess(id, PRESET, CHANGES);
        sides.put(id, side);
        side.startStretch(WARM_UP_UNITS);
      }
      for (ScenarioProcess side : sides.values()) {
        side.awaitStretch();
        side.keepToOneCore();
      }
      Samples ratios = new Samples();
      for (int turn = 0; turn < TURNS; turn++) {
        double plain = Double.NaN;
        for (Map.Entry<String, ScenarioProcess> side : sides.entrySet()) {
          double rate = side.getValue().runStretch(1).cyclesPerMicrosecond();
          plain = side.getKey().equals(PLAIN) ? rate : plain;
          ratios.add(side.getKey(), plain / rate);
        }
      }
      return ratios;
    } finally {
      sides.values().forEach(ScenarioProcess::close);
    }
  }
}
