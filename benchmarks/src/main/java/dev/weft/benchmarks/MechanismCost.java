package dev.weft.benchmarks;

import dev.weft.simcore.catalog.Catalog;
import dev.weft.simcore.mechanism.Mechanism;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * Each back-end mechanism's time for a simulated cycle, beside that of the same core without it.
 */
final class MechanismCost {
  private static final String PRESET = "gem5-o3";
  private static final List<String> CHANGES = List.of("registers.eachRename=96");
  private static final int ROUNDS = 3;

  private MechanismCost() {}

  /** The system property {@code only} can list ids, with commas between them. */
  static List<Figure> measure() throws IOException {
    String only = System.getProperty("only");
    List<String> ids =
        only != null
            ? List.of(only.split(","))
            : Catalog.standard().mechanisms().stream()
                .filter(each -> !each.slot().isForSharing())
                .map(Mechanism::id)
                .toList();
    List<Figure> figures = new ArrayList<>();
    for (String id : ids) {
      figures.add(
          Figure.atMost("time for a cycle under " + id + " over the plain core's", ratio(id), 2));
    }
    return figures;
  }

  /** Both sides run the same stretches, in turn, after one of warm-up. */
  private static double ratio(String id) throws IOException {
    Samples samples = new Samples();
    try (ScenarioProcess plain = new ScenarioProcess("icount", PRESET, CHANGES);
        ScenarioProcess changed = new ScenarioProcess(id, PRESET, CHANGES)) {
      plain.startStretch();
      changed.runStretch();
      plain.awaitStretch();
      for (int round = 0; round < ROUNDS; round++) {
        samples.add(
            id,
            plain.runStretch().cyclesPerMicrosecond()
                / changed.runStretch().cyclesPerMicrosecond());
      }
    }
    return samples.median(id);
  }
}
