package dev.weft.db;

import java.util.Collection;
import java.util.function.Function;

/** Postgres text cannot hold a zero character, which a name or a guest's message may. */
public final class Text {
  private Text() {}

  public static String storable(String text) {
    return text.replace('\0', '\uFFFD');
  }

  /** One field of each item, as a parameter that {@code unnest} can turn back into rows. */
  public static <T> String[] column(Collection<T> items, Function<T, Object> field) {
    return items.stream()
        .map(item -> storable(field.apply(item).toString()))
        .toArray(String[]::new);
  }

  public static String[] array(Collection<String> items) {
    return column(items, item -> item);
  }
}
