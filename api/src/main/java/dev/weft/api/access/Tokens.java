package dev.weft.api.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.weft.api.problems.Refusal;
import dev.weft.api.settings.ApiSettings;
import dev.weft.db.accounts.Account;
import dev.weft.db.accounts.AccountRepository;
import dev.weft.db.accounts.MembershipRepository;
import dev.weft.db.accounts.StoredToken;
import dev.weft.db.accounts.TokenRepository;
import dev.weft.experiment.blob.Sha256;
import java.security.SecureRandom;
import java.time.Duration;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.DataAccessException;
import org.springframework.http.HttpStatus;
import org.springframework.security.oauth2.server.resource.introspection.BadOpaqueTokenException;
import org.springframework.security.oauth2.server.resource.introspection.OAuth2IntrospectionException;
import org.springframework.security.oauth2.server.resource.introspection.OpaqueTokenIntrospector;
import org.springframework.stereotype.Component;
import org.springframework.transaction.TransactionException;

/**
 * Issues bearer tokens, and finds them by their hash, so that neither time nor a backup gives one
 * away.
 */
@Component
public class Tokens implements OpaqueTokenIntrospector {
  /** A token, with the secret that is not shown again. */
  public record Issued(StoredToken token, String secret) {}

  private static final Duration SESSION = Duration.ofDays(7);
  private static final int SECRET_BYTES = 24;
  private static final int MOST_OF_A_KIND = 100;

  private final SecureRandom random = new SecureRandom();
  private final Map<String, Caller> machines = new HashMap<>();
  private final String firstOperators;
  private final TokenRepository tokens;
  private final AccountRepository accounts;
  private final MembershipRepository memberships;

  Tokens(
      ApiSettings settings,
      TokenRepository tokens,
      AccountRepository accounts,
      MembershipRepository memberships) {
    this.tokens = tokens;
    this.accounts = accounts;
    this.memberships = memberships;
    firstOperators = hash(settings.token());
    machines.put(
        hash(settings.workerToken()), new Caller("worker", Caller.Kind.WORKER, Map.of(), null));
    if (!settings.metricsToken().isEmpty()) {
      machines.put(
          hash(settings.metricsToken()),
          new Caller("monitor", Caller.Kind.MONITOR, Map.of(), null));
    }
  }

  @Override
  public Caller introspect(String token) {
    String hash = hash(token);
    try {
      return Optional.ofNullable(machines.get(hash))
          .or(() -> hash.equals(firstOperators) ? user(Account.FIRST, null) : bearerOf(hash))
          .orElseThrow(() -> new BadOpaqueTokenException("unknown token"));
    } catch (DataAccessException | TransactionException e) {
      throw new OAuth2IntrospectionException("the database is out of reach", e);
    }
  }

  /** Makes a token for a script. */
  public Issued issue(String account, String name, @Nullable Duration life) {
    if (live(account).stream().filter(token -> !token.session()).count() >= MOST_OF_A_KIND) {
      throw new Refusal(
          HttpStatus.UNPROCESSABLE_CONTENT,
          "",
          "an account may have " + MOST_OF_A_KIND + " tokens; revoke one first");
    }
    return save(account, name, false, life);
  }

  /** Makes the token of a sign-in, ending the oldest if there are too many. */
  public Issued startSession(String account) {
    List<StoredToken> sessions = live(account).stream().filter(StoredToken::session).toList();
    if (sessions.size() >= MOST_OF_A_KIND) {
      tokens.deleteById(sessions.get(0).id());
    }
    return save(account, "sign-in", true, SESSION);
  }

  /** Signs an account out everywhere but in one session. Its scripts go on working. */
  public void endSessions(String account, @Nullable UUID kept) {
    live(account).stream()
        .filter(token -> token.session() && !token.id().equals(kept))
        .forEach(token -> tokens.deleteById(token.id()));
  }

  /** Oldest first. Those that have expired are dropped on the way. */
  public List<StoredToken> live(String account) {
    List<StoredToken> all = tokens.findByAccountOrderByCreatedAt(account);
    all.stream().filter(token -> !token.isLive()).forEach(token -> tokens.deleteById(token.id()));
    return all.stream().filter(StoredToken::isLive).toList();
  }

  private Issued save(String account, String name, boolean session, @Nullable Duration life) {
    byte[] bytes = new byte[SECRET_BYTES];
    random.nextBytes(bytes);
    String secret = "weft_" + HexFormat.of().formatHex(bytes);
    return new Issued(
        tokens.save(new StoredToken(account, name, hash(secret), session, life)), secret);
  }

  private Optional<Caller> bearerOf(String hash) {
    return tokens
        .findByHash(hash)
        .filter(StoredToken::isLive)
        .flatMap(it -> user(it.account(), it.id()));
  }

  private Optional<Caller> user(String name, @Nullable UUID token) {
    Map<String, Boolean> groups = new LinkedHashMap<>();
    memberships.findByAccountOrderById(name).forEach(it -> groups.put(it.group(), it.admin()));
    return accounts
        .findById(name)
        .map(account -> account.operator() ? Caller.Kind.OPERATOR : Caller.Kind.USER)
        .map(kind -> new Caller(name, kind, groups, token));
  }

  private static String hash(String token) {
    return Sha256.of(token.getBytes(UTF_8));
  }
}
