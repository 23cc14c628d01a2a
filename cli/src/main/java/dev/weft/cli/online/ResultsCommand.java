package dev.weft.cli.online;

import dev.weft.cli.remote.Connection;
import dev.weft.client.ResultsApi;
import dev.weft.client.ResultsApi.APIListResultsRequest;
import dev.weft.experiment.report.ResultRow;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code weft results}. */
@Command(name = "results", description = "Find rows across a server's reports.")
public final class ResultsCommand extends ServerCommand {
  @Option(names = "--machine", paramLabel = "PRESET", description = "Only on this preset.")
  @Nullable String machine;

  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description = "Only with this change to it; repeatable.")
  List<String> settings = new ArrayList<>();

  @Option(
      names = "--mix",
      paramLabel = "NAME",
      description = "Its name, or its workloads joined by +.")
  @Nullable String mix;

  @Option(names = "--policy", paramLabel = "NAME", description = "Its name in the spec.")
  @Nullable String policy;

  @Option(names = "--model", paramLabel = "VERSION", description = "Only of this model version.")
  @Nullable String model;

  @Option(names = "--metric", paramLabel = "KEY", description = "A column to show; repeatable.")
  List<String> metrics = new ArrayList<>();

  @Mixin final FilterOptions filter = new FilterOptions();
  @Mixin final Listing listing = new Listing();

  @Override
  void run(Connection connection) throws IOException {
    APIListResultsRequest.Builder query =
        APIListResultsRequest.newBuilder()
            .machine(machine)
            .setting(settings)
            .mix(mix)
            .policy(policy)
            .modelVersion(model)
            .group(filter.group)
            .owner(filter.owner)
            .tag(filter.tag)
            .workload(filter.workload)
            .mechanism(filter.mechanism)
            .state(filter.state)
            .since(filter.since)
            .until(filter.until)
            .text(filter.text);
    List<?> found =
        filter.gather(
            (page, size) ->
                connection.ask(
                    ResultsApi::new, api -> api.listResults(query.page(page).size(size).build())),
            err());
    List<ResultRow> rows = List.of(connection.convert(found, ResultRow[].class));
    listing.print(connection, rows, ResultRow.sheet(rows, listing.metrics(metrics)));
  }
}
