package dev.weft.cli;

import dev.weft.cli.console.BadInputException;
import dev.weft.experiment.plan.Sampling;
import dev.weft.experiment.report.TextTable;
import dev.weft.experiment.spec.LocalFiles;
import dev.weft.simcore.sampling.BlockVector;
import dev.weft.simcore.sampling.BlockVectorFile;
import dev.weft.simcore.sampling.Likeness;
import dev.weft.simcore.sampling.SimPointFiles;
import dev.weft.simcore.sampling.SimPointFiles.Pick;
import dev.weft.simcore.sampling.SimPoints;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code weft cluster}: simulation points for a profile that any tool has made. */
@Command(name = "cluster", description = "Choose simulation points for a SimPoint .bb file.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class ClusterCommand implements Callable<Integer> {
  @Spec CommandSpec command;

  @Parameters(paramLabel = "BB", description = "Basic-block vectors, plain or gzipped.")
  Path profile;

  @Mixin PointOptions points = new PointOptions();

  @Option(names = "--exactly", description = "Make --max-regions clusters, whatever the BIC says.")
  boolean exactly;

  @Option(
      names = "--compare",
      arity = "2",
      paramLabel = "SIMPOINTS WEIGHTS",
      hideParamSyntax = true,
      description = "Measure how well these points and the chosen ones represent the profile.")
  List<Path> compared = new ArrayList<>();

  /** The instructions before each interval, and last those of the whole profile. */
  private final List<Long> starts = new ArrayList<>(List.of(0L));

  @Override
  public Integer call() throws IOException {
    Sampling sampling = points.sampling();
    points.checkWritable(Stream.concat(Stream.of(profile), compared.stream()).toList());
    List<Pick> given = compared.isEmpty() ? List.of() : given();
    SimPoints intervals = new SimPoints(sampling.seed());
    boolean terminated = read(vector -> add(vector, intervals));
    int count = starts.size() - 1;
    requireWithin(given, count);
    int k = sampling.maxRegions();
    List<Pick> chosen =
        (exactly ? intervals.chooseExactly(k) : intervals.choose(k))
            .stream()
                .map(it -> new Pick(Collections.binarySearch(starts, it.start()), it.weight()))
                .toList();

    PrintWriter out = command.commandLine().getOut();
    out.printf(Locale.ROOT, "%,d instructions in %,d intervals%n", starts.get(count), count);
    points.publish(chosen, out);
    if (!given.isEmpty()) {
      out.print("\n" + comparison(chosen, given));
    }
    if (!terminated && starts.get(count) - starts.get(count - 1) < starts.get(1)) {
      command
          .commandLine()
          .getErr()
          .println("warning: the last interval is short and has no newline; is the file whole?");
    }
    return ExitCode.OK;
  }

  private void add(BlockVector vector, SimPoints intervals) {
    intervals.add(vector);
    starts.add(starts.get(starts.size() - 1) + vector.length());
  }

  private List<Pick> given() throws IOException {
    if (compared.size() > 2) {
      throw new BadInputException("--compare: give it once.");
    }
    if (Files.exists(profile) && !Files.isRegularFile(profile)) {
      throw new BadInputException("--compare reads " + profile + " again; name an ordinary file.");
    }
    return SimPointFiles.read(
        new ByteArrayInputStream(HostFiles.read("--compare", compared.get(0))),
        new ByteArrayInputStream(HostFiles.read("--compare", compared.get(1))));
  }

  private static void requireWithin(List<Pick> given, int intervals) {
    for (Pick pick : given) {
      if (pick.index() >= intervals) {
        throw new BadInputException(
            String.format(
                Locale.ROOT,
                "--compare: there is a point at interval %d, but the profile's last is %d. Use the"
                    + " files that were made from it.",
                pick.index(),
                intervals - 1));
      }
    }
  }

  private TextTable comparison(List<Pick> chosen, List<Pick> given) {
    Likeness ours = new Likeness(chosen);
    Likeness theirs = new Likeness(given);
    read(((Consumer<BlockVector>) ours::find).andThen(theirs::find));
    read(((Consumer<BlockVector>) ours::measure).andThen(theirs::measure));
    TextTable table = new TextTable("", "points", "profile error", "interval error");
    table.add(line("chosen", chosen, ours));
    table.add(line("given", given, theirs));
    return table;
  }

  private static String[] line(String name, List<Pick> picks, Likeness likeness) {
    return new String[] {
      name,
      Integer.toString(picks.size()),
      String.format(Locale.ROOT, "%.3f", likeness.profileError()),
      String.format(Locale.ROOT, "%.3f", likeness.intervalError())
    };
  }

  private boolean read(Consumer<BlockVector> intervals) {
    try (InputStream in = Files.newInputStream(profile)) {
      return BlockVectorFile.read(in, intervals);
    } catch (IOException e) {
      throw new BadInputException("cannot read " + profile + ": " + LocalFiles.reason(e) + ".");
    }
  }
}
