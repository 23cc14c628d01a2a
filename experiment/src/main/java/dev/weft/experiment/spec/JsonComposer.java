package dev.weft.experiment.spec;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.yaml.snakeyaml.DumperOptions.FlowStyle;
import org.yaml.snakeyaml.DumperOptions.ScalarStyle;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonReadFeature;

/**
 * Reads JSON into YAML's tree. YAML 1.1 is not quite a superset of JSON: it refuses an escaped
 * slash and some tabs, and folds some characters inside strings.
 */
final class JsonComposer {
  private static final JsonFactory JSON =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
          .build();

  private JsonComposer() {}

  /** Gives nothing unless the text is one JSON object. */
  static Optional<Node> compose(String text) {
    try (JsonParser parser = JSON.createParser(ObjectReadContext.empty(), text)) {
      if (parser.nextToken() != JsonToken.START_OBJECT) {
        return Optional.empty();
      }
      Node root = value(parser);
      return parser.nextToken() == null ? Optional.of(root) : Optional.empty();
    } catch (JacksonException notJson) {
      return Optional.empty();
    }
  }

  private static Node value(JsonParser parser) {
    Mark at = new Mark("", 0, parser.currentTokenLocation().getLineNr() - 1, 0, new int[0], 0);
    if (parser.currentToken() == JsonToken.START_OBJECT) {
      List<NodeTuple> entries = new ArrayList<>();
      while (parser.nextToken() != JsonToken.END_OBJECT) {
        Node key = value(parser);
        parser.nextToken();
        entries.add(new NodeTuple(key, value(parser)));
      }
      return new MappingNode(Tag.MAP, true, entries, at, at, FlowStyle.FLOW);
    }
    if (parser.currentToken() == JsonToken.START_ARRAY) {
      List<Node> items = new ArrayList<>();
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        items.add(value(parser));
      }
      return new SequenceNode(Tag.SEQ, true, items, at, at, FlowStyle.FLOW);
    }
    Tag tag = parser.currentToken() == JsonToken.VALUE_NULL ? Tag.NULL : Tag.STR;
    return new ScalarNode(tag, parser.getString(), at, at, ScalarStyle.PLAIN);
  }
}
