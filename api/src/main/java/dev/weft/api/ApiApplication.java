package dev.weft.api;

import dev.weft.api.settings.ApiSettings;
import dev.weft.api.settings.Limits;
import dev.weft.api.settings.OidcSettings;
import dev.weft.db.Database;
import java.util.List;
import java.util.Map;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.security.autoconfigure.UserDetailsServiceAutoConfiguration;
import org.springframework.boot.webmvc.autoconfigure.error.ErrorMvcAutoConfiguration;
import org.springframework.context.annotation.Import;

/** The REST API, with the dispatcher behind it. */
@SpringBootApplication(
    proxyBeanMethods = false,
    exclude = {ErrorMvcAutoConfiguration.class, UserDetailsServiceAutoConfiguration.class})
@EnableConfigurationProperties({ApiSettings.class, Limits.class, OidcSettings.class})
@Import(Database.class)
public class ApiApplication {
  /** The environment variables that have no default. */
  public static final List<String> REQUIRED_VARIABLES =
      List.of(
          "WEFT_DATABASE_URL",
          "WEFT_DATABASE_USER",
          "WEFT_DATABASE_PASSWORD",
          "WEFT_KAFKA_SERVERS",
          "WEFT_BLOB_DIR",
          "WEFT_TOKEN",
          "WEFT_WORKER_TOKEN");

  /** Returns the application, ready to run. */
  public static SpringApplication create() {
    SpringApplication application = new SpringApplication(ApiApplication.class);
    application.setDefaultProperties(
        Map.of("spring.config.location", "classpath:weft-api.properties"));
    return application;
  }
}
