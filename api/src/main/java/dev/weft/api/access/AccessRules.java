package dev.weft.api.access;

import dev.weft.api.problems.ProblemDocument;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.security.config.Customizer;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configurers.AbstractHttpConfigurer;
import org.springframework.security.config.http.SessionCreationPolicy;
import org.springframework.security.web.SecurityFilterChain;

/** Data needs a token. The dashboard's files, the API's description and the probes do not. */
@Configuration(proxyBeanMethods = false)
class AccessRules {
  /** Component libraries and Swagger UI set styles inline; no script may be inline. */
  private static final String CONTENT_SECURITY_POLICY =
      "default-src 'self'; script-src 'self'; style-src 'self' 'unsafe-inline';"
          + " img-src 'self' data: blob:; object-src 'none'; base-uri 'none';"
          + " form-action 'self'; frame-ancestors 'none'";

  @Bean
  SecurityFilterChain routes(HttpSecurity http) {
    return http.authorizeHttpRequests(
            routes ->
                routes
                    .requestMatchers("/api/v1/blobs/*")
                    .hasAnyRole(Roles.ADMIN, Roles.WORKER)
                    .requestMatchers("/actuator/health/**")
                    .permitAll()
                    .requestMatchers("/api/**", "/actuator/**")
                    .hasRole(Roles.ADMIN)
                    .anyRequest()
                    .permitAll())
        .oauth2ResourceServer(
            bearer ->
                bearer
                    .opaqueToken(Customizer.withDefaults())
                    .authenticationEntryPoint(
                        (request, response, e) -> challenge(request, response))
                    .accessDeniedHandler((request, response, e) -> forbid(request, response)))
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

  private static void challenge(HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    String remedy =
        request.getHeader(HttpHeaders.AUTHORIZATION) == null
            ? "send \"Authorization: Bearer TOKEN\"; weft serve prints the token in its sign-in link"
            : "this server does not know that token; weft serve prints its own in the sign-in link";
    response.setHeader(HttpHeaders.WWW_AUTHENTICATE, "Bearer");
    ProblemDocument.of(HttpStatus.UNAUTHORIZED, HttpHeaders.AUTHORIZATION, remedy).send(response);
  }

  private static void forbid(HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    String remedy = "a worker's token reaches only /api/v1/blobs, not " + request.getRequestURI();
    ProblemDocument.of(HttpStatus.FORBIDDEN, HttpHeaders.AUTHORIZATION, remedy).send(response);
  }
}
