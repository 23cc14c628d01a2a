package dev.weft.api.access;

import dev.weft.api.settings.OidcSettings;
import dev.weft.db.accounts.Account;
import dev.weft.db.accounts.AccountRepository;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Locale;
import java.util.Optional;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.autoconfigure.condition.ConditionalOnExpression;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.annotation.Order;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.core.Authentication;
import org.springframework.security.oauth2.client.registration.ClientRegistrationRepository;
import org.springframework.security.oauth2.client.registration.ClientRegistrations;
import org.springframework.security.oauth2.client.registration.InMemoryClientRegistrationRepository;
import org.springframework.security.oauth2.client.registration.SupplierClientRegistrationRepository;
import org.springframework.security.oauth2.client.web.HttpSessionOAuth2AuthorizedClientRepository;
import org.springframework.security.oauth2.core.oidc.user.OidcUser;
import org.springframework.security.web.SecurityFilterChain;

/**
 * Signing in through an OpenID Connect provider. It ends as signing in with a password does, in a
 * token, for the account that has the address which the provider vouches for.
 */
@Configuration(proxyBeanMethods = false)
@ConditionalOnExpression("!'${weft.oidc.issuer:}'.isEmpty()")
public class OidcSignIn {
  /** Where a browser starts. */
  public static final String START = "/oauth2/authorization/oidc";

  private static final Logger LOG = LoggerFactory.getLogger(OidcSignIn.class);

  private final AccountRepository accounts;
  private final Tokens tokens;

  OidcSignIn(AccountRepository accounts, Tokens tokens) {
    this.accounts = accounts;
    this.tokens = tokens;
  }

  /** The provider is first asked when someone signs in, so its outage cannot stop the API. */
  @Bean
  static ClientRegistrationRepository provider(OidcSettings settings) {
    return new SupplierClientRegistrationRepository(
        () ->
            new InMemoryClientRegistrationRepository(
                ClientRegistrations.fromOidcIssuerLocation(settings.issuer())
                    .registrationId("oidc")
                    .clientId(settings.client())
                    .clientSecret(settings.secret())
                    .scope("openid", "email")
                    .build()));
  }

  @Bean
  @Order(0)
  SecurityFilterChain handshake(HttpSecurity http) {
    return http.securityMatcher(START, "/login/oauth2/code/oidc")
        .oauth2Login(
            login ->
                login
                    .loginPage("/")
                    .authorizedClientRepository(new HttpSessionOAuth2AuthorizedClientRepository())
                    .successHandler(this::admit)
                    .failureHandler(
                        (request, response, failure) -> {
                          LOG.warn("A sign-in through OIDC failed: {}", failure.toString());
                          leave(request, response, "signInError=provider");
                        }))
        .build();
  }

  private void admit(
      HttpServletRequest request, HttpServletResponse response, Authentication signedIn)
      throws IOException {
    Optional<Account> account =
        Optional.ofNullable((OidcUser) signedIn.getPrincipal())
            .filter(user -> Boolean.TRUE.equals(user.getEmailVerified()))
            .map(OidcUser::getEmail)
            // Lower case is ambiguous outside ASCII: the Kelvin sign would pass for a k.
            .filter(email -> email.matches("\\p{Graph}+"))
            .flatMap(email -> accounts.findByEmail(email.toLowerCase(Locale.ROOT)));
    leave(
        request,
        response,
        account
            .map(it -> "token=" + tokens.startSession(it.name()).secret())
            .orElse("signInError=account"));
  }

  /** The fragment reaches the dashboard, and no server's log. */
  private static void leave(
      HttpServletRequest request, HttpServletResponse response, String fragment)
      throws IOException {
    request.getSession().invalidate();
    response.sendRedirect("/#" + fragment);
  }
}
