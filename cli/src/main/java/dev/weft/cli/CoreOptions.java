package dev.weft.cli;

import dev.weft.cli.console.BadInputException;
import dev.weft.experiment.catalog.Knob;
import dev.weft.experiment.plugin.Plugins;
import dev.weft.simcore.catalog.Configuration;
import dev.weft.simcore.machine.Preset;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code weft exec} that configure the timing core. Any of them selects it. */
final class CoreOptions {
  @Option(names = "--detailed", description = "Run on the timing core.")
  boolean detailed;

  @Option(
      names = "--machine",
      paramLabel = "PRESET",
      description = "Default: " + Preset.DEFAULT + ".")
  @Nullable String machine;

  @Option(
      names = "--policy",
      paramLabel = "EXPR",
      description = "Mechanisms joined by +. Default: icount.")
  @Nullable String policy;

  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description = "A machine setting or a mechanism's parameter. Repeatable.")
  List<String> settings = new ArrayList<>();

  /** Gives nothing for the functional model, which no {@code traced} run can use. */
  Optional<Configuration> configuration(boolean traced) {
    if (!traced && !detailed && machine == null && policy == null && settings.isEmpty()) {
      return Optional.empty();
    }
    String preset = Objects.requireNonNullElse(machine, Preset.DEFAULT);
    String mechanisms = Objects.requireNonNullElse(policy, "icount");
    Configuration configuration =
        new Configuration(
            BadInputException.check("--machine", () -> Preset.named(preset).machine()),
            BadInputException.check(
                "--policy", () -> Plugins.installed().catalog().policy(mechanisms)));
    for (String setting : settings) {
      configuration = apply(setting, configuration);
    }
    List<String> problems =
        configuration.problems(1).stream().map(it -> it.key() + ": " + it.message()).toList();
    if (!problems.isEmpty()) {
      throw new BadInputException(String.join("\n", problems));
    }
    return Optional.of(configuration);
  }

  private static Configuration apply(String setting, Configuration before) {
    String[] parts = setting.split("=", 2);
    if (parts.length < 2) {
      throw new BadInputException(
          "--set: expected KEY=VALUE, such as rob.entries=128, but found " + setting + ".");
    }
    return BadInputException.check(
        "--set " + parts[0], () -> Knob.named(parts[0]).set(before, parts[1]));
  }
}
