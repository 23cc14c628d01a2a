package dev.weft.api.accounts;

import static org.springframework.http.MediaType.APPLICATION_JSON_VALUE;

import dev.weft.api.access.Caller;
import dev.weft.api.access.OidcSignIn;
import dev.weft.api.access.Passwords;
import dev.weft.api.access.Tokens;
import dev.weft.api.problems.Refusal;
import dev.weft.api.settings.OidcSettings;
import dev.weft.api.web.Names;
import dev.weft.db.accounts.StoredToken;
import dev.weft.db.accounts.TokenRepository;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.security.SecurityRequirements;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(path = "/api/v1", produces = APPLICATION_JSON_VALUE)
@Tag(name = "session", description = "Signing in, and your own account")
class SignInController {
  record Credentials(@NotNull String name, @NotNull @Schema(format = "password") String password) {}

  record SignInOptions(
      @Schema(description = "Where a browser signs in through OIDC, if that is set up")
          @Nullable String oidc) {}

  record PasswordChange(
      @Schema(format = "password", description = "Needed if the account has one")
          @Nullable String current,
      @NotNull @Schema(minLength = Passwords.SHORTEST, format = "password") String password) {}

  private final Users users;
  private final Passwords passwords;
  private final Tokens tokens;
  private final TokenRepository stored;
  private final OidcSettings oidc;

  SignInController(
      Users users, Passwords passwords, Tokens tokens, TokenRepository stored, OidcSettings oidc) {
    this.users = users;
    this.passwords = passwords;
    this.tokens = tokens;
    this.stored = stored;
    this.oidc = oidc;
  }

  @GetMapping("/sign-in")
  @SecurityRequirements
  @Operation(summary = "Ask how one can sign in, besides with a password")
  SignInOptions getSignInOptions() {
    return new SignInOptions(oidc.isSet() ? OidcSignIn.START : null);
  }

  @PostMapping("/sign-in")
  @SecurityRequirements
  @Operation(summary = "Exchange a password for a token that lasts a week")
  Token signIn(@Valid @RequestBody Credentials credentials, HttpServletRequest request) {
    String name = Names.handle(credentials.name()).orElse("?");
    if (!passwords.check(name, credentials.password(), request.getRemoteAddr())) {
      throw new Refusal(HttpStatus.UNAUTHORIZED, "password", "the name or the password is wrong");
    }
    return Token.of(tokens.startSession(name));
  }

  @PostMapping(path = "/sign-out", produces = MediaType.ALL_VALUE)
  @ResponseStatus(HttpStatus.NO_CONTENT)
  @Operation(summary = "Revoke this request's token, if it came from signing in")
  void signOut(@AuthenticationPrincipal Caller caller) {
    Optional.ofNullable(caller.token())
        .flatMap(stored::findById)
        .filter(StoredToken::session)
        .ifPresent(session -> stored.deleteById(session.id()));
  }

  @GetMapping("/me")
  @Operation(summary = "Get your account and its groups")
  User getMe(@AuthenticationPrincipal Caller caller) {
    return users.get(caller.name());
  }

  @PutMapping(path = "/me/password", produces = MediaType.ALL_VALUE)
  @ResponseStatus(HttpStatus.NO_CONTENT)
  @Operation(summary = "Change your password, which ends your other sessions")
  void changePassword(
      @AuthenticationPrincipal Caller caller,
      @Valid @RequestBody PasswordChange change,
      HttpServletRequest request) {
    String current = Objects.requireNonNullElse(change.current(), "");
    if (getMe(caller).hasPassword()
        && !passwords.check(caller.name(), current, request.getRemoteAddr())) {
      throw new Refusal(
          HttpStatus.UNPROCESSABLE_CONTENT, "current", "this is not your present password");
    }
    users.setPassword(caller.name(), change.password(), caller);
  }
}
