package dev.weft.api.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.weft.api.problems.Refusal;
import dev.weft.db.accounts.Account;
import dev.weft.db.accounts.AccountRepository;
import dev.weft.db.accounts.SignInAttempts;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import org.springframework.http.HttpStatus;
import org.springframework.security.authentication.BadCredentialsException;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import org.springframework.security.authentication.dao.DaoAuthenticationProvider;
import org.springframework.security.core.userdetails.User;
import org.springframework.security.core.userdetails.UsernameNotFoundException;
import org.springframework.security.crypto.factory.PasswordEncoderFactories;
import org.springframework.security.crypto.password.PasswordEncoder;
import org.springframework.stereotype.Component;

/** Hashes passwords, and checks them at a limited rate. */
@Component
public class Passwords {
  public static final int SHORTEST = 12;

  /** All that bcrypt reads. */
  private static final int LONGEST_BYTES = 72;

  private static final SignInAttempts.Counts ATTEMPTS = new SignInAttempts.Counts(10, 100);
  private static final Duration PERIOD = Duration.ofMinutes(15);

  private final PasswordEncoder encoder =
      PasswordEncoderFactories.createDelegatingPasswordEncoder();
  private final SignInAttempts attempts;

  /** It takes as long over an unknown name as over a wrong password. */
  private final DaoAuthenticationProvider checker;

  Passwords(AccountRepository accounts, SignInAttempts attempts) {
    this.attempts = attempts;
    checker =
        new DaoAuthenticationProvider(
            name ->
                accounts
                    .findById(name)
                    .map(Account::passwordHash)
                    .map(hash -> new User(name, hash, List.of()))
                    .orElseThrow(() -> new UsernameNotFoundException(name)));
    checker.setPasswordEncoder(encoder);
  }

  public String hash(String password) {
    if (password.length() < SHORTEST || isTooLong(password)) {
      throw new Refusal(
          HttpStatus.UNPROCESSABLE_CONTENT,
          "password",
          "use at least " + SHORTEST + " characters, in at most " + LONGEST_BYTES + " bytes");
    }
    return Objects.requireNonNull(encoder.encode(password));
  }

  /** Tells whether a password is an account's, unless too many wrong ones have come of late. */
  public boolean check(String account, String password, String address) {
    if (!attempts.admit(account, address, ATTEMPTS, PERIOD)) {
      throw Refusal.tooMany(
          "name",
          "too many wrong passwords; wait " + PERIOD.toMinutes() + " minutes. Tokens still work",
          PERIOD);
    }
    if (isTooLong(password)) {
      return false;
    }
    try {
      checker.authenticate(UsernamePasswordAuthenticationToken.unauthenticated(account, password));
    } catch (BadCredentialsException e) {
      return false;
    }
    attempts.forget(account);
    return true;
  }

  private static boolean isTooLong(String password) {
    return password.getBytes(UTF_8).length > LONGEST_BYTES;
  }
}
