package dev.weft.experiment.job;

import dev.weft.experiment.plugin.PluginPart;
import dev.weft.experiment.plugin.Plugins;
import dev.weft.simcore.catalog.Configuration;
import dev.weft.simcore.machine.Machine;
import dev.weft.simcore.machine.Preset;
import dev.weft.simcore.setting.BadSettingException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A machine and a policy with every value spelt out, so that no preset or default is needed to read
 * it.
 *
 * @param machine each setting's value
 * @param mechanisms each mechanism's parameter values, by mechanism id
 * @param versions the model version of the core and of each mechanism, a plug-in's as a {@link
 *     PluginPart}
 */
public record Core(
    SortedMap<String, String> machine,
    SortedMap<String, SortedMap<String, String>> mechanisms,
    SortedMap<String, Integer> versions) {

  /**
   * A setting that two cores do not agree on.
   *
   * @param from absent if the first has no such setting
   * @param to absent if the second has none
   */
  public record Difference(String key, @Nullable String from, @Nullable String to) {
    @Override
    public String toString() {
      return key + " " + Objects.toString(from, "none") + " -> " + Objects.toString(to, "none");
    }
  }

  /** Spells a configuration out. */
  public static Core of(Configuration configuration) {
    SortedMap<String, SortedMap<String, String>> mechanisms = new TreeMap<>();
    configuration.policy().values().forEach((id, values) -> mechanisms.put(id, asText(values)));
    return new Core(
        asText(configuration.machine().values()),
        mechanisms,
        Plugins.installed().withHashes(configuration.modelVersions()));
  }

  /** Returns the machine's settings and the mechanisms' parameters, by the keys of a sweep. */
  public SortedMap<String, String> settings() {
    SortedMap<String, String> settings = new TreeMap<>(machine);
    mechanisms.forEach(
        (id, values) -> values.forEach((key, value) -> settings.put(id + "." + key, value)));
    return settings;
  }

  /** Returns how this differs from another. A mechanism that only one has is named as a whole. */
  public List<Difference> differencesFrom(Core other) {
    List<Difference> differences = new ArrayList<>();
    if (!mechanisms.keySet().equals(other.mechanisms.keySet())) {
      differences.add(new Difference("mechanisms", other.policy(), policy()));
    }
    SortedMap<String, String> before = other.sharing(this).settings();
    SortedMap<String, String> after = sharing(other).settings();
    Stream.concat(before.keySet().stream(), after.keySet().stream())
        .distinct()
        .sorted()
        .filter(key -> !Objects.equals(before.get(key), after.get(key)))
        .forEach(key -> differences.add(new Difference(key, before.get(key), after.get(key))));
    return differences;
  }

  /** Returns the settings and parameters that are not a preset's, or their mechanism's defaults. */
  public SortedMap<String, String> changesTo(String preset) {
    // The defaults of a plug-in that has gone are unknown, so all its parameters count as changed.
    Map<String, Map<String, String>> known = new TreeMap<>();
    mechanisms.keySet().forEach(id -> known.put(id, Map.of()));
    missingPlugins().forEach(part -> known.remove(part.mechanism()));
    Core plain =
        of(
            new Configuration(
                Preset.named(preset).machine(), Plugins.installed().catalog().policy(known)));
    SortedMap<String, String> changes = settings();
    changes.entrySet().removeAll(plain.settings().entrySet());
    return changes;
  }

  private String policy() {
    return String.join("+", mechanisms.keySet());
  }

  private Core sharing(Core other) {
    SortedMap<String, SortedMap<String, String>> shared = new TreeMap<>(mechanisms);
    shared.keySet().retainAll(other.mechanisms.keySet());
    return new Core(machine, shared, versions);
  }

  /**
   * Returns the configuration that this spells out.
   *
   * @throws BadSettingException if this release and its plug-ins cannot make it
   */
  public Configuration toConfiguration() {
    List<PluginPart> missing = missingPlugins();
    if (!missing.isEmpty()) {
      throw new BadSettingException(Plugins.VARIABLE + " lacks " + missing.get(0).describe() + ".");
    }
    return new Configuration(Machine.of(machine), Plugins.installed().catalog().policy(mechanisms));
  }

  private List<PluginPart> missingPlugins() {
    return PluginPart.among(versions.keySet()).stream()
        .filter(part -> !Plugins.installed().has(part))
        .toList();
  }

  private static SortedMap<String, String> asText(Map<String, Object> values) {
    SortedMap<String, String> text = new TreeMap<>();
    values.forEach((key, value) -> text.put(key, value.toString()));
    return text;
  }
}
