package dev.weft.api.access;

import static dev.weft.api.access.Caller.Kind.MONITOR;
import static dev.weft.api.access.Caller.Kind.OPERATOR;
import static dev.weft.api.access.Caller.Kind.USER;
import static dev.weft.api.access.Caller.Kind.WORKER;
import static org.springframework.http.HttpMethod.DELETE;
import static org.springframework.http.HttpMethod.POST;

import dev.weft.api.problems.ProblemDocument;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.stream.Stream;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.security.authentication.AuthenticationServiceException;
import org.springframework.security.authorization.AuthorityAuthorizationManager;
import org.springframework.security.authorization.AuthorizationManager;
import org.springframework.security.config.Customizer;
import org.springframework.security.config.ObjectPostProcessor;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configurers.AbstractHttpConfigurer;
import org.springframework.security.config.annotation.web.configurers.AuthorizeHttpRequestsConfigurer;
import org.springframework.security.config.http.SessionCreationPolicy;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.AuthenticationException;
import org.springframework.security.oauth2.server.resource.web.authentication.BearerTokenAuthenticationFilter;
import org.springframework.security.web.SecurityFilterChain;

/**
 * Which kind of caller reaches which route. Whether a caller may touch one group's data is decided
 * where that is looked up. The dashboard's files, the API's description and the probes are open.
 */
@Configuration(proxyBeanMethods = false)
class AccessRules {
  /** Component libraries and Swagger UI set styles inline; no script may be inline. */
  private static final String CONTENT_SECURITY_POLICY =
      "default-src 'self'; script-src 'self'; style-src 'self' 'unsafe-inline';"
          + " img-src 'self' data: blob:; object-src 'none'; base-uri 'none';"
          + " form-action 'self'; frame-ancestors 'none'";

  @Bean
  SecurityFilterChain routes(HttpSecurity http) {
    return http.authorizeHttpRequests(AccessRules::rules)
        .oauth2ResourceServer(
            bearer ->
                bearer
                    .opaqueToken(Customizer.withDefaults())
                    .authenticationEntryPoint(AccessRules::challenge)
                    .accessDeniedHandler((request, response, e) -> forbid(request, response))
                    .withObjectPostProcessor(new OutagesToo()))
        .headers(
            headers ->
                headers.contentSecurityPolicy(csp -> csp.policyDirectives(CONTENT_SECURITY_POLICY)))
        .sessionManagement(
            session -> session.sessionCreationPolicy(SessionCreationPolicy.STATELESS))
        // There is no cookie for another site to ride on.
        .csrf(AbstractHttpConfigurer::disable)
        .logout(AbstractHttpConfigurer::disable)
        .build();
  }

  private static void rules(
      AuthorizeHttpRequestsConfigurer<HttpSecurity>.AuthorizationManagerRequestMatcherRegistry
          routes) {
    // The end of an event stream, whose start was checked.
    routes.dispatcherTypeMatchers(DispatcherType.ASYNC).permitAll();
    routes.requestMatchers("/api/v1/sign-in", "/actuator/health/**").permitAll();
    routes.requestMatchers("/api/v1/blobs/*").access(anyOf(USER, OPERATOR, WORKER));
    routes.requestMatchers("/api/v1/users/**").access(anyOf(OPERATOR));
    routes.requestMatchers(POST, "/api/v1/groups").access(anyOf(OPERATOR));
    routes.requestMatchers(DELETE, "/api/v1/groups/*").access(anyOf(OPERATOR));
    routes.requestMatchers("/api/**").access(anyOf(USER, OPERATOR));
    routes.requestMatchers("/actuator/**").access(anyOf(MONITOR, OPERATOR));
    routes.anyRequest().permitAll();
  }

  private static <T> AuthorizationManager<T> anyOf(Caller.Kind... kinds) {
    return AuthorityAuthorizationManager.hasAnyAuthority(
        Stream.of(kinds).map(Caller.Kind::name).toArray(String[]::new));
  }

  private static void challenge(
      HttpServletRequest request, HttpServletResponse response, AuthenticationException failure)
      throws IOException {
    if (failure instanceof AuthenticationServiceException) {
      ProblemDocument.databaseIsDown().send(response);
      return;
    }
    String remedy =
        request.getHeader(HttpHeaders.AUTHORIZATION) == null
            ? "send \"Authorization: Bearer TOKEN\"; POST /api/v1/sign-in gives a token"
            : "this token is unknown, revoked or expired; sign in again";
    response.setHeader(HttpHeaders.WWW_AUTHENTICATE, "Bearer");
    ProblemDocument.of(HttpStatus.UNAUTHORIZED, HttpHeaders.AUTHORIZATION, remedy).send(response);
  }

  private static void forbid(HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    String remedy =
        request.getUserPrincipal() instanceof Authentication bearer
                && bearer.getPrincipal() instanceof Caller caller
                && caller.kind() == USER
            ? "only an operator of the installation may do this"
            : "a worker's token reaches only blobs, and the metrics token only metrics";
    ProblemDocument.of(HttpStatus.FORBIDDEN, HttpHeaders.AUTHORIZATION, remedy).send(response);
  }

  /** By default a token that cannot be looked up escapes as an error of the server. */
  private static final class OutagesToo
      implements ObjectPostProcessor<BearerTokenAuthenticationFilter> {
    @Override
    public <F extends BearerTokenAuthenticationFilter> F postProcess(F filter) {
      filter.setAuthenticationFailureHandler(AccessRules::challenge);
      return filter;
    }
  }
}
