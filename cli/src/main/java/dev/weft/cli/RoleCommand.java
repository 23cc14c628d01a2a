package dev.weft.cli;

import dev.weft.cli.console.BadInputException;
import dev.weft.cli.launch.Role;
import java.io.IOException;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;

/** Runs one part of the service until the process is told to stop. */
abstract class RoleCommand implements Callable<Integer> {
  private static final String FOOTER = "%nEnvironment variables set it up: see docs/operations.md.";

  abstract Role role();

  @Override
  public Integer call() throws IOException, InterruptedException {
    try {
      role().start(System.getenv());
    } catch (IllegalArgumentException e) {
      throw new BadInputException(String.valueOf(e.getMessage()));
    }
    new CountDownLatch(1).await();
    return ExitCode.OK;
  }

  @Command(
      name = "api",
      description = "Run the API and dashboard on your own Postgres and Kafka.",
      footer = FOOTER)
  static final class Api extends RoleCommand {
    @Override
    Role role() {
      return Role.api();
    }
  }

  @Command(name = "worker", description = "Run jobs for an API, from its Kafka.", footer = FOOTER)
  static final class Worker extends RoleCommand {
    @Override
    Role role() {
      return Role.worker();
    }
  }
}
