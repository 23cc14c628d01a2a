package dev.weft.cli.online;

import dev.weft.cli.console.Output;
import dev.weft.cli.remote.Connection;
import dev.weft.client.Experiment;
import dev.weft.client.ExperimentsApi;
import dev.weft.client.ExperimentsApi.APIListExperimentsRequest;
import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code weft list}. */
@Command(name = "list", description = "List a server's experiments, newest first.")
public final class ListCommand extends ServerCommand {
  @Mixin final FilterOptions filter = new FilterOptions();
  @Mixin final Listing listing = new Listing();

  @Override
  void run(Connection connection) throws IOException {
    APIListExperimentsRequest.Builder query =
        APIListExperimentsRequest.newBuilder()
            .group(filter.group)
            .owner(filter.owner)
            .tag(filter.tag)
            .workload(filter.workload)
            .mechanism(filter.mechanism)
            .state(filter.state)
            .since(filter.since)
            .until(filter.until)
            .text(filter.text);
    List<Experiment> experiments =
        filter.gather(
            (page, size) ->
                connection.ask(
                    ExperimentsApi::new,
                    api -> api.listExperiments(query.page(page).size(size).build())),
            err());
    listing.print(
        connection,
        experiments,
        columns -> {
          columns.put("id", it -> it.getId().toString());
          columns.put("name", Experiment::getName);
          columns.put("state", it -> it.getState().toString());
          columns.put("done", it -> it.getJobs().getDone());
          columns.put("jobs", it -> it.getJobs().getTotal());
          columns.put("group", Experiment::getGroup);
          columns.put("owner", Experiment::getOwner);
          columns.put("submitted", it -> Output.time(it.getCreatedAt()));
          columns.put("tags", it -> String.join(", ", it.getTags()));
        });
  }
}
