package dev.weft.api.accounts;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.weft.db.accounts.Membership;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Schema(description = "An account")
record User(
    String name,
    @Schema(description = "By which an OIDC provider names its owner") @Nullable String email,
    @Schema(description = "Manages users and groups, and is an admin of every group")
        boolean operator,
    boolean hasPassword,
    @Schema(description = "In the order joined") List<Member> groups) {

  @Schema(enumAsRef = true, description = "An admin manages members, and everyone's experiments")
  enum Role {
    @JsonProperty("member")
    MEMBER,
    @JsonProperty("admin")
    ADMIN
  }

  @Schema(description = "A user's place in a group")
  record Member(String user, String group, Role role) {
    static Member of(Membership membership) {
      return new Member(
          membership.account(), membership.group(), membership.admin() ? Role.ADMIN : Role.MEMBER);
    }
  }
}
