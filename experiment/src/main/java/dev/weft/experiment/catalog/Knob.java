package dev.weft.experiment.catalog;

import dev.weft.experiment.plugin.Plugins;
import dev.weft.simcore.catalog.Configuration;
import dev.weft.simcore.catalog.Policy;
import dev.weft.simcore.machine.MachineSettings;
import dev.weft.simcore.mechanism.Mechanism;
import dev.weft.simcore.setting.Setting;
import dev.weft.simcore.setting.Suggestions;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Something that can be set or swept: a machine setting, or a mechanism's parameter.
 *
 * @param mechanism the id of the mechanism; null for a machine setting
 */
public record Knob(@Nullable String mechanism, Setting setting) {
  private static final Map<String, Knob> ALL = all();

  /**
   * Finds a key such as {@code rob.entries} or {@code arpa.epoch}, in any letter case.
   *
   * @throws BadSettingException if there is none
   */
  public static Knob named(String key) {
    return Objects.requireNonNull(ALL.get(Suggestions.require("setting", key, ALL.keySet())));
  }

  /** Tells whether {@link #named} would find a key. */
  public static boolean exists(String key) {
    return Suggestions.match(key, ALL.keySet()).isPresent();
  }

  /** Returns the key as the catalogue spells it. */
  public String key() {
    return mechanism == null ? setting.key() : mechanism + "." + setting.key();
  }

  /** Tells whether it means anything under a policy. */
  public boolean appliesTo(Policy policy) {
    return mechanism == null || policy.uses(mechanism);
  }

  /**
   * Returns a configuration with this set.
   *
   * @throws BadSettingException if it does not apply or the value cannot be used
   */
  public Configuration set(Configuration before, String text) {
    return mechanism == null
        ? new Configuration(before.machine().with(setting.key(), text), before.policy())
        : new Configuration(before.machine(), before.policy().with(mechanism, setting.key(), text));
  }

  /** Returns its value, or null if it does not apply or another setting has replaced it. */
  public @Nullable Object valueIn(Configuration configuration) {
    if (mechanism == null) {
      return configuration.machine().valueOf(setting);
    }
    Map<String, Object> values = configuration.policy().values().get(mechanism);
    return values == null ? null : values.get(setting.key());
  }

  private static Map<String, Knob> all() {
    List<Knob> knobs = new ArrayList<>();
    MachineSettings.all().forEach(setting -> knobs.add(new Knob(null, setting)));
    for (Mechanism mechanism : Plugins.installed().catalog().mechanisms()) {
      mechanism.parameters().forEach(setting -> knobs.add(new Knob(mechanism.id(), setting)));
    }
    Map<String, Knob> byKey = new LinkedHashMap<>();
    knobs.forEach(knob -> byKey.put(knob.key(), knob));
    return byKey;
  }
}
