package dev.weft.cli.online;

import dev.weft.cli.remote.Connection;
import dev.weft.client.Group;
import dev.weft.client.GroupsApi;
import dev.weft.client.Member;
import dev.weft.client.MemberRole;
import dev.weft.client.NewGroup;
import dev.weft.client.Role;
import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code weft group}. */
@Command(
    name = "group",
    description = "Manage a server's research groups and their members.",
    subcommands = {GroupCommand.Add.class, GroupCommand.ListAll.class, GroupCommand.Remove.class})
@SuppressWarnings("NullAway.Init") // picocli fills the fields
public final class GroupCommand {
  private GroupCommand() {}

  static String roles(List<Member> members, Function<Member, String> name) {
    return members.stream()
        .map(member -> name.apply(member) + (member.getRole() == Role.ADMIN ? " (admin)" : ""))
        .collect(Collectors.joining(", "));
  }

  private abstract static class OnOne extends ServerCommand {
    @Parameters(index = "0", paramLabel = "GROUP", description = "In lower case.")
    String group;

    @Parameters(
        index = "1",
        arity = "0..1",
        paramLabel = "USER",
        description = "One of its members.")
    @Nullable String user;
  }

  @Command(
      name = "add",
      description = "Add a group, as an operator; or a user to it, as its admin.")
  static final class Add extends OnOne {
    @Option(
        names = "--admin",
        description = "Make the user an admin of the group, and not only a member.")
    boolean admin;

    @Override
    void run(Connection connection) throws IOException {
      String member = user;
      if (member == null) {
        connection.tell(GroupsApi::new, api -> api.createGroup(new NewGroup().name(group)));
      } else {
        MemberRole role = new MemberRole().role(admin ? Role.ADMIN : Role.MEMBER);
        connection.tell(GroupsApi::new, api -> api.putMember(group, member, role));
      }
    }
  }

  @Command(
      name = "remove",
      description = "Remove an empty group, as an operator; or a user from it, as its admin.")
  static final class Remove extends OnOne {
    @Override
    void run(Connection connection) throws IOException {
      String member = user;
      if (member == null) {
        connection.tell(GroupsApi::new, api -> api.deleteGroup(group));
      } else {
        connection.tell(GroupsApi::new, api -> api.deleteMember(group, member));
      }
    }
  }

  @Command(
      name = "list",
      description = "List your groups, with their members and their use of the limits.")
  static final class ListAll extends ServerCommand {
    @Mixin final Listing listing = new Listing();

    @Override
    void run(Connection connection) throws IOException {
      List<Group> groups = connection.ask(GroupsApi::new, GroupsApi::listGroups);
      listing.print(
          connection,
          groups,
          columns -> {
            columns.put("name", Group::getName);
            columns.put("queued jobs", it -> it.getQueuedJobs() + " of " + it.getMaxQueuedJobs());
            columns.put(
                "stored MiB",
                it -> (it.getStoredBytes() >> 20) + " of " + (it.getMaxStoredBytes() >> 20));
            columns.put("members", it -> roles(it.getMembers(), Member::getUser));
          });
    }
  }
}
