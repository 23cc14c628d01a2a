package dev.weft.experiment.job;

import dev.weft.simcore.catalog.Catalog;
import dev.weft.simcore.catalog.Configuration;
import dev.weft.simcore.machine.Machine;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * A machine and a policy with every value spelt out, so that no preset or default is needed to read
 * it.
 *
 * @param machine each setting's value
 * @param mechanisms each mechanism's parameter values, by mechanism id
 * @param versions the model version of the core and of each mechanism
 */
public record Core(
    SortedMap<String, String> machine,
    SortedMap<String, SortedMap<String, String>> mechanisms,
    SortedMap<String, Integer> versions) {

  /** Spells a configuration out. */
  public static Core of(Configuration configuration) {
    SortedMap<String, SortedMap<String, String>> mechanisms = new TreeMap<>();
    configuration.policy().values().forEach((id, values) -> mechanisms.put(id, asText(values)));
    return new Core(
        asText(configuration.machine().values()), mechanisms, configuration.modelVersions());
  }

  Configuration toConfiguration() {
    return new Configuration(Machine.of(machine), Catalog.standard().policy(mechanisms));
  }

  private static SortedMap<String, String> asText(Map<String, Object> values) {
    SortedMap<String, String> text = new TreeMap<>();
    values.forEach((key, value) -> text.put(key, value.toString()));
    return text;
  }
}
