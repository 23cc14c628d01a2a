package dev.weft.cli.online;

import dev.weft.cli.console.Output;
import dev.weft.cli.remote.Connection;
import dev.weft.client.NewToken;
import dev.weft.client.Token;
import dev.weft.client.TokensApi;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code weft token}. */
@Command(
    name = "token",
    description = "Make and revoke tokens for scripts.",
    subcommands = {
      TokenCommand.Create.class,
      TokenCommand.ListAll.class,
      TokenCommand.Revoke.class
    })
@SuppressWarnings("NullAway.Init") // picocli fills the fields
public final class TokenCommand {
  private static final String USER = "As an operator, for this user and not yourself.";

  private TokenCommand() {}

  @Command(name = "create", description = "Print a new token. It is not shown again.")
  static final class Create extends ServerCommand {
    @Parameters(paramLabel = "NAME", description = "What it is for.")
    String name;

    @Option(
        names = "--days",
        paramLabel = "N",
        description = "Its life (default: until it is revoked).")
    @Nullable Integer days;

    @Option(names = "--user", paramLabel = "NAME", description = USER)
    @Nullable String user;

    @Override
    void run(Connection connection) throws IOException {
      NewToken token = new NewToken().name(name).days(days).user(user);
      println(
          String.valueOf(
              connection.ask(TokensApi::new, api -> api.createToken(token)).getSecret()));
    }
  }

  @Command(name = "list", description = "List tokens, without their secrets.")
  static final class ListAll extends ServerCommand {
    @Option(names = "--user", paramLabel = "NAME", description = USER)
    @Nullable String user;

    @Mixin final Listing listing = new Listing();

    @Override
    void run(Connection connection) throws IOException {
      List<Token> tokens = connection.ask(TokensApi::new, api -> api.listTokens(user));
      listing.print(
          connection,
          tokens,
          columns -> {
            columns.put("id", it -> it.getId().toString());
            columns.put("name", Token::getName);
            columns.put("made", it -> Output.time(it.getCreatedAt()));
            columns.put("expires", it -> Output.time(it.getExpiresAt()));
          });
    }
  }

  @Command(name = "revoke", description = "Make a token useless, at once.")
  static final class Revoke extends ServerCommand {
    @Parameters(paramLabel = "ID", description = "As weft token list shows it.")
    String id;

    @Override
    void run(Connection connection) throws IOException {
      connection.tell(TokensApi::new, api -> api.revokeToken(id));
    }
  }
}
