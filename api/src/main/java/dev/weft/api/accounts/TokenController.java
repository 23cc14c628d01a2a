package dev.weft.api.accounts;

import static org.springframework.http.MediaType.APPLICATION_JSON_VALUE;

import dev.weft.api.access.Caller;
import dev.weft.api.access.Tokens;
import dev.weft.api.problems.Refusal;
import dev.weft.api.web.Names;
import dev.weft.db.accounts.TokenRepository;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Pattern;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(path = "/api/v1/tokens", produces = APPLICATION_JSON_VALUE)
@Tag(name = "tokens", description = "Revocable tokens for scripts")
class TokenController {
  private static final String USER = "You by default; only an operator may name another";

  record NewToken(
      @NotNull @Pattern(regexp = Names.LABEL, message = Names.LABEL_RULE) String name,
      @Schema(description = "Its life; without this it lasts until revoked") @Min(1) @Max(3650)
          @Nullable Integer days,
      @Schema(description = USER) @Nullable String user) {}

  private final Users users;
  private final Tokens tokens;
  private final TokenRepository stored;

  TokenController(Users users, Tokens tokens, TokenRepository stored) {
    this.users = users;
    this.tokens = tokens;
    this.stored = stored;
  }

  @GetMapping
  @Operation(summary = "List a user's tokens, without their secrets")
  List<Token> listTokens(
      @AuthenticationPrincipal Caller caller,
      @RequestParam(required = false) @Parameter(description = USER) @Nullable String user) {
    return tokens.live(holder(caller, user)).stream().map(token -> Token.of(token, null)).toList();
  }

  @PostMapping
  @ResponseStatus(HttpStatus.CREATED)
  @Operation(summary = "Make a token, which can do all that its user can")
  Token createToken(@AuthenticationPrincipal Caller caller, @Valid @RequestBody NewToken token) {
    Duration life = token.days() == null ? null : Duration.ofDays(token.days());
    return Token.of(tokens.issue(holder(caller, token.user()), token.name(), life));
  }

  @DeleteMapping(path = "/{id}", produces = MediaType.ALL_VALUE)
  @ResponseStatus(HttpStatus.NO_CONTENT)
  @Operation(summary = "Revoke a token")
  void revokeToken(@AuthenticationPrincipal Caller caller, @PathVariable String id) {
    stored.deleteById(
        Names.id(id)
            .flatMap(stored::findById)
            .filter(token -> caller.isOperator() || token.account().equals(caller.name()))
            .orElseThrow(() -> Refusal.notFound("id", "/tokens"))
            .id());
  }

  private String holder(Caller caller, @Nullable String user) {
    if (user == null || user.equals(caller.name())) {
      return caller.name();
    }
    if (!caller.isOperator()) {
      throw Refusal.forbidden("only an operator may manage another user's tokens");
    }
    return users.get(user).name();
  }
}
