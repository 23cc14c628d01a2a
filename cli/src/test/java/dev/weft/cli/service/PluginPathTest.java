package dev.weft.cli.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.weft.experiment.job.Core;
import dev.weft.experiment.plugin.BadPluginException;
import dev.weft.experiment.plugin.Plugins;
import dev.weft.simcore.catalog.Catalog;
import dev.weft.simcore.catalog.Configuration;
import dev.weft.simcore.machine.Preset;
import dev.weft.simcore.setting.BadSettingException;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is made of the jars on a plug-in path, sound and unsound. */
class PluginPathTest {
  @TempDir Path directory;

  @Test
  void aDirectoryGivesItsJarsAndACopyCountsOnce() throws IOException {
    Path jar = ExamplePlugin.buildAs(directory.resolve("a.jar"));
    ExamplePlugin.buildAs(directory.resolve("b.jar"), "\"queue-cap\"", "\"other\"");
    Files.writeString(directory.resolve("notes.txt"), "no jar");

    assertThat(Plugins.on(":" + directory + ":" + jar).catalog().mechanisms())
        .startsWith(Catalog.standard().mechanisms().get(0))
        .hasSize(Catalog.standard().mechanisms().size() + 2)
        .map(mechanism -> mechanism.id())
        .endsWith("queue-cap", "other");
  }

  @Test
  void theCodeThatRunsIsThatWhichWasHashed() throws IOException {
    Path jar =
        ExamplePlugin.buildAs(
            directory.resolve("a.jar"),
            "new QueueCap(parameters, capacity)",
            "new Limiter() { public void impose(Limits limits) {} }");
    Plugins plugins = Plugins.on(jar.toString());
    Files.writeString(jar, "rebuilt before that class was first used");

    assertThat(configuration(plugins, "queue-cap").seams(2).limiters()).hasSize(1);
  }

  @Test
  void whatIsNoJarIsNamed() throws IOException {
    byte[] whole = Files.readAllBytes(ExamplePlugin.buildAs(directory.resolve("a.jar")));

    refused(directory.resolve("absent.jar"), "is no jar or directory");
    refused(Files.writeString(directory.resolve("text.jar"), "text"), "cannot be read as a jar");
    refused(
        Files.write(directory.resolve("half.jar"), Arrays.copyOf(whole, whole.length / 2)),
        "cannot be read as a jar");
  }

  @ParameterizedTest
  @CsvSource({
    "META-INF/services/dev.weft.simcore.mechanism.MechanismProvider, declares no mechanism",
    "org/example/queuecap/Provider.class, Provider org.example.queuecap.Provider not found",
    "org/example/queuecap/QueueCap.class, with its libraries inside",
  })
  void aJarThatLacksAFileIsNamed(String file, String fault) throws IOException {
    Path jar = ExamplePlugin.buildAs(directory.resolve("a.jar"));
    try (FileSystem inside = FileSystems.newFileSystem(jar)) {
      Files.delete(inside.getPath(file));
    }

    refused(jar, fault);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "queue-cap"      | "arpa"                    | "arpa", an id that Weft has already
          "queue-cap"      | "Arpa+"                   | must be a small letter
          "queue-cap"      | "rob"                     | begins the keys of some machine settings
          Slot.PARTITIONER | null                      | queue-cap has no slot
          List.of(PERCENT) | List.of(PERCENT, PERCENT) | two parameters called percent
          50, 1, 100       | 500, 1, 100               | the default of queue-cap.percent
          "smt-8wide"      | "smt-9wide"               | "smt-9wide"
          50, 1, 100       | Long.parseLong("x"), 1, 9 | at org.example.queuecap.QueueCap.<clinit>
          """)
  void anUnsoundDeclarationIsNamed(String piece, String replacement, String fault)
      throws IOException {
    refused(ExamplePlugin.buildAs(directory.resolve("a.jar"), piece, replacement), fault);
  }

  @Test
  void twoJarsWithOneIdAreBothNamed() throws IOException {
    Path first = ExamplePlugin.buildAs(directory.resolve("a.jar"));
    Path second = ExamplePlugin.buildAs(directory.resolve("b.jar"), "50, 1", "40, 1");

    assertThatThrownBy(() -> Plugins.on(directory.toString()))
        .hasMessageContaining(second + " declares \"queue-cap\", an id that " + first + " has");
  }

  @Test
  void anInstallerThatThrowsIsAFaultOfThePolicy() throws IOException {
    Path jar = ExamplePlugin.buildAs(directory.resolve("a.jar"), "/ 100", "/ (threads - 2)");
    Configuration configuration = configuration(Plugins.on(jar.toString()), "queue-cap");

    assertThatThrownBy(() -> configuration.problems(2))
        .isInstanceOf(BadSettingException.class)
        .hasMessageContainingAll("the plug-in a.jar", "by zero", "(QueueCap.java:");
  }

  @Test
  void aStoredCoreWhosePluginHasGoneIsDescribedButNotBuilt() {
    Core stored = Core.of(configuration(Plugins.on(""), "arpa"));
    stored.mechanisms().put("gone", new TreeMap<>(Map.of("size", "3")));
    stored.versions().put("gone@0123456789abcdef", 1);

    assertThat(stored.changesTo(Preset.DEFAULT)).containsExactly(Map.entry("gone.size", "3"));
    assertThatThrownBy(stored::toConfiguration)
        .hasMessage(
            "WEFT_PLUGINS lacks the plug-in jar of gone whose SHA-256 begins 0123456789ab.");
  }

  private static Configuration configuration(Plugins plugins, String policy) {
    return new Configuration(
        Preset.named(Preset.DEFAULT).machine(), plugins.catalog().policy(policy));
  }

  private static void refused(Path jar, String fault) {
    assertThatThrownBy(() -> Plugins.on(jar.toString()))
        .isInstanceOf(BadPluginException.class)
        .hasMessageStartingWith("WEFT_PLUGINS: " + jar + " ")
        .hasMessageContaining(fault);
  }
}
