package dev.weft.cli.service;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.experiment.blob.Sha256;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class AccountsTest {
  private static final String PASSWORD = "correct horse größe";

  private final RunningService service = RunningService.shared();
  private final Rest operator = service.rest();
  private final Rest stranger = new Rest(service.url(), "");
  private final Team team = Team.create();
  private final String user = team.memberName();

  @BeforeEach
  void givePassword() {
    operator.call("PATCH", "/users/" + user, "{'password': '%s'}".formatted(PASSWORD)).json(200);
  }

  @Test
  void aPasswordGivesATokenUntilSigningOut() {
    Rest session = as(signIn(user.toUpperCase(Locale.ROOT), PASSWORD));

    assertThat(session.read("/me").at("/groups/0/group").asString()).isEqualTo(team.name());
    assertThat(session.call("POST", "/sign-out", "").status()).isEqualTo(204);
    assertThat(session.get("/api/v1/me").status()).isEqualTo(401);
  }

  @Test
  void anUnknownNameAWrongPasswordAndNoPasswordLookAlike() {
    Rest.Reply wrong = signIn(user, PASSWORD + "x".repeat(100));

    assertThat(wrong.status()).isEqualTo(401);
    assertThat(
            List.of(
                signIn(user, "a guess"), signIn("nobody\\u0000", PASSWORD), signIn("admin", "")))
        .map(Rest.Reply::text)
        .containsOnly(wrong.text());
  }

  @Test
  void tenWrongPasswordsLockSigningInButNotTokensUntilAnOperatorSetsAnother() {
    List<Integer> statuses =
        IntStream.range(0, 12)
            .parallel()
            .mapToObj(i -> signIn(user, "guess" + i).status())
            .toList();
    Rest.Reply locked = signIn(user, PASSWORD);

    assertThat(statuses).filteredOn(status -> status == 401).hasSize(10);
    assertThat(locked.faults(429)).containsExactly("name");
    assertThat(locked.header("Retry-After")).isEqualTo("900");
    team.member().read("/me");
    givePassword();
    assertThat(signIn(user, PASSWORD).status()).isEqualTo(200);
  }

  @Test
  void secretsAreStoredOnlyAsHashes() throws IOException {
    String secret = team.member().token();
    String stored =
        service
            .database()
            .sql(
                "select a::text || t::text from account a join token t on t.account = a.name where a.name = ?")
            .param(user)
            .query(String.class)
            .single();

    assertThat(stored)
        .contains(Sha256.of(secret.getBytes(UTF_8)), "{bcrypt}")
        .doesNotContain(secret, PASSWORD);
    assertThat(team.member().read("/tokens").findValues("secret")).isEmpty();
  }

  @Test
  void aTokenEndsWhenItIsRevokedOrExpiresOrItsUserIsRemoved() throws IOException {
    Rest.Reply revoked = team.member().call("POST", "/tokens", "{'name': 'nightly'}");
    Rest.Reply expired = team.member().call("POST", "/tokens", "{'name': 'brief', 'days': 1}");
    List.of(as(revoked), as(expired)).forEach(script -> script.read("/me"));

    team.member().call("DELETE", "/tokens/" + revoked.json(201).get("id").asString(), "");
    service
        .database()
        .sql("update token set expires_at = expires_at - interval '25 h' where account = ?")
        .param(user)
        .update();
    assertThat(List.of(as(revoked), as(expired), team.member()))
        .map(it -> it.get("/api/v1/me").status())
        .containsExactly(401, 401, 200);

    operator.call("DELETE", "/users/" + user, "");
    assertThat(team.member().get("/api/v1/me").status()).isEqualTo(401);
  }

  @Test
  void changingAPasswordNeedsTheOldOneAndEndsOtherSessions() {
    Rest here = as(signIn(user, PASSWORD));
    Rest elsewhere = as(signIn(user, PASSWORD));
    String change = "{'current': '%s', 'password': 'another long password'}";

    assertThat(here.call("PUT", "/me/password", change.formatted("a guess")).faults(422))
        .containsExactly("current");
    assertThat(here.call("PUT", "/me/password", change.formatted(PASSWORD)).status())
        .isEqualTo(204);

    assertThat(List.of(here, elsewhere, team.member()))
        .map(it -> it.get("/api/v1/me").status())
        .containsExactly(200, 401, 200);
    assertThat(signIn(user, "another long password").status()).isEqualTo(200);
  }

  @Test
  void aFormerMemberLosesEvenTheirOwnExperimentsWhichKeepTheGroupAlive() {
    String experiment = Rest.EXPERIMENTS + "/" + team.member().submitSmall();

    team.admin().call("DELETE", "/groups/" + team.name() + "/members/" + user, "");

    assertThat(team.member().get(experiment).status()).isEqualTo(404);
    assertThat(team.member().post("{mixes: [[chase]], policies: [icount]}").status())
        .isEqualTo(403);
    assertThat(operator.call("DELETE", "/groups/" + team.name(), "").status()).isEqualTo(409);
    team.admin().send("DELETE", experiment);
    assertThat(operator.call("DELETE", "/groups/" + team.name(), "").status()).isEqualTo(204);
  }

  @Test
  void theFirstOperatorStaysAndNamesAreNotTakenTwice() {
    assertThat(operator.call("DELETE", "/users/admin", "").status()).isEqualTo(409);
    assertThat(operator.call("PATCH", "/users/admin", "{'operator': false}").status())
        .isEqualTo(409);
    assertThat(operator.call("POST", "/users", "{'name': '%s'}".formatted(user)).status())
        .isEqualTo(409);
    assertThat(operator.call("POST", "/groups", "{'name': 'default'}").status()).isEqualTo(409);
  }

  @Test
  void oidcSignsInTheAccountWithTheVerifiedAddress() throws Exception {
    String email = user + "@example.org";
    operator.call("PATCH", "/users/" + user, "{'email': '%s'}".formatted(email)).json(200);
    String start = service.url() + stranger.read("/sign-in").get("oidc").asString();
    OidcProvider provider = OidcProvider.shared();

    String fragment = provider.signIn(start, email.toUpperCase(Locale.ROOT), true);

    assertThat(
            new Rest(service.url(), fragment.replace("token=", ""))
                .read("/me")
                .get("name")
                .asString())
        .isEqualTo(user);
    assertThat(provider.signIn(start, email, false)).isEqualTo("signInError=account");
    assertThat(provider.signIn(start, "else@example.org", true)).isEqualTo("signInError=account");
    assertThat(stranger.get("/login/oauth2/code/oidc?code=x&state=forged").header("Location"))
        .endsWith("#signInError=provider");
  }

  private Rest.Reply signIn(String name, String password) {
    return stranger.call(
        "POST", "/sign-in", "{'name': '%s', 'password': '%s'}".formatted(name, password));
  }

  private Rest as(Rest.Reply issued) {
    return new Rest(service.url(), issued.json(issued.status()).get("secret").asString());
  }
}
