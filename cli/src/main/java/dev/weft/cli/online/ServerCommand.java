package dev.weft.cli.online;

import dev.weft.cli.console.Output;
import dev.weft.cli.remote.Connection;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** A command that makes requests of a server. */
@Command(footer = ServerOption.TOKEN)
@SuppressWarnings("NullAway.Init") // picocli fills the fields
abstract class ServerCommand implements Callable<Integer> {
  @Spec CommandSpec command;

  @Mixin final ServerOption server = new ServerOption();

  int exitCode = ExitCode.OK;

  abstract void run(Connection connection) throws IOException, InterruptedException;

  @Override
  public final Integer call() throws IOException, InterruptedException {
    run(server.connect());
    return exitCode;
  }

  void println(String line) {
    Output.print(command, line + "\n");
  }

  PrintWriter err() {
    return command.commandLine().getErr();
  }
}
