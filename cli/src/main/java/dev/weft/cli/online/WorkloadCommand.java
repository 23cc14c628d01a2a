package dev.weft.cli.online;

import dev.weft.cli.console.BadInputException;
import dev.weft.cli.remote.Connection;
import dev.weft.cli.remote.Server;
import dev.weft.client.WorkloadChange;
import dev.weft.client.WorkloadView;
import dev.weft.client.WorkloadsApi;
import dev.weft.experiment.spec.InvalidSpecException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code weft workload}: programs that a server keeps for a group. */
@Command(
    name = "workload",
    description = "Upload your own programs to a server, and share them.",
    subcommands = {
      WorkloadCommand.Upload.class,
      WorkloadCommand.ListAll.class,
      WorkloadCommand.Publish.class,
      WorkloadCommand.Delete.class
    })
@SuppressWarnings("NullAway.Init") // picocli fills the fields
public final class WorkloadCommand {
  private WorkloadCommand() {}

  @Command(
      name = "upload",
      description = "Keep a program with its arguments and inputs, and print its name for specs.")
  static final class Upload extends ServerCommand {
    @Parameters(
        index = "0",
        paramLabel = "NAME",
        description = "In lower case. It replaces any of that name.")
    String name;

    @Parameters(index = "1", paramLabel = "PROGRAM", description = "A static RISC-V executable.")
    String program;

    @Parameters(
        index = "2..*",
        paramLabel = "ARG",
        description = "Its arguments; put -- before any that start with -.")
    List<String> args = new ArrayList<>();

    @Option(
        names = "--file",
        paramLabel = "HOST:GUEST",
        description = "An input file or directory; repeatable.")
    List<String> files = new ArrayList<>();

    @Option(names = "--stdin", paramLabel = "FILE", description = "Its standard input.")
    @Nullable String stdin;

    @Option(
        names = "--env",
        paramLabel = "NAME=VALUE",
        description = "An environment variable; repeatable.")
    Map<String, String> env = new LinkedHashMap<>();

    @Option(
        names = "--memory",
        paramLabel = "SIZE",
        description = "The most that it may write to (default: 4GiB).")
    @Nullable String memory;

    @Option(names = "--group", paramLabel = "NAME", description = ServerOption.GROUP)
    @Nullable String group;

    @Override
    void run(Connection connection) throws IOException {
      Map<String, Object> entry =
          new LinkedHashMap<>(Map.of("program", program, "args", args, "env", env));
      entry.put("files", byGuestName());
      Optional.ofNullable(stdin).ifPresent(path -> entry.put("stdin", path));
      Optional.ofNullable(memory).ifPresent(size -> entry.put("memory", size));
      try {
        println(new Server(connection, group).keepWorkload(name, entry));
      } catch (InvalidSpecException e) {
        throw new BadInputException(
            e.problems().stream()
                .map(
                    it ->
                        it.path()
                            + ": "
                            + it.message().replace(" Paths are relative to the spec.", ""))
                .collect(Collectors.joining("\n")));
      }
    }

    private Map<String, String> byGuestName() {
      Map<String, String> paths = new LinkedHashMap<>();
      for (String file : files) {
        int colon = file.lastIndexOf(':');
        if (colon < 1 || paths.put(file.substring(colon + 1), file.substring(0, colon)) != null) {
          throw new BadInputException(
              "--file " + file + ": write HOST:GUEST, with each guest name once.");
        }
      }
      return paths;
    }
  }

  @Command(name = "list", description = "List your groups' uploads and the published ones.")
  static final class ListAll extends ServerCommand {
    @Mixin final Listing listing = new Listing();

    @Override
    void run(Connection connection) throws IOException {
      List<WorkloadView> all = connection.ask(WorkloadsApi::new, WorkloadsApi::listWorkloads);
      listing.print(
          connection,
          all.stream().filter(it -> it.getGroup() != null).toList(),
          columns -> {
            columns.put("id", WorkloadView::getId);
            columns.put("published", WorkloadView::getPublished);
            columns.put("args", it -> String.join(" ", it.getArgs()));
            columns.put("program", WorkloadView::getProgram);
          });
    }
  }

  private abstract static class OnOne extends ServerCommand {
    @Parameters(paramLabel = "GROUP/NAME", description = "As weft workload list shows it.")
    String id;

    String part(int index) {
      if (!id.matches("[^/]+/[^/]+")) {
        throw new BadInputException(
            "\"" + id + "\" is not GROUP/NAME; weft workload list shows them.");
      }
      return id.split("/")[index];
    }
  }

  @Command(
      name = "publish",
      description = "Let every group run a workload. Its files stay private.")
  static final class Publish extends OnOne {
    @Option(names = "--undo", description = "Make it private again.")
    boolean undo;

    @Override
    void run(Connection connection) throws IOException {
      WorkloadChange change = new WorkloadChange().published(!undo);
      connection.tell(WorkloadsApi::new, api -> api.changeWorkload(part(0), part(1), change));
    }
  }

  @Command(
      name = "delete",
      description = "Delete a workload. Experiments that ran it keep its files.")
  static final class Delete extends OnOne {
    @Override
    void run(Connection connection) throws IOException {
      connection.tell(WorkloadsApi::new, api -> api.deleteWorkload(part(0), part(1)));
    }
  }
}
