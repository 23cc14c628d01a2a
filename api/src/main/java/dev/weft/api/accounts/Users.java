package dev.weft.api.accounts;

import dev.weft.api.access.Caller;
import dev.weft.api.access.Passwords;
import dev.weft.api.access.Tokens;
import dev.weft.api.problems.Refusal;
import dev.weft.api.web.Names;
import dev.weft.db.accounts.Account;
import dev.weft.db.accounts.AccountRepository;
import dev.weft.db.accounts.MembershipRepository;
import dev.weft.db.accounts.SignInAttempts;
import java.util.List;
import java.util.Locale;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** What can be done with an account. Names are as the client wrote them. */
@Service
@Transactional
class Users {
  private final AccountRepository accounts;
  private final MembershipRepository memberships;
  private final SignInAttempts attempts;
  private final Passwords passwords;
  private final Tokens tokens;

  Users(
      AccountRepository accounts,
      MembershipRepository memberships,
      SignInAttempts attempts,
      Passwords passwords,
      Tokens tokens) {
    this.accounts = accounts;
    this.memberships = memberships;
    this.attempts = attempts;
    this.passwords = passwords;
    this.tokens = tokens;
  }

  List<User> all() {
    return accounts.findByOrderByName().stream().map(this::view).toList();
  }

  User get(String name) {
    return view(
        Names.handle(name)
            .flatMap(accounts::findById)
            .orElseThrow(
                () ->
                    new Refusal(
                        HttpStatus.NOT_FOUND,
                        "user",
                        "there is no such user; an operator can add one")));
  }

  void create(String name) {
    if (accounts.create(name) == 0) {
      throw new Refusal(HttpStatus.CONFLICT, "name", "there is a user of this name already");
    }
  }

  /** Also ends the account's sessions, but for the one that asks. */
  void setPassword(String name, String password, Caller caller) {
    accounts.setPasswordHash(name, passwords.hash(password));
    attempts.forget(name);
    tokens.endSessions(name, caller.token());
  }

  /** An empty address removes it. */
  void setEmail(String name, String email) {
    String address = email.toLowerCase(Locale.ROOT);
    if (accounts.findByEmail(address).filter(other -> !other.name().equals(name)).isPresent()) {
      throw new Refusal(HttpStatus.CONFLICT, "email", "another user has this address");
    }
    accounts.setEmail(name, address.isEmpty() ? null : address);
  }

  void setOperator(String name, boolean operator) {
    if (!operator) {
      refuseForFirst(name);
    }
    accounts.setOperator(name, operator);
  }

  void delete(String name) {
    refuseForFirst(name);
    accounts.deleteById(name);
  }

  private static void refuseForFirst(String name) {
    if (name.equals(Account.FIRST)) {
      throw new Refusal(
          HttpStatus.CONFLICT,
          "user",
          name + " is the operator that WEFT_TOKEN opens, and must stay");
    }
  }

  private User view(Account account) {
    return new User(
        account.name(),
        account.email(),
        account.operator(),
        account.passwordHash() != null,
        memberships.findByAccountOrderById(account.name()).stream().map(User.Member::of).toList());
  }
}
