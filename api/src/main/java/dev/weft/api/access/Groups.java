package dev.weft.api.access;

import dev.weft.api.problems.Refusal;
import dev.weft.api.web.Names;
import dev.weft.db.accounts.GroupRepository;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Decides which group a request acts for. */
@Component
public class Groups {
  /** Describes the parameter {@code group}. */
  public static final String PARAMETER =
      "The group to act for; by default, the first that you joined";

  private final GroupRepository groups;

  Groups(GroupRepository groups) {
    this.groups = groups;
  }

  public String actingFor(Caller caller, @Nullable String named) {
    if (named != null) {
      return Names.handle(named)
          .filter(group -> caller.belongsTo(group) && groups.existsById(group))
          .orElseThrow(() -> Refusal.notFound("group", "/groups"));
    }
    return caller.groups().keySet().stream()
        .findFirst()
        .orElseThrow(
            () -> Refusal.forbidden("you are in no group; ask an admin of one to add you"));
  }
}
