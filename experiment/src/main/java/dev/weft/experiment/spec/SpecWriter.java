package dev.weft.experiment.spec;

import dev.weft.experiment.json.Json;
import java.util.Collection;
import java.util.Map;
import java.util.function.Consumer;

/** Writes a spec as JSON with each value on its original line, so that errors still point there. */
final class SpecWriter {
  private final StringBuilder json = new StringBuilder();
  private int line = 1;

  private SpecWriter() {}

  static String write(Node spec) {
    SpecWriter writer = new SpecWriter();
    writer.value(spec);
    return writer.json.append('\n').toString();
  }

  private void value(Node node) {
    advanceTo(node);
    if (node instanceof Node.Text text) {
      json.append(Json.write(text.value()));
    } else if (node instanceof Node.Items items) {
      enclose('[', items.values(), this::value, ']');
    } else if (node instanceof Node.Entries entries) {
      enclose('{', entries.values().entrySet(), this::entry, '}');
    } else {
      json.append("null");
    }
  }

  private void entry(Map.Entry<String, Node> entry) {
    advanceTo(entry.getValue());
    json.append(Json.write(entry.getKey())).append(": ");
    value(entry.getValue());
  }

  private <T> void enclose(char open, Collection<T> members, Consumer<T> writer, char close) {
    json.append(open);
    String separator = "";
    for (T member : members) {
      json.append(separator);
      writer.accept(member);
      separator = ", ";
    }
    json.append(close);
  }

  private void advanceTo(Node node) {
    for (; line < node.line(); line++) {
      json.append('\n');
    }
  }
}
