package dev.weft.experiment.report;

import dev.weft.experiment.report.Report.Row;
import dev.weft.experiment.report.Report.ThreadRow;
import dev.weft.experiment.report.Report.Windows;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What register windows did, for any thread that has their counters. */
final class WindowFigures {
  static final String MEANING =
      "With windows, IPC counts the plain binary's instructions, so it compares time for the same work.";

  /** A figure, with its name in exports. */
  record Column(String key, String heading, Function<Windows, @Nullable Double> figure) {
    @Nullable Double of(Row row) {
      return row.windows() == null ? null : figure.apply(row.windows());
    }
  }

  static final List<Column> COLUMNS =
      List.of(
          new Column("windows.callShare", "windows/call", Windows::callShare),
          new Column("windows.frameShare", "windows/saving frame", Windows::frameShare),
          new Column(
              "windows.instructionChange", "instruction change", Windows::instructionChange));

  private static final String OPENED = "windows";
  private static final String UNWINDOWED = "unwindowed.";
  private static final String NEEDS_NONE = UNWINDOWED + "savesNothing";

  /** Each completes "because the function". */
  private static final Map<String, String> REASONS =
      Map.of(
          "computesSp", "computes its stack pointer, as alloca and frames over 4 KiB do",
          "jumpsIndirectly", "jumps through a register, as a switch's jump table does",
          "usesCallersValue", "uses its caller's registers, as setjmp does",
          "leavesRegisterChanged", "may return with a callee-saved register changed",
          "tooLarge", "is too large to analyse, or is called too deep");

  private WindowFigures() {}

  static boolean areIn(List<Row> rows) {
    return rows.stream().anyMatch(row -> row.windows() != null);
  }

  /** Each thread counts by its speed. Null unless some thread ran with windows. */
  static @Nullable Windows of(List<ThreadRow> threads) {
    if (threads.stream().noneMatch(thread -> thread.perKiloInstruction().containsKey(OPENED))) {
      return null;
    }
    double opened = 0;
    double refused = 0;
    double calls = 0;
    double elided = 0;
    double instructions = 0;
    for (ThreadRow thread : threads) {
      Map<String, Double> events = thread.perKiloInstruction();
      opened += thread.ipc() * events.getOrDefault(OPENED, 0.0);
      refused += thread.ipc() * refusals(thread).values().stream().reduce(0.0, Double::sum);
      calls += thread.ipc() * events.getOrDefault("calls", 0.0);
      elided += thread.ipc() * events.getOrDefault("elided", 0.0);
      instructions += thread.ipc() * 1000;
    }
    return new Windows(
        calls == 0 ? null : opened / calls,
        opened + refused == 0 ? null : opened / (opened + refused),
        elided == 0 ? 0 : -elided / instructions);
  }

  /** Says why, if most of a thread's frames that save registers got no window. */
  static Optional<String> shortfall(ThreadRow thread) {
    return Optional.ofNullable(of(List.of(thread)))
        .map(Windows::frameShare)
        .filter(share -> share < 0.5)
        .map(
            share ->
                String.format(
                    Locale.ROOT,
                    "%.0f%% of its frames that save registers got no window, most often because %s",
                    100 * (1 - share),
                    commonestReason(thread)));
  }

  /** A line for each row that has windows; empty if none has. */
  static String table(List<Row> rows) {
    List<String> headings = new ArrayList<>(List.of("windows"));
    COLUMNS.forEach(column -> headings.add(column.heading()));
    TextTable table = new TextTable(headings.toArray(String[]::new));
    for (Row row : rows) {
      if (row.windows() != null) {
        List<String> cells = new ArrayList<>(List.of("  " + row.policy()));
        COLUMNS.forEach(column -> cells.add(percent(column.of(row))));
        table.add(cells.toArray(String[]::new));
      }
    }
    return areIn(rows) ? table.toString() : "";
  }

  private static String percent(@Nullable Double share) {
    return share == null ? "-" : String.format(Locale.ROOT, "%.1f%%", 100 * share);
  }

  private static String commonestReason(ThreadRow thread) {
    String counter =
        Collections.max(refusals(thread).entrySet(), Map.Entry.comparingByValue()).getKey();
    String words = REASONS.get(counter.substring(UNWINDOWED.length()));
    return words == null ? "of " + counter : "the function " + words;
  }

  private static SortedMap<String, Double> refusals(ThreadRow thread) {
    SortedMap<String, Double> refusals =
        new TreeMap<>(
            thread.perKiloInstruction().subMap(UNWINDOWED, UNWINDOWED + Character.MAX_VALUE));
    refusals.remove(NEEDS_NONE);
    return refusals;
  }
}
