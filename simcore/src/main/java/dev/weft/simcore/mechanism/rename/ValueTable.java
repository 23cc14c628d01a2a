package dev.weft.simcore.mechanism.rename;

import dev.weft.simcore.isa.Registers;
import dev.weft.simcore.pipeline.CoreAccess;
import dev.weft.simcore.pipeline.RegisterClass;
import dev.weft.simcore.pipeline.RenameSettings;
import dev.weft.simcore.pipeline.Resource;
import dev.weft.simcore.pipeline.Statistics;
import dev.weft.simcore.pipeline.Tag;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Every {@link Value}, by its tag and by its name. It knows nothing of storage. */
final class ValueTable<V extends Value> {
  private final V[] byNumber;
  private final V placeholder;
  private @Nullable Value firstUnused;

  // By thread and name.
  private final Tag[] newest;
  private final Tag[] committed;

  /** Is asked in place of {@link #newest}, on a machine that maps that way. */
  private final @Nullable AssociativeMap associative;

  private final Statistics.Counter @Nullable [] searches;

  /** Has room for {@code perEntry} values in each ROB entry, and names the threads' first ones. */
  @SuppressWarnings("unchecked")
  ValueTable(CoreAccess core, int perEntry, IntFunction<V> maker) {
    int values =
        core.threads() * Registers.COUNT
            + perEntry * (core.capacity().total(Resource.ROB) + core.threads());
    byNumber = (V[]) new Value[values + 1];
    Arrays.setAll(byNumber, maker);
    placeholder = byNumber[0];
    for (int number = values; number > 0; number--) {
      discard(byNumber[number]);
    }
    boolean searched = RenameSettings.mapsAssociatively(core.settings());
    associative = searched ? new AssociativeMap(core.threads(), byNumber.length) : null;
    searches = searched ? core.statistics().counters("mapSearches") : null;
    newest = new Tag[core.threads() * Registers.COUNT];
    Arrays.fill(newest, Tag.ZERO);
    for (int thread = 0; thread < core.threads(); thread++) {
      for (int name = 1; name < Registers.COUNT; name++) {
        define(thread, name, -1).written = true;
      }
    }
    committed = newest.clone();
  }

  /** The value behind a tag. That of {@link Tag#ZERO} is a placeholder, with no register. */
  @SuppressWarnings("unchecked") // Every other tag is one of this table's.
  V of(Tag tag) {
    return tag == Tag.ZERO ? placeholder : (V) tag;
  }

  /** The tag of a name's newest value, which for x0 is {@link Tag#ZERO}. */
  Tag lookUp(int thread, int name) {
    if (searches != null && name != 0) {
      searches[RegisterClass.of(name).ordinal()].add(thread);
    }
    return find(thread, name);
  }

  /** The same value, for a decision that rides on the instruction's own lookup. */
  V peek(int thread, int name) {
    return of(find(thread, name));
  }

  V committed(int thread, int name) {
    return of(committed[thread * Registers.COUNT + name]);
  }

  /** Makes a value, and the newest of its name. */
  V define(int thread, int name, long producer) {
    V value = of(Objects.requireNonNull(firstUnused));
    firstUnused = value.nextUnused;
    value.thread = thread;
    value.name = name;
    value.file = RegisterClass.of(name);
    value.producer = producer;
    value.moveTo(null);
    value.written = false;
    value.redefined = false;
    value.consumers = 0;
    value.earlierConsumers = 0;
    value.unread = 0;
    value.reset();
    newest[thread * Registers.COUNT + name] = value;
    if (associative != null) {
      associative.bind(thread, name, value.number());
    }
    return value;
  }

  /** Takes back {@link #define}. */
  void undefine(V value, V replaced) {
    newest[value.thread * Registers.COUNT + value.name] = replaced;
    if (associative != null) {
      associative.unbind(value.thread, value.name, replaced.number());
    }
    replaced.redefined = false;
    discard(value);
  }

  /** Makes a value the committed one of its name, and ends the life of the one before. */
  void commit(V value, V replaced) {
    committed[value.thread * Registers.COUNT + value.name] = value;
    if (associative != null) {
      associative.retire(value.thread, value.name, replaced.number());
    }
    discard(replaced);
  }

  private Tag find(int thread, int name) {
    return associative == null || name == 0
        ? newest[thread * Registers.COUNT + name]
        : byNumber[associative.lookUp(thread, name)];
  }

  private void discard(Value value) {
    value.nextUnused = firstUnused;
    firstUnused = value;
  }
}
