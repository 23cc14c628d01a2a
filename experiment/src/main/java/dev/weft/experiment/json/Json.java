package dev.weft.experiment.json;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.SortedMap;
import java.util.TreeMap;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.core.util.DefaultIndenter;
import tools.jackson.core.util.DefaultPrettyPrinter;
import tools.jackson.core.util.Separators;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.ObjectWriter;
import tools.jackson.databind.json.JsonMapper;

/**
 * Reads and writes this module's records. Unknown fields are ignored and absent ones are null or
 * zero, so that data stored by one release can be read by another.
 */
public final class Json {
  private static final JsonMapper MAPPER =
      JsonMapper.builder()
          .changeDefaultPropertyInclusion(
              inclusion -> inclusion.withValueInclusion(JsonInclude.Include.NON_NULL))
          .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
          .disable(DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES)
          .enable(DeserializationFeature.USE_LONG_FOR_INTS)
          // The JDK's own digits changed in release 19, and job ids must not.
          .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
          .build();

  private Json() {}

  /** Returns compact JSON. */
  public static String write(Object value) {
    return MAPPER.writeValueAsString(value);
  }

  /** Writes compact JSON in UTF-8, and leaves the stream open. */
  public static void write(Object value, OutputStream out) {
    MAPPER.writer().without(StreamWriteFeature.AUTO_CLOSE_TARGET).writeValue(out, value);
  }

  /** Returns indented JSON that ends in a newline. */
  public static String pretty(Object value) {
    return indenting().writeValueAsString(value) + "\n";
  }

  /** Writes the same in UTF-8, and leaves the stream open. */
  public static void pretty(Object value, OutputStream out) throws IOException {
    // Through a writer, since Jackson's own encoder escapes some characters that a string keeps.
    Writer text = new OutputStreamWriter(out, UTF_8);
    indenting().without(StreamWriteFeature.AUTO_CLOSE_TARGET).writeValue(text, value);
    text.append('\n').flush();
  }

  private static ObjectWriter indenting() {
    Separators separators =
        Separators.createDefaultInstance().withObjectNameValueSpacing(Separators.Spacing.AFTER);
    return MAPPER
        .writer()
        .with(
            new DefaultPrettyPrinter(separators)
                .withObjectIndenter(new DefaultIndenter("  ", "\n")));
  }

  /** Parses a stream of JSON, and closes it. */
  public static <T> T read(InputStream json, Class<T> type) {
    return MAPPER.readValue(json, type);
  }

  /**
   * Parses JSON.
   *
   * @throws tools.jackson.core.JacksonException if the text is not JSON of that type
   */
  public static <T> T read(String json, Class<T> type) {
    return MAPPER.readValue(json, type);
  }

  /** Returns compact JSON with sorted keys, which no reordering of fields can change. */
  public static String canonical(Object value) {
    return write(sorted(MAPPER.valueToTree(value)));
  }

  private static Object sorted(JsonNode node) {
    if (node.isObject()) {
      SortedMap<String, Object> fields = new TreeMap<>();
      node.properties().forEach(field -> fields.put(field.getKey(), sorted(field.getValue())));
      return fields;
    }
    return node.isArray() ? node.values().stream().map(Json::sorted).toList() : node;
  }
}
