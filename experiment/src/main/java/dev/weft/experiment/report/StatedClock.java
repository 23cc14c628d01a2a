package dev.weft.experiment.report;

import dev.weft.experiment.report.Report.Row;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Time under the clock that a mechanism's paper states. Weft itself measures only cycles. */
final class StatedClock {
  static final String KEY = "claimedTimePerInstruction";

  static final String MEANING =
      KEY
          + " is 1 / (throughput x statedClock), in cycles of the paper's baseline.\n"
          + "statedClock is the paper's claim, not a measurement.\n";

  private StatedClock() {}

  static boolean isClaimedIn(List<Row> rows) {
    return rows.stream().map(Row::statedClock).anyMatch(clock -> clock != null && clock != 1);
  }

  /** In cycles of the paper's baseline; null if the row has no result or no clock. */
  static @Nullable Double timePerInstruction(Row row) {
    Double throughput = Metric.THROUGHPUT.valueIn(row);
    Double clock = row.statedClock();
    return throughput == null || clock == null ? null : 1 / (throughput * clock);
  }
}
