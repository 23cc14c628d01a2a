package dev.weft.cli;

import dev.weft.cli.console.BadInputException;
import dev.weft.experiment.json.Json;
import dev.weft.experiment.report.Gem5Stats;
import dev.weft.simcore.catalog.Configuration;
import dev.weft.simcore.emulator.GuestFault;
import dev.weft.simcore.linux.GuestProcess;
import dev.weft.simcore.pipeline.SimulationFailure;
import dev.weft.simcore.setting.Quantities;
import dev.weft.simcore.simulation.Simulation;
import dev.weft.simcore.simulation.SimulationResult;
import dev.weft.simcore.simulation.StopRule;
import dev.weft.simcore.simulation.ThreadResult;
import dev.weft.simcore.simulation.ThreadWork;
import dev.weft.simcore.simulation.TraceWindow;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code weft exec}: one program, with its own output and exit code. */
@Command(
    name = "exec",
    description = "Run one program. Its output and exit code are the guest's.",
    modelTransformer = ExecCommand.GuestArguments.class)
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class ExecCommand implements Callable<Integer> {
  @Spec CommandSpec command;
  @Mixin GuestOptions guest = new GuestOptions();
  @Mixin CoreOptions core = new CoreOptions();
  @Mixin TraceOptions trace = new TraceOptions();
  @Mixin SavedFiles savedFiles = new SavedFiles();

  @Option(
      names = "--max-instructions",
      paramLabel = "N",
      description = "Stop after this many, such as 100M, with exit code 0.")
  @Nullable String maxInstructions;

  @Option(names = "--stats", paramLabel = "FILE", description = "Write statistics.")
  @Nullable Path statsFile;

  @Option(names = "--stats-format", paramLabel = "FORMAT", description = "json (default) or gem5.")
  StatsFormat statsFormat = StatsFormat.JSON;

  enum StatsFormat {
    JSON,
    GEM5
  }

  private record Run(long instructions, Optional<SimulationResult> timed, double hostSeconds) {}

  /** Leaves everything after the program to the guest, options included. */
  static final class GuestArguments implements CommandLine.IModelTransformer {
    @Override
    public CommandSpec transform(CommandSpec spec) {
      spec.parser().stopAtPositional(true);
      return spec;
    }
  }

  @Override
  public Integer call() throws IOException {
    Optional<Configuration> configuration = core.configuration(trace.file != null);
    long limit = limit();
    GuestProcess process = guest.start();
    HostFiles.checkWritable("--stats", statsFile, guest.inputs());
    TraceWindow window = trace.window(guest.inputs());
    savedFiles.prepare();
    process.streamOutput(failing(System.out), failing(System.err));
    Run run;
    try {
      run = run(process, configuration, limit, window);
    } catch (GuestFault | SimulationFailure | UncheckedIOException failure) {
      command.commandLine().getErr().println("weft: " + failure.getMessage());
      savedFiles.save(process);
      return ExitCode.SOFTWARE;
    }
    savedFiles.save(process);
    if (statsFile != null) {
      Files.writeString(statsFile, statistics(run, process));
    }
    if (run.timed().isPresent()) {
      trace.write(run.timed().get());
    }
    return process.hart().exited() ? process.hart().exitCode() : ExitCode.OK;
  }

  private static Run run(
      GuestProcess process, Optional<Configuration> configuration, long limit, TraceWindow window) {
    long start = System.nanoTime();
    List<ThreadWork> work = List.of(new ThreadWork(process, 0, limit));
    Optional<SimulationResult> timed =
        configuration.map(
            it -> new Simulation(it, work, StopRule.FIRST, 0).run(window, () -> false));
    long instructions =
        timed.isPresent() ? timed.get().threads().get(0).instructions() : process.hart().run(limit);
    return new Run(instructions, timed, (System.nanoTime() - start) / 1e9);
  }

  private String statistics(Run run, GuestProcess process) {
    Optional<ThreadResult> thread = run.timed().map(result -> result.threads().get(0));
    if (statsFormat == StatsFormat.GEM5) {
      return Gem5Stats.ofRun(
          run.instructions(),
          thread.map(ThreadResult::cycles).orElse(0L),
          thread.map(ThreadResult::counters).orElseGet(TreeMap::new),
          run.hostSeconds());
    }
    Map<String, Object> stats = new LinkedHashMap<>();
    stats.put("instructions", run.instructions());
    if (thread.isPresent()) {
      stats.put("cycles", thread.get().cycles());
      stats.put("ipc", (double) run.instructions() / thread.get().cycles());
      stats.put("counters", thread.get().counters());
    }
    stats.put("hostSeconds", run.hostSeconds());
    stats.put("unsupportedSystemCalls", process.unsupportedSystemCalls());
    return Json.pretty(stats);
  }

  private long limit() {
    String text = maxInstructions;
    if (text == null) {
      return ThreadWork.WHOLE;
    }
    long limit = BadInputException.check("--max-instructions", () -> Quantities.count(text));
    if (limit < 1) {
      throw new BadInputException("--max-instructions: " + text + " is too few; use 1 or more.");
    }
    return limit;
  }

  /** A PrintStream hides a closed pipe, behind which a chatty guest would run on for ever. */
  private static OutputStream failing(PrintStream stream) {
    return new OutputStream() {
      @Override
      public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
      }

      @Override
      public void write(byte[] bytes, int offset, int length) throws IOException {
        stream.write(bytes, offset, length);
        if (stream.checkError()) {
          throw new IOException("cannot write the program's output");
        }
      }
    };
  }
}
