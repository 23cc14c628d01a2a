package dev.weft.cli.online;

import dev.weft.cli.console.Output;
import dev.weft.cli.console.Prompt;
import dev.weft.cli.remote.Connection;
import dev.weft.cli.remote.Endpoint;
import dev.weft.client.Credentials;
import dev.weft.client.SessionApi;
import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code weft login}. */
@Command(
    name = "login",
    description = "Sign in to a server with a password, and print a token for a week.",
    footer = "%nUse it as: export WEFT_TOKEN=$(weft login NAME)")
@SuppressWarnings("NullAway.Init") // picocli fills the fields
public final class LoginCommand implements Callable<Integer> {
  @Spec CommandSpec command;

  @Parameters(paramLabel = "NAME", description = "Your user name.")
  String name;

  @Mixin final ServerOption server = new ServerOption();

  @Override
  public Integer call() throws IOException {
    Connection connection = new Connection(Endpoint.anonymous(server.url));
    Credentials credentials =
        new Credentials().name(name).password(new Prompt().password("Password"));
    Output.print(
        command,
        connection.ask(SessionApi::new, api -> api.signIn(credentials)).getSecret() + "\n");
    return ExitCode.OK;
  }
}
