package dev.weft.simcore.machine;

import dev.weft.simcore.branch.BranchSettings;
import dev.weft.simcore.cache.CacheSettings;
import dev.weft.simcore.pipeline.RegisterSettings;
import dev.weft.simcore.setting.Problem;
import dev.weft.simcore.setting.Setting;
import dev.weft.simcore.setting.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A value for every machine setting. Immutable. */
public final class Machine {
  private final Values values;

  private Machine(Values values) {
    this.values = values;
  }

  /**
   * The default machine with {@code changes} made. {@code of(machine.values())} equals {@code
   * machine}.
   *
   * @throws BadSettingException if a key is unknown or a value cannot be used
   */
  public static Machine of(Map<String, ?> changes) {
    Values defaults =
        Values.defaults(MachineSettings.all())
            .without(RegisterSettings.INT.total())
            .without(RegisterSettings.FP.total());
    return new Machine(defaults).with(changes);
  }

  /**
   * This machine with one setting read from {@code text}.
   *
   * @throws BadSettingException if the key is unknown or the value cannot be used
   */
  public Machine with(String key, String text) {
    Setting setting = MachineSettings.named(key);
    Values changed = values.with(setting, text);
    for (RegisterSettings file : RegisterSettings.BOTH) {
      if (setting.equals(file.total())) {
        changed = changed.without(file.rename());
      } else if (setting.equals(file.rename())) {
        changed = changed.without(file.total());
      }
    }
    return new Machine(changed);
  }

  /** This machine with several settings changed, in the order of their keys. */
  public Machine with(Map<String, ?> changes) {
    Machine machine = this;
    for (Map.Entry<String, Object> change : new TreeMap<String, Object>(changes).entrySet()) {
      machine = machine.with(change.getKey(), change.getValue().toString());
    }
    return machine;
  }

  /** Every value by key. Each register file's size appears in one of its two forms. */
  public SortedMap<String, Object> values() {
    return values.asMap();
  }

  /** The values, as the parts of a core read them. */
  public Values settings() {
    return values;
  }

  /** Why this machine cannot run {@code threads} threads; empty if it can. */
  public List<Problem> problems(int threads) {
    List<Problem> problems = new ArrayList<>(CacheSettings.problems(values));
    problems.addAll(BranchSettings.problems(values));
    RegisterSettings.BOTH.forEach(file -> file.problem(values, threads).ifPresent(problems::add));
    return problems;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Machine machine && values.equals(machine.values);
  }

  @Override
  public int hashCode() {
    return values.hashCode();
  }

  @Override
  public String toString() {
    return values.toString();
  }
}
