package dev.weft.api.accounts;

import static org.springframework.http.MediaType.APPLICATION_JSON_VALUE;

import dev.weft.api.access.Caller;
import dev.weft.api.access.Groups;
import dev.weft.api.access.Quotas;
import dev.weft.api.accounts.User.Member;
import dev.weft.api.accounts.User.Role;
import dev.weft.api.problems.Refusal;
import dev.weft.api.web.Names;
import dev.weft.db.accounts.GroupRepository;
import dev.weft.db.accounts.MembershipRepository;
import dev.weft.db.accounts.ResearchGroup;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Pattern;
import java.util.List;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(path = "/api/v1/groups", produces = APPLICATION_JSON_VALUE)
@Tag(name = "groups", description = "Research groups and their members")
class GroupController {
  record NewGroup(
      @NotNull @Pattern(regexp = Names.HANDLE, message = Names.HANDLE_RULE) String name) {}

  record MemberRole(@NotNull Role role) {}

  @Schema(description = "A group, and how much of its limits it uses")
  record Group(
      String name,
      List<Member> members,
      @Schema(description = "Its uploads, and the checkpoints made for it") long storedBytes,
      long maxStoredBytes,
      @Schema(description = "The most that its unfinished experiments may need") long queuedJobs,
      long maxQueuedJobs) {}

  private final GroupRepository stored;
  private final MembershipRepository memberships;
  private final Groups groups;
  private final Users users;
  private final Quotas quotas;

  GroupController(
      GroupRepository stored,
      MembershipRepository memberships,
      Groups groups,
      Users users,
      Quotas quotas) {
    this.stored = stored;
    this.memberships = memberships;
    this.groups = groups;
    this.users = users;
    this.quotas = quotas;
  }

  @GetMapping
  @Operation(summary = "List your groups; for an operator, all")
  List<Group> listGroups(@AuthenticationPrincipal Caller caller) {
    return stored.findByOrderByName().stream()
        .map(ResearchGroup::name)
        .filter(caller::belongsTo)
        .map(this::view)
        .toList();
  }

  @PostMapping
  @ResponseStatus(HttpStatus.CREATED)
  @Operation(summary = "Add a group, as an operator")
  Group createGroup(@Valid @RequestBody NewGroup group) {
    if (stored.create(group.name()) == 0) {
      throw new Refusal(HttpStatus.CONFLICT, "name", "there is a group of this name already");
    }
    return view(group.name());
  }

  @DeleteMapping(path = "/{group}", produces = MediaType.ALL_VALUE)
  @ResponseStatus(HttpStatus.NO_CONTENT)
  @Operation(summary = "Remove a group that has no experiment or workload, as an operator")
  void deleteGroup(@AuthenticationPrincipal Caller caller, @PathVariable String group) {
    if (stored.deleteIfEmpty(groups.actingFor(caller, group)) == 0) {
      throw new Refusal(
          HttpStatus.CONFLICT,
          "group",
          "it still has experiments or workloads; delete those first");
    }
  }

  @PutMapping("/{group}/members/{user}")
  @Operation(summary = "Add a member or change their role, as an admin of the group")
  Group putMember(
      @AuthenticationPrincipal Caller caller,
      @PathVariable String group,
      @PathVariable String user,
      @Valid @RequestBody MemberRole member) {
    String name = administered(caller, group);
    memberships.put(users.get(user).name(), name, member.role() == Role.ADMIN);
    return view(name);
  }

  @DeleteMapping(path = "/{group}/members/{user}", produces = MediaType.ALL_VALUE)
  @ResponseStatus(HttpStatus.NO_CONTENT)
  @Operation(summary = "Remove a member, as an admin of the group")
  void deleteMember(
      @AuthenticationPrincipal Caller caller,
      @PathVariable String group,
      @PathVariable String user) {
    String name = administered(caller, group);
    if (memberships.deleteByAccountAndGroupName(users.get(user).name(), name) == 0) {
      throw Refusal.notFound("user", "/groups");
    }
  }

  private String administered(Caller caller, String group) {
    String name = groups.actingFor(caller, group);
    if (!caller.administers(name)) {
      throw Refusal.forbidden("only an admin of " + name + " may change its members");
    }
    return name;
  }

  private Group view(String name) {
    return new Group(
        name,
        memberships.findByGroupNameOrderByAccount(name).stream().map(Member::of).toList(),
        quotas.storedBytes(name),
        quotas.limits().maxGroupStorage().toBytes(),
        quotas.queuedJobs(name),
        quotas.limits().maxQueuedJobs());
  }
}
