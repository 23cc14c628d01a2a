package dev.weft.cli.launch;

import dev.weft.api.ApiApplication;
import dev.weft.worker.WorkerApplication;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.context.properties.bind.BindException;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.core.env.StandardEnvironment;

/** One of the service's two applications. */
public final class Role {
  private final SpringApplication application;
  private final List<String> required;

  private Role(SpringApplication application, List<String> required) {
    this.application = application;
    this.required = required;
  }

  public static Role api() {
    return new Role(ApiApplication.create(), ApiApplication.REQUIRED_VARIABLES);
  }

  public static Role worker() {
    return new Role(WorkerApplication.create(), WorkerApplication.REQUIRED_VARIABLES);
  }

  /** Leaves stopping to the caller, who has other things to stop in a certain order. */
  public Role withoutShutdownHook() {
    application.setRegisterShutdownHook(false);
    return this;
  }

  /**
   * Starts the application with {@code variables} in place of the process's environment.
   *
   * @throws IllegalArgumentException if a variable is missing or has a bad value
   */
  public ConfigurableApplicationContext start(Map<String, String> variables) throws IOException {
    List<String> missing =
        required.stream().filter(name -> variables.getOrDefault(name, "").isBlank()).toList();
    if (!missing.isEmpty()) {
      throw new IllegalArgumentException(
          "set " + String.join(", ", missing) + " (docs/operations.md describes each)");
    }
    StandardEnvironment environment =
        new StandardEnvironment() {
          @Override
          public Map<String, Object> getSystemEnvironment() {
            return new HashMap<>(variables);
          }
        };
    environment.getPropertySources().addLast(KafkaSecurity.of(variables));
    application.setEnvironment(environment);
    try {
      return application.run();
    } catch (RuntimeException e) {
      String cause = NestedExceptionUtils.getMostSpecificCause(e).getMessage();
      for (Throwable link = e; link != null; link = link.getCause()) {
        if (link instanceof BindException setting) {
          throw new IllegalArgumentException(variableOf(setting) + cause, e);
        }
      }
      throw new IOException("could not start: " + cause, e);
    }
  }

  /** A check on the settings as a whole names the variable in its own message. */
  private static String variableOf(BindException failure) {
    String name = failure.getName().toString();
    return name.contains(".") ? name.toUpperCase(Locale.ROOT).replaceAll("[.-]", "_") + ": " : "";
  }
}
