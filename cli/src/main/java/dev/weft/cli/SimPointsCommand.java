package dev.weft.cli;

import dev.weft.cli.console.BadInputException;
import dev.weft.experiment.plan.Sampling;
import dev.weft.simcore.emulator.GuestFault;
import dev.weft.simcore.emulator.Hart;
import dev.weft.simcore.sampling.BlockVectorFile;
import dev.weft.simcore.sampling.Profiler;
import dev.weft.simcore.sampling.SimPointFiles.Pick;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code weft simpoints}: the regions that an experiment would choose for one program. */
@Command(
    name = "simpoints",
    description = "Choose a program's regions, and export them in SimPoint's formats.",
    modelTransformer = ExecCommand.GuestArguments.class)
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class SimPointsCommand implements Callable<Integer> {
  @Spec CommandSpec command;
  @Mixin GuestOptions guest = new GuestOptions();
  @Mixin PointOptions points = new PointOptions();

  @Option(names = "--interval", paramLabel = "N", description = "As a spec's interval.")
  void interval(String value) {
    points.values.put("interval", value);
  }

  @Option(names = "--max-instructions", paramLabel = "N", description = "As a spec's.")
  void maxInstructions(String value) {
    points.values.put("maxInstructions", value);
  }

  @Override
  public Integer call() throws IOException {
    Sampling sampling = points.sampling();
    Hart hart = guest.start().hart();
    Path vectors = points.file(".bb");
    HostFiles.checkWritable("--out", vectors, guest.inputs());
    points.checkWritable(guest.inputs());
    PrintWriter out = command.commandLine().getOut();
    PrintWriter err = command.commandLine().getErr();

    Profiler profiler;
    try {
      profiler = vectors == null ? profile(hart, sampling, null) : export(hart, sampling, vectors);
    } catch (GuestFault fault) {
      err.println("weft: " + fault.getMessage());
      return ExitCode.SOFTWARE;
    }
    out.printf(
        Locale.ROOT,
        "%,d instructions in intervals of %,d%n",
        hart.instructions(),
        sampling.interval());
    points.publish(
        profiler.choose(sampling.maxRegions()).points().stream()
            .map(point -> new Pick(point.start() / sampling.interval(), point.weight()))
            .toList(),
        out);
    if (hart.exitCode() != 0) {
      err.println("warning: the program exited with code " + hart.exitCode() + "; try weft exec.");
    }
    return ExitCode.OK;
  }

  /** Half a profile would pass for a whole one, so the file appears only when it is complete. */
  private static Profiler export(Hart hart, Sampling sampling, Path file) throws IOException {
    Path draft = Path.of(file + "." + ProcessHandle.current().pid() + ".part");
    draft.toFile().deleteOnExit();
    try {
      Profiler profiler;
      try (Writer out = Files.newBufferedWriter(draft)) {
        profiler = profile(hart, sampling, out);
      }
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
      return profiler;
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static Profiler profile(Hart hart, Sampling sampling, @Nullable Writer vectors)
      throws IOException {
    Profiler profiler = new Profiler(hart, sampling.interval(), sampling.seed());
    long limit = Math.min(sampling.maxInstructions(), sampling.interval() * Profiler.MAX_INTERVALS);
    while (!hart.exited() && hart.instructions() < limit) {
      var ended = profiler.run(Math.min(Profiler.SLICE, limit - hart.instructions()));
      if (vectors != null && ended.isPresent()) {
        vectors.write(BlockVectorFile.line(ended.get()));
      }
    }
    if (!hart.exited()) {
      throw new BadInputException(
          String.format(
              Locale.ROOT,
              "the program was still running after %,d instructions. If it does end, raise %s.",
              limit,
              limit < sampling.maxInstructions() ? "--interval" : "--max-instructions"));
    }
    return profiler;
  }
}
