package dev.weft.api.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.weft.api.settings.ApiSettings;
import dev.weft.experiment.blob.Sha256;
import java.util.Map;
import org.springframework.security.core.authority.AuthorityUtils;
import org.springframework.security.oauth2.core.DefaultOAuth2AuthenticatedPrincipal;
import org.springframework.security.oauth2.core.OAuth2AuthenticatedPrincipal;
import org.springframework.security.oauth2.server.resource.introspection.BadOpaqueTokenException;
import org.springframework.security.oauth2.server.resource.introspection.OpaqueTokenIntrospector;
import org.springframework.stereotype.Component;

/** Finds a bearer token's role by its hash, so the time taken says nothing about the token. */
@Component
class Tokens implements OpaqueTokenIntrospector {
  private final Map<String, String> roleByHash;

  Tokens(ApiSettings settings) {
    roleByHash =
        Map.of(hash(settings.token()), Roles.ADMIN, hash(settings.workerToken()), Roles.WORKER);
  }

  @Override
  public OAuth2AuthenticatedPrincipal introspect(String token) {
    String role = roleByHash.get(hash(token));
    if (role == null) {
      throw new BadOpaqueTokenException("unknown token");
    }
    return new DefaultOAuth2AuthenticatedPrincipal(
        role, Map.of("sub", role), AuthorityUtils.createAuthorityList("ROLE_" + role));
  }

  private static String hash(String token) {
    return Sha256.of(token.getBytes(UTF_8));
  }
}
