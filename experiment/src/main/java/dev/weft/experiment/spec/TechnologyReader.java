package dev.weft.experiment.spec;

import dev.weft.experiment.blob.BlobStore;
import dev.weft.simcore.power.Technology;
import dev.weft.simcore.setting.Quantities;
import dev.weft.simcore.setting.Suggestions;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.Function;

/** Reads {@code technology}: a file of coefficients, changes to single ones, or both. */
final class TechnologyReader {
  static final String KEY = "technology";
  static final String FILE = "file";

  private static final String EXPECTED = "coefficients such as \"clock.energy: 0.02\"";
  private static final Set<String> KEYS = Technology.standard().coefficients().keySet();
  private static final int MOST_NAMED = 5;

  private final BlobStore blobs;
  private final Function<Node, String> blob;
  private final Faults faults;
  private final Map<String, Double> given = new HashMap<>();
  private boolean hasFile;

  /** {@code blob} gives the hash that a node names. */
  TechnologyReader(BlobStore blobs, Function<Node, String> blob, Faults faults) {
    this.blobs = blobs;
    this.blob = blob;
    this.faults = faults;
  }

  void read(Node node) {
    if (node instanceof Node.Entries) {
      Fields fields = new Fields(node, faults, List.of(FILE, "set"));
      fields.read(FILE, this::file).ifPresent(given::putAll);
      fields.read("set", set -> values(set, faults)).ifPresent(given::putAll);
    } else {
      faults.read(node, this::file).ifPresent(given::putAll);
    }
  }

  SortedMap<String, Double> coefficients() {
    return Technology.standard().with(given).coefficients();
  }

  /** A file for another process that forgets a coefficient would mix two technologies. */
  List<String> warnings() {
    List<String> left = KEYS.stream().filter(key -> !given.containsKey(key)).toList();
    if (!hasFile || left.isEmpty()) {
      return List.of();
    }
    return List.of(
        "The technology file leaves "
            + left.size()
            + " of the coefficients at their standard values: "
            + String.join(", ", left.subList(0, Math.min(left.size(), MOST_NAMED)))
            + (left.size() > MOST_NAMED ? " and others." : "."));
  }

  private Map<String, Double> file(Node node) {
    hasFile = true;
    byte[] bytes = bytesOf(node);
    Faults inFile = new Faults();
    try {
      Map<String, Double> values =
          SpecParser.parseIfAny(bytes, "the file", inFile)
              .map(root -> values(root, inFile))
              .orElse(Map.of());
      inFile.throwIfAny();
      if (values.isEmpty()) {
        throw SpecText.refusal("it is empty; give " + EXPECTED + ".", null);
      }
      return values;
    } catch (InvalidSpecException e) {
      throw new InvalidSpecException(
          e.problems().stream()
              .map(problem -> new Problem(node.path(), "in its file, " + problem, node.line()))
              .toList());
    }
  }

  private byte[] bytesOf(Node node) {
    try (InputStream in = blobs.open(blob.apply(node))) {
      byte[] bytes = in.readNBytes(SpecReader.MAX_BYTES + 1);
      if (bytes.length > SpecReader.MAX_BYTES) {
        String limit = Quantities.formatBytes(SpecReader.MAX_BYTES);
        throw node.fault("its file is larger than " + limit + "; name one of " + EXPECTED + ".");
      }
      return bytes;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Map<String, Double> values(Node mapping, Faults faults) {
    Map<String, Double> values = new HashMap<>();
    Map<String, Node> seen = new HashMap<>();
    for (Map.Entry<String, Node> entry : flattened("", mapping)) {
      Node node = entry.getValue();
      String key =
          faults
              .read(node, at -> Suggestions.require("coefficient", entry.getKey(), KEYS))
              .orElse(null);
      if (key == null) {
        continue;
      }
      Node earlier = seen.putIfAbsent(key, node);
      if (earlier != null) {
        faults.add(node, Fields.repeated(earlier));
      }
      faults
          .read(node, number -> Technology.parse(key, number.word("a number")))
          .ifPresent(value -> values.put(key, value));
    }
    return values;
  }

  /** {@code ram: {decoder: 1}} means {@code ram.decoder: 1}. */
  private static List<Map.Entry<String, Node>> flattened(String prefix, Node mapping) {
    List<Map.Entry<String, Node>> leaves = new ArrayList<>();
    mapping
        .entries(EXPECTED)
        .forEach(
            (key, value) ->
                leaves.addAll(
                    value instanceof Node.Entries
                        ? flattened(prefix + key + ".", value)
                        : List.of(Map.entry(prefix + key, value))));
    return leaves;
  }
}
