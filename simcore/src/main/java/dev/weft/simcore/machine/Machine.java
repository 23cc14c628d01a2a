package dev.weft.simcore.machine;

import dev.weft.simcore.branch.BranchSettings;
import dev.weft.simcore.cache.CacheSettings;
import dev.weft.simcore.pipeline.RegisterSettings;
import dev.weft.simcore.pipeline.RenameSettings;
import dev.weft.simcore.setting.Problem;
import dev.weft.simcore.setting.Setting;
import dev.weft.simcore.setting.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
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
            .without(RegisterSettings.FP.total())
            .without(RegisterSettings.EACH.total())
            .without(RegisterSettings.EACH.rename());
    return new Machine(defaults).with(changes);
  }

  /**
   * This machine with one setting read from {@code text}.
   *
   * @throws BadSettingException if the key is unknown or the value cannot be used
   */
  public Machine with(String key, String text) {
    return new Machine(RegisterSettings.set(values, MachineSettings.named(key), text));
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

  /**
   * A setting's value. Null if another form has replaced it, or if it stands for two that differ.
   */
  public @Nullable Object valueOf(Setting setting) {
    for (Function<RegisterSettings, Setting> form :
        List.<Function<RegisterSettings, Setting>>of(
            RegisterSettings::total, RegisterSettings::rename)) {
      if (setting.equals(form.apply(RegisterSettings.EACH))) {
        Object ofInt = valueOf(form.apply(RegisterSettings.INT));
        return Objects.equals(ofInt, valueOf(form.apply(RegisterSettings.FP))) ? ofInt : null;
      }
    }
    return values.asMap().get(setting.key());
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
    RenameSettings.problem(values).ifPresent(problems::add);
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
