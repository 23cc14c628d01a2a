package dev.weft.cli.service;

import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.api.ApiApplication;
import dev.weft.api.settings.ApiSettings;
import dev.weft.api.settings.Limits;
import dev.weft.api.settings.OidcSettings;
import dev.weft.experiment.json.Json;
import dev.weft.experiment.plugin.Plugins;
import dev.weft.worker.WorkerApplication;
import java.io.IOException;
import java.lang.reflect.RecordComponent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.yaml.snakeyaml.Yaml;
import tools.jackson.databind.JsonNode;

/** Holds the variables in the compose file and the manifests to those that the code reads. */
class DeploymentFilesTest {
  private static final Path ROOT = Path.of(System.getProperty("weft.root"));
  private static final Pattern VARIABLE = Pattern.compile("WEFT_[A-Z_]+");
  private static final String SECRET = "\\w*(PASSWORD|TOKEN|SECRET)";
  private static final String CLI = "cli/src/main/java/dev/weft/cli/";

  @Test
  void everyVariableIsOneThatTheCodeReads() throws Exception {
    Set<String> named = variablesIn("Dockerfile", "docker-compose.yml", "docs/deployment.md");
    named.addAll(variablesOf(manifests().toString()));

    assertThat(named).isNotEmpty().isSubsetOf(readByTheCode());
  }

  @ParameterizedTest
  @ValueSource(strings = {"api", "worker"})
  void composeGivesWhatIsRequired(String role) throws IOException {
    assertThat(Compose.service(role).get("environment").propertyNames())
        .containsAll(requiredBy(role));
  }

  @ParameterizedTest
  @ValueSource(strings = {"api", "worker", "backup", "restore"})
  void kubernetesGivesWhatIsRequired(String command) throws IOException {
    JsonNode container =
        containers().filter(it -> it.at("/args/0").asString().equals(command)).findFirst().get();
    Set<String> given = new TreeSet<>(settings().propertyNames());
    container
        .get("env")
        .valueStream()
        .filter(it -> !it.at("/valueFrom/secretKeyRef/optional").asBoolean(false))
        .forEach(it -> given.add(it.get("name").asString()));

    assertThat(container.at("/envFrom/0/configMapRef/name").asString()).isEqualTo("weft");
    assertThat(given).containsAll(requiredBy(command));
  }

  @Test
  void noSecretOfComposeHasADefault() throws IOException {
    for (String service : List.of("postgres", "kafka", "api", "worker")) {
      Compose.service(service)
          .get("environment")
          .forEachEntry(
              (name, value) -> {
                if (name.matches(SECRET)) {
                  assertThat(value.asString()).as(name).matches("\\$\\{\\w+:(\\?[^}]*|-)}");
                }
              });
    }
    assertThat(Files.readString(ROOT.resolve("docker-compose.yml")))
        .doesNotContainPattern(SECRET + ":?-[^}]")
        .doesNotContainPattern("(password|user_weft)=\"[^$]");
    assertThat(variablesIn("Dockerfile")).noneMatch(name -> name.matches(SECRET));
  }

  @Test
  void noManifestHoldsASecret() throws IOException {
    assertThat(manifests()).noneMatch(it -> it.get("kind").asString().equals("Secret"));
    assertThat(settings().propertyNames()).noneMatch(name -> name.matches(SECRET));
    assertThat(containers().flatMap(it -> it.get("env").valueStream()))
        .filteredOn(it -> it.get("name").asString().matches(SECRET))
        .isNotEmpty()
        .allSatisfy(
            it -> assertThat(it.at("/valueFrom/secretKeyRef/key")).isEqualTo(it.get("name")));
  }

  @Test
  void workersAreScaledByTheirSlots() throws IOException {
    assertThat(ofKind("ScaledObject").at("/spec/triggers/0/metadata/threshold"))
        .isEqualTo(settings().get("WEFT_SLOTS"));
  }

  private static Collection<String> requiredBy(String command) throws IOException {
    return switch (command) {
      case "api" -> ApiApplication.REQUIRED_VARIABLES;
      case "worker" -> WorkerApplication.REQUIRED_VARIABLES;
      default -> variablesIn(CLI + "backup/Stores.java");
    };
  }

  private static Set<String> readByTheCode() throws IOException, ClassNotFoundException {
    Set<String> read =
        variablesIn(
            "api/src/main/resources/weft-api.properties",
            "worker/src/main/resources/weft-worker.properties",
            CLI + "launch/KafkaSecurity.java");
    read.add(Plugins.VARIABLE);
    Class<?> worker = Class.forName("dev.weft.worker.WorkerSettings");
    for (Class<?> bound : List.of(ApiSettings.class, Limits.class, OidcSettings.class, worker)) {
      String prefix = bound.getAnnotation(ConfigurationProperties.class).value();
      for (RecordComponent setting : bound.getRecordComponents()) {
        String name = prefix + "." + setting.getName().replaceAll("[A-Z]", ".$0");
        read.add(name.replace('.', '_').toUpperCase(Locale.ROOT));
      }
    }
    return read;
  }

  private static Set<String> variablesIn(String... files) throws IOException {
    Set<String> found = new TreeSet<>();
    for (String file : files) {
      found.addAll(variablesOf(Files.readString(ROOT.resolve(file))));
    }
    return found;
  }

  private static List<String> variablesOf(String text) {
    return VARIABLE.matcher(text).results().map(MatchResult::group).toList();
  }

  private static JsonNode settings() throws IOException {
    return ofKind("ConfigMap").get("data");
  }

  private static JsonNode ofKind(String kind) throws IOException {
    return manifests().stream()
        .filter(it -> it.get("kind").asString().equals(kind))
        .findFirst()
        .orElseThrow();
  }

  private static Stream<JsonNode> containers() throws IOException {
    return manifests().stream().flatMap(it -> it.findPath("containers").valueStream());
  }

  private static List<JsonNode> manifests() throws IOException {
    List<JsonNode> manifests = new ArrayList<>();
    for (String directory : List.of("deploy", "deploy/autoscaling")) {
      try (var files = Files.newDirectoryStream(ROOT.resolve(directory), "*.yaml")) {
        for (Path file : files) {
          new Yaml()
              .loadAll(Files.readString(file))
              .forEach(it -> manifests.add(Json.read(Json.write(it), JsonNode.class)));
        }
      }
    }
    return manifests;
  }
}
