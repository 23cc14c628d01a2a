package dev.weft.cli;

import dev.weft.cli.console.BadInputException;
import dev.weft.simcore.setting.Quantities;
import dev.weft.simcore.simulation.SimulationResult;
import dev.weft.simcore.simulation.TraceWindow;
import dev.weft.simcore.trace.Kanata;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that ask for a pipeline trace. */
final class TraceOptions {
  @Option(names = "--trace", paramLabel = "FILE", description = "Write a Kanata pipeline trace.")
  @Nullable Path file;

  @Option(
      names = "--trace-start",
      paramLabel = "CYCLE",
      description = "Where it starts, in cycles of measurement. Default: 0.")
  @Nullable String start;

  @Option(names = "--trace-cycles", paramLabel = "N", description = "Its length. Default: 1000.")
  @Nullable String cycles;

  /** Checks the options, and that the file is none of the inputs. */
  TraceWindow window(List<Path> inputs) throws IOException {
    if (file == null) {
      if (start != null || cycles != null) {
        throw new BadInputException("a trace needs a file; add --trace FILE.");
      }
      return TraceWindow.NONE;
    }
    HostFiles.checkWritable("--trace", file, inputs);
    long first = count("--trace-start", Objects.requireNonNullElse(start, "0"));
    long length = count("--trace-cycles", Objects.requireNonNullElse(cycles, "1000"));
    if (length == 0) {
      throw new BadInputException("--trace-cycles: 0 is too few; use 1 or more.");
    }
    return BadInputException.check("--trace", () -> new TraceWindow(first, length));
  }

  /** Writes a run's trace, if one was asked for. */
  void write(SimulationResult run) throws IOException {
    if (file == null) {
      return;
    }
    if (run.trace().isEmpty()) {
      throw new BadInputException(
          String.format(
              Locale.ROOT,
              "--trace-start: nothing was fetched in that window. The run has %,d cycles; start"
                  + " within them, or raise --trace-cycles.",
              run.cycles()));
    }
    try (Writer out = Files.newBufferedWriter(file)) {
      Kanata.write(run.trace(), out);
    }
  }

  private static long count(String option, String text) {
    return BadInputException.check(option, () -> Quantities.count(text));
  }
}
