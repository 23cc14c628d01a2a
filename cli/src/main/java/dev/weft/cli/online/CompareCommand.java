package dev.weft.cli.online;

import dev.weft.cli.remote.Connection;
import dev.weft.client.ResultsApi;
import dev.weft.experiment.compare.Comparison;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code weft compare}. */
@Command(name = "compare", description = "Compare experiments with a baseline experiment.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields
public final class CompareCommand extends ServerCommand {
  @Parameters(
      index = "0",
      paramLabel = "BASELINE",
      description = "The id of the experiment to divide by.")
  String baseline;

  @Parameters(index = "1..*", arity = "1..*", paramLabel = "ID", description = "The others.")
  List<String> others;

  @Option(
      names = "--policy",
      paramLabel = "NAME",
      description = "The baseline's policy to divide by (default: each policy's namesake).")
  @Nullable String policy;

  @Option(names = "--metric", paramLabel = "KEY", description = "A ratio to show; repeatable.")
  List<String> metrics = new ArrayList<>();

  @Mixin final Listing listing = new Listing();

  @Override
  void run(Connection connection) throws IOException {
    Object answer =
        connection.ask(
            ResultsApi::new, api -> api.compareExperiments(baseline, others, policy, null));
    Comparison comparison = connection.convert(answer, Comparison.class);
    listing.print(connection, comparison, comparison.sheet(listing.metrics(metrics)));
  }
}
