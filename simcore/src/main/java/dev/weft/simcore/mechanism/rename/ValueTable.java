package dev.weft.simcore.mechanism.rename;

import dev.weft.simcore.isa.Registers;
import dev.weft.simcore.pipeline.CoreAccess;
import dev.weft.simcore.pipeline.RegisterClass;
import dev.weft.simcore.pipeline.RenameSettings;
import dev.weft.simcore.pipeline.Resource;
import dev.weft.simcore.pipeline.Statistics;
import dev.weft.simcore.pipeline.Tag;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Every {@link Value}, by its tag and by its name. It knows nothing of storage. */
final class ValueTable<V extends Value> {
  private final V[] byNumber;
  private final V placeholder;
  private final ArrayDeque<V> unused = new ArrayDeque<>();
  private final NameMap newest;
  private final NameMap committed;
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
    unused.addAll(Arrays.asList(byNumber).subList(1, byNumber.length));
    boolean associative = RenameSettings.mapsAssociatively(core.settings());
    newest =
        associative
            ? new AssociativeMap(core.threads(), byNumber.length)
            : new MapTable(core.threads());
    searches = associative ? core.statistics().counters("mapSearches") : null;
    committed = new MapTable(core.threads());
    for (int thread = 0; thread < core.threads(); thread++) {
      for (int name = 1; name < Registers.COUNT; name++) {
        V first = define(thread, name, -1);
        first.written = true;
        committed.bind(thread, name, first.number());
      }
    }
  }

  /** The value behind a tag. That of {@link Tag#ZERO} is a placeholder, with no register. */
  @SuppressWarnings("unchecked") // Every other tag is one of this table's.
  V of(Tag tag) {
    return tag == Tag.ZERO ? placeholder : (V) tag;
  }

  /** The same as {@link #newest}, for a decision that rides on the instruction's own lookup. */
  V peek(int thread, int name) {
    return byNumber[newest.lookUp(thread, name)];
  }

  V newest(int thread, int name) {
    if (searches != null) {
      searches[RegisterClass.of(name).ordinal()].add(thread);
    }
    return byNumber[newest.lookUp(thread, name)];
  }

  V committed(int thread, int name) {
    return byNumber[committed.lookUp(thread, name)];
  }

  /** Makes a value, and the newest of its name. */
  V define(int thread, int name, long producer) {
    V value = unused.pop();
    value.thread = thread;
    value.name = name;
    value.file = RegisterClass.of(name);
    value.producer = producer;
    value.register = null;
    value.written = false;
    value.redefined = false;
    value.consumers = 0;
    value.earlierConsumers = 0;
    value.unread = 0;
    value.reset();
    newest.bind(thread, name, value.number());
    return value;
  }

  /** Takes back {@link #define}. */
  void undefine(V value, V replaced) {
    newest.unbind(value.thread, value.name, replaced.number());
    replaced.redefined = false;
    unused.push(value);
  }

  /** Makes a value the committed one of its name, and ends the life of the one before. */
  void commit(V value, V replaced) {
    committed.bind(value.thread, value.name, value.number());
    newest.retire(value.thread, value.name, replaced.number());
    unused.push(replaced);
  }
}
