package dev.weft.db.experiments;

import dev.weft.db.Text;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Conditions on experiments. A null value asks for nothing. */
public final class Selection {
  private final List<String> conditions = new ArrayList<>(List.of("true"));
  private final List<Object> parameters = new ArrayList<>();

  private Selection() {}

  public static Selection all() {
    return new Selection();
  }

  /** Starts from what members of these groups may see. */
  public static Selection visibleTo(Collection<String> groups) {
    return all().where("(e.published or e.group_name = any(?))", Text.array(groups));
  }

  public Selection ids(Collection<UUID> ids) {
    return where("e.id = any(?::uuid[])", Text.column(ids, id -> id));
  }

  public Selection group(@Nullable String group) {
    return where("e.group_name = ?", group);
  }

  public Selection owner(@Nullable String owner) {
    return where("e.owner = ?", owner);
  }

  public Selection tag(@Nullable String tag) {
    return where("? = any(e.tags)", tag);
  }

  /** Takes its name in lower case. */
  public Selection workload(@Nullable String workload) {
    return where(
        "? = any(string_to_array(lower(array_to_string(e.workloads, e'\\n') collate pg_c_utf8), e'\\n'))",
        workload);
  }

  public Selection mechanism(@Nullable String mechanism) {
    return where("? = any(e.mechanisms)", mechanism);
  }

  public Selection state(@Nullable String state) {
    return where("e.state = upper(?)", state);
  }

  /** From the first instant up to, but not including, the second. */
  public Selection created(@Nullable Instant from, @Nullable Instant until) {
    where("e.created_at >= ?", from == null ? null : from.atOffset(ZoneOffset.UTC));
    return where("e.created_at < ?", until == null ? null : until.atOffset(ZoneOffset.UTC));
  }

  /** A part of the name or of a tag, in any letter case and with no wildcard. */
  public Selection text(@Nullable String text) {
    return where(
        "strpos(lower(e.name || e'\\n' || array_to_string(e.tags, e'\\n') collate pg_c_utf8),"
            + " lower(? collate pg_c_utf8)) > 0",
        text);
  }

  String sql() {
    return " where " + String.join(" and ", conditions);
  }

  List<Object> parameters(Object... more) {
    return Stream.concat(parameters.stream(), Stream.of(more)).toList();
  }

  private Selection where(String condition, @Nullable Object value) {
    if (value != null) {
      conditions.add(condition);
      parameters.add(value instanceof String text ? Text.storable(text) : value);
    }
    return this;
  }
}
