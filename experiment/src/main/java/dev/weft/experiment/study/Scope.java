package dev.weft.experiment.study;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The rows that a formula is about. A field has a value once the filters leave a single row.
 *
 * @param filters by key; a later one for a key replaces the earlier
 * @param geometric whether gains are averaged geometrically
 */
record Scope(Observations all, Map<String, Filter> filters, boolean geometric, Notes notes) {
  static final String THREAD = "thread";
  private static final String EPOCH = "epoch";
  private static final Pattern INDEX = Pattern.compile("\\d{1,9}");

  /** These choose a part of a row, not a row. */
  private static final Set<String> WITHIN_ROW = Set.of(THREAD, EPOCH);

  /** Narrows by filters that the study wrote, each of whose values must be some row's. */
  Scope where(List<Filter> written) {
    Scope scope = this;
    for (Filter filter : written) {
      if (!WITHIN_ROW.contains(filter.key())) {
        all.requireKnown(filter);
      }
      scope = scope.with(filter);
    }
    return scope;
  }

  Scope at(String key, String value) {
    return with(Filter.is(key, value));
  }

  /** Moves to where this thread's program is a mix by itself, at the same swept values. */
  Scope alone(String spec) {
    Observation here = rows().get(0);
    only("mix");
    Scope there =
        new Scope(all, Map.of(), geometric, notes)
            .where(List.of(Filter.is("spec", spec)))
            .at("program", here.programs().get(thread()))
            .at("threads", "1")
            .at(THREAD, "0");
    for (String key : there.rows().get(0).sweptKeys()) {
      there = here.sweptKeys().contains(key) ? there.at(key, only(key)) : there;
    }
    return there;
  }

  /** The values that a key takes here, in the order of the reports. */
  List<String> values(String key) {
    if (key.equals(THREAD)) {
      return indexes(threads());
    }
    if (key.equals(EPOCH)) {
      return indexes(row().epochs().size());
    }
    List<Observation> rows = rows();
    if (rows.stream().anyMatch(row -> row.label(key).isEmpty())) {
      throw new InvalidStudyException("not every row of " + this + " has a label " + key + ".");
    }
    return rows.stream().flatMap(row -> row.label(key).stream()).distinct().toList();
  }

  /** Reads a field or a numeric label, or notes why it cannot and gives NaN. */
  double read(String name) {
    if (WITHIN_ROW.contains(name)) {
      return index(name);
    }
    if (rows().get(0).labels().containsKey(name)) {
      return number(name, only(name));
    }
    Observation row = row();
    double value = readFrom(row, name);
    if (row.partial()) {
      return notes.missing(row + " is partial");
    }
    notes.read(row);
    return Double.isNaN(value) ? notes.missing(row + " has no " + name) : value;
  }

  /** The one value that a key has here. */
  String only(String key) {
    List<String> values = values(key);
    if (values.size() > 1) {
      throw new InvalidStudyException(
          this + " leaves several values of " + key + "; choose one, or take a mean over them.");
    }
    return values.get(0);
  }

  static double number(String key, String value) {
    if (!FormulaParser.NUMBER.matcher(value).matches()) {
      throw new InvalidStudyException(key + " is " + value + ", which is not a number.");
    }
    return Double.parseDouble(value);
  }

  @Override
  public String toString() {
    return filters.values().toString();
  }

  private double readFrom(Observation row, String name) {
    String rest = name.substring(name.indexOf('.') + 1);
    if (name.startsWith(THREAD + ".")) {
      return row.threadField(thread(), rest);
    }
    if (name.startsWith(EPOCH + ".")) {
      int epoch = index(EPOCH);
      return epoch < row.epochs().size() ? row.epochField(epoch, thread(), rest) : Double.NaN;
    }
    return row.field(name);
  }

  private Scope with(Filter filter) {
    Map<String, Filter> narrowed = new LinkedHashMap<>(filters);
    narrowed.put(filter.key(), filter);
    return new Scope(all, narrowed, geometric, notes);
  }

  private List<Observation> rows() {
    List<Observation> rows =
        all.matching(
            filters.values().stream().filter(it -> !WITHIN_ROW.contains(it.key())).toList());
    if (rows.isEmpty()) {
      throw new InvalidStudyException("no row matches " + this + ".");
    }
    return rows;
  }

  private Observation row() {
    List<Observation> rows = rows();
    if (rows.size() > 1) {
      throw new InvalidStudyException(
          String.format(
              "%s matches both %s and %s; add a filter, or take a mean.",
              this, rows.get(0), rows.get(1)));
    }
    return rows.get(0);
  }

  private int threads() {
    return Integer.parseInt(only("threads"));
  }

  int thread() {
    int thread = index(THREAD);
    if (thread >= threads()) {
      throw new InvalidStudyException(this + " has no such thread; they count from 0.");
    }
    return thread;
  }

  private int index(String key) {
    Filter filter = filters.get(key);
    if (filter == null
        || filter.negated()
        || !INDEX.matcher(String.join("|", filter.values())).matches()) {
      throw new InvalidStudyException(
          String.format("choose one %s, as in [%<s=0], or take a mean over %<s.", key));
    }
    return Integer.parseInt(filter.values().get(0));
  }

  private static List<String> indexes(int count) {
    return IntStream.range(0, count).mapToObj(String::valueOf).toList();
  }
}
