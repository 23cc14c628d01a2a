package dev.weft.cli.online;

import dev.weft.cli.console.Prompt;
import dev.weft.cli.remote.Connection;
import dev.weft.client.Member;
import dev.weft.client.NewUser;
import dev.weft.client.PasswordChange;
import dev.weft.client.SessionApi;
import dev.weft.client.User;
import dev.weft.client.UserChange;
import dev.weft.client.UsersApi;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code weft user}. */
@Command(
    name = "user",
    description = "Manage a server's users, or your own password.",
    subcommands = {
      UserCommand.Add.class,
      UserCommand.Change.class,
      UserCommand.ListAll.class,
      UserCommand.Remove.class,
      UserCommand.Password.class
    })
@SuppressWarnings("NullAway.Init") // picocli fills the fields
public final class UserCommand {
  private UserCommand() {}

  private abstract static class Setting extends ServerCommand {
    @Parameters(paramLabel = "NAME", description = "In lower case.")
    String name;

    @Option(
        names = "--password",
        description = "Ask for a password, or read it from standard input.")
    boolean withPassword;

    @Option(names = "--email", paramLabel = "ADDRESS", description = "For signing in through OIDC.")
    @Nullable String email;

    @Option(
        names = "--operator",
        negatable = true,
        description = "Whether they run the installation.")
    @Nullable Boolean operator;

    @Nullable String password() throws IOException {
      return withPassword ? new Prompt().newPassword() : null;
    }
  }

  @Command(name = "add", description = "Add a user, as an operator.")
  static final class Add extends Setting {
    @Override
    void run(Connection connection) throws IOException {
      NewUser user = new NewUser().name(name).password(password()).email(email).operator(operator);
      connection.tell(UsersApi::new, api -> api.createUser(user));
    }
  }

  @Command(
      name = "change",
      description = "Change a user's password, address or rank, as an operator.")
  static final class Change extends Setting {
    @Override
    void run(Connection connection) throws IOException {
      UserChange change = new UserChange().password(password()).email(email).operator(operator);
      connection.tell(UsersApi::new, api -> api.changeUser(name, change));
    }
  }

  @Command(name = "list", description = "List the users, as an operator.")
  static final class ListAll extends ServerCommand {
    @Mixin final Listing listing = new Listing();

    @Override
    void run(Connection connection) throws IOException {
      List<User> users = connection.ask(UsersApi::new, UsersApi::listUsers);
      listing.print(
          connection,
          users,
          columns -> {
            columns.put("name", User::getName);
            columns.put("email", User::getEmail);
            columns.put("operator", User::getOperator);
            columns.put("groups", it -> GroupCommand.roles(it.getGroups(), Member::getGroup));
          });
    }
  }

  @Command(name = "remove", description = "Remove a user and their tokens, as an operator.")
  static final class Remove extends ServerCommand {
    @Parameters(paramLabel = "NAME", description = "Their groups keep their experiments.")
    String name;

    @Override
    void run(Connection connection) throws IOException {
      connection.tell(UsersApi::new, api -> api.deleteUser(name));
    }
  }

  @Command(name = "password", description = "Change your own password.")
  static final class Password extends ServerCommand {
    @Override
    void run(Connection connection) throws IOException {
      Prompt prompt = new Prompt();
      PasswordChange change = new PasswordChange();
      if (connection.ask(SessionApi::new, SessionApi::getMe).getHasPassword()) {
        change.current(prompt.password("Present password"));
      }
      change.password(prompt.newPassword());
      connection.tell(SessionApi::new, api -> api.changePassword(change));
    }
  }
}
