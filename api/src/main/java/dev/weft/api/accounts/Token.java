package dev.weft.api.accounts;

import dev.weft.api.access.Tokens;
import dev.weft.db.accounts.StoredToken;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

@Schema(description = "A bearer token")
record Token(
    UUID id,
    String name,
    String user,
    @Schema(description = "Whether it came from signing in") boolean session,
    Instant createdAt,
    @Nullable Instant expiresAt,
    @Schema(description = "The token itself, which is given only when it is made")
        @Nullable String secret) {

  static Token of(Tokens.Issued issued) {
    return of(issued.token(), issued.secret());
  }

  static Token of(StoredToken token, @Nullable String secret) {
    return new Token(
        token.id(),
        token.name(),
        token.account(),
        token.session(),
        token.createdAt(),
        token.expiresAt(),
        secret);
  }
}
