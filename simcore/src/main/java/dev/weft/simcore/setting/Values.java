package dev.weft.simcore.setting;

import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Checked values for a list of settings. Immutable. */
public final class Values {
  private final SortedMap<String, Object> byKey;

  private Values(SortedMap<String, Object> byKey) {
    this.byKey = Collections.unmodifiableSortedMap(byKey);
  }

  /** Each setting at its default. */
  public static Values defaults(List<Setting> settings) {
    SortedMap<String, Object> byKey = new TreeMap<>();
    settings.forEach(setting -> byKey.put(setting.key(), setting.defaultValue()));
    return new Values(byKey);
  }

  /** These values, with one setting read from {@code text}. */
  public Values with(Setting setting, String text) {
    SortedMap<String, Object> changed = new TreeMap<>(byKey);
    changed.put(setting.key(), setting.parse(text));
    return new Values(changed);
  }

  /** These values, less one setting. */
  public Values without(Setting setting) {
    SortedMap<String, Object> changed = new TreeMap<>(byKey);
    changed.remove(setting.key());
    return new Values(changed);
  }

  public boolean has(Setting setting) {
    return byKey.containsKey(setting.key());
  }

  /** A count or a size. */
  public int number(Setting setting) {
    return Math.toIntExact((Long) get(setting));
  }

  public boolean flag(Setting setting) {
    return (Boolean) get(setting);
  }

  public String choice(Setting setting) {
    return (String) get(setting);
  }

  /** Every value by key: a {@link Long}, {@link Boolean} or {@link String}. */
  public SortedMap<String, Object> asMap() {
    return byKey;
  }

  private Object get(Setting setting) {
    return Objects.requireNonNull(byKey.get(setting.key()), setting.key());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Values values && byKey.equals(values.byKey);
  }

  @Override
  public int hashCode() {
    return byKey.hashCode();
  }

  @Override
  public String toString() {
    return byKey.toString();
  }
}
