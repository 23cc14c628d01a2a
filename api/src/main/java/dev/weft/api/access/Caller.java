package dev.weft.api.access;

import dev.weft.api.problems.Refusal;
import dev.weft.db.experiments.Selection;
import java.util.Collection;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.security.core.GrantedAuthority;
import org.springframework.security.core.authority.AuthorityUtils;
import org.springframework.security.oauth2.core.OAuth2AuthenticatedPrincipal;

/**
 * Whoever a request's token stands for.
 *
 * @param groups for each of its groups, in the order joined, whether it is an admin there
 * @param token the id of that token, unless it is one of the server's settings
 */
public record Caller(String name, Kind kind, Map<String, Boolean> groups, @Nullable UUID token)
    implements OAuth2AuthenticatedPrincipal {

  /** What it is. An operator is a user who is an admin of every group. */
  public enum Kind {
    USER,
    OPERATOR,
    WORKER,
    MONITOR
  }

  public boolean isOperator() {
    return kind == Kind.OPERATOR;
  }

  public boolean belongsTo(String group) {
    return isOperator() || groups.containsKey(group);
  }

  public boolean administers(String group) {
    return isOperator() || groups.getOrDefault(group, false);
  }

  /** Tells whether it may look at an experiment or workload of a group. */
  public boolean sees(String group, boolean published) {
    return published || belongsTo(group);
  }

  /** Starts a search among the experiments that it {@link #sees}. */
  public Selection experiments() {
    return isOperator() ? Selection.all() : Selection.visibleTo(groups.keySet());
  }

  /** Refuses all but the owner of an experiment or workload, and the admins of its group. */
  public void requireControlOf(String group, String owner) {
    if (!administers(group) && !(belongsTo(group) && name.equals(owner))) {
      throw Refusal.forbidden(
          "only its owner, " + owner + ", or an admin of " + group + " may change it");
    }
  }

  @Override
  public String getName() {
    return name;
  }

  @Override
  public Map<String, Object> getAttributes() {
    return Map.of("sub", name);
  }

  @Override
  public Collection<? extends GrantedAuthority> getAuthorities() {
    return AuthorityUtils.createAuthorityList(kind.name());
  }
}
