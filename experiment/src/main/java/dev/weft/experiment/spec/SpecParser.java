package dev.weft.experiment.spec;

import dev.weft.simcore.setting.Quantities;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.reader.ReaderException;

/** Parses YAML or JSON into {@link Node}s. Aliases are expanded, within limits. */
final class SpecParser {
  /** A line's indentation, dashes and key. */
  private static final Pattern LAYOUT = Pattern.compile("(?m)^[-\\h]*+([\\w.-]++:\\h++)?");

  private final Faults faults;
  private int values;
  private long characters;

  private SpecParser(Faults faults) {
    this.faults = faults;
  }

  /** Notes faults that leave the rest readable, and throws on those that do not. */
  static Node parse(byte[] spec, Faults faults) {
    return parseIfAny(spec, "the spec", faults)
        .orElseThrow(
            () ->
                SpecText.refusal(
                    "the spec is empty; it needs mixes and policies, as in examples/quickstart.yaml.",
                    1));
  }

  /** The same for a file that is not a spec. */
  static Node parseAny(byte[] file, Faults faults) {
    return parseIfAny(file, "the file", faults)
        .orElseThrow(() -> SpecText.refusal("the file is empty.", 1));
  }

  /** The same, but gives nothing for a file of only spaces and comments. */
  static Optional<Node> parseIfAny(byte[] file, String name, Faults faults) {
    String text = SpecText.decode(file, name);
    return JsonComposer.compose(text)
        .or(() -> Optional.ofNullable(composeYaml(text)))
        .map(root -> new SpecParser(faults).convert(root, "", lineOf(root), 0));
  }

  private static org.yaml.snakeyaml.nodes.@Nullable Node composeYaml(String text) {
    LoaderOptions options = new LoaderOptions();
    options.setMaxAliasesForCollections(Integer.MAX_VALUE);
    options.setNestingDepthLimit(Limits.DEPTH);
    try {
      return new Yaml(options).compose(new StringReader(withPlainSpaces(text)));
    } catch (MarkedYAMLException e) {
      throw syntaxError(e);
    } catch (ReaderException e) {
      throw SpecText.refusal(
          String.format(
              "this is not a text file: it holds the character U+%04X. Write the spec in YAML or"
                  + " JSON.",
              e.getCodePoint()),
          SpecText.lineAt(text, text.indexOf(e.getCodePoint())));
    } catch (YAMLException e) {
      boolean deep = String.valueOf(e.getMessage()).contains("Nesting Depth");
      throw SpecText.refusal(deep ? tooDeep() : "not YAML or JSON: " + e.getMessage(), null);
    } catch (NumberFormatException e) {
      throw SpecText.refusal("not YAML or JSON: an escape sequence names no character.", null);
    }
  }

  /** Text pasted from a page has no-break spaces in its layout, where YAML needs plain ones. */
  private static String withPlainSpaces(String text) {
    return LAYOUT.matcher(text).replaceAll(layout -> layout.group().replace('\u00a0', ' '));
  }

  private static InvalidSpecException syntaxError(MarkedYAMLException error) {
    Mark at = error.getProblemMark();
    Mark from = error.getContextMark();
    String context =
        error.getContext() == null || from == null
            ? ""
            : " (" + error.getContext() + " from line " + (from.getLine() + 1) + ")";
    String problem = String.valueOf(error.getProblem()).strip().replaceAll("\\p{Cc}", " ");
    String remedy =
        problem.contains("TAB")
            ? "Indent with spaces."
            : "Check the indentation, brackets, commas and quotes there.";
    return SpecText.refusal(
        "not YAML or JSON: " + problem + context + ". " + remedy,
        at == null ? null : at.getLine() + 1);
  }

  private Node convert(org.yaml.snakeyaml.nodes.Node yaml, String path, int line, int depth) {
    spend(yaml, line, depth);
    if (!yaml.getTag().startsWith(Tag.PREFIX)) {
      faults.add(new Problem(path, "tags are not supported; remove it, or quote the text.", line));
    }
    if (yaml instanceof ScalarNode scalar) {
      return scalar.getTag().equals(Tag.NULL)
          ? new Node.Empty(path, line)
          : new Node.Text(path, line, scalar.getValue());
    }
    if (yaml instanceof SequenceNode sequence) {
      List<Node> items = new ArrayList<>();
      for (var item : sequence.getValue()) {
        items.add(convert(item, path + "[" + items.size() + "]", lineOf(item), depth + 1));
      }
      return new Node.Items(path, line, items);
    }
    return mapping((MappingNode) yaml, new Node.Entries(path, line, new LinkedHashMap<>()), depth);
  }

  private Node mapping(MappingNode yaml, Node.Entries mapping, int depth) {
    List<Node> merged = new ArrayList<>();
    Node previous = mapping;
    for (NodeTuple entry : yaml.getValue()) {
      int line = lineOf(entry.getKeyNode());
      if (!(entry.getKeyNode() instanceof ScalarNode keyNode)) {
        throw new Node.Empty(mapping.path(), line).fault("a key must be text; quote it.");
      }
      spend(keyNode, line, depth);
      if (keyNode.getTag().equals(Tag.MERGE)) {
        merged.addAll(mergeSources(entry.getValueNode(), mapping, depth));
        continue;
      }
      String key = Node.trim(keyNode.getValue());
      if (key.length() > Limits.KEY_LENGTH) {
        throw new Node.Empty(mapping.path(), line)
            .fault("a key is longer than " + Limits.KEY_LENGTH + " characters; shorten it.");
      }
      Node value = convert(entry.getValueNode(), mapping.childPath(key), line, depth + 1);
      if (!isSplitNumber(previous, key, value)) {
        Node earlier = mapping.values().putIfAbsent(key, value);
        if (earlier != null) {
          faults.add(value, Fields.repeated(earlier));
        }
      }
      previous = value;
    }
    merged.forEach(
        source -> source.entries("a mapping after <<").forEach(mapping.values()::putIfAbsent));
    return mapping;
  }

  private List<Node> mergeSources(org.yaml.snakeyaml.nodes.Node yaml, Node into, int depth) {
    var sources = yaml instanceof SequenceNode several ? several.getValue() : List.of(yaml);
    return sources.stream()
        .map(each -> convert(each, into.path(), into.line(), depth + 1))
        .toList();
  }

  /** Between braces YAML reads {@code a: 1,5} as {@code a: 1} and a key {@code 5}. */
  private boolean isSplitNumber(Node previous, String key, Node value) {
    if (previous instanceof Node.Text number
        && number.value().matches("\\d+")
        && key.matches("\\d+ ?[A-Za-z]*")
        && value instanceof Node.Empty) {
      faults.add(number, ambiguousComma(number.value() + "," + key));
      faults.silence(number);
      return true;
    }
    return false;
  }

  private static String ambiguousComma(String number) {
    return Faults.quote(number)
        + " is ambiguous, as a comma may mark thousands or decimals; write the number without it.";
  }

  /** Counts what the spec comes to once expanded, which is what an alias bomb inflates. */
  private void spend(org.yaml.snakeyaml.nodes.Node yaml, int line, int depth) {
    characters += yaml instanceof ScalarNode scalar ? scalar.getValue().length() : 0;
    if (depth > Limits.DEPTH) {
      throw SpecText.refusal(tooDeep(), line);
    }
    if (++values > Limits.VALUES || characters > SpecReader.MAX_BYTES) {
      throw SpecText.refusal(
          String.format(
              Locale.ROOT,
              "the spec, with its aliases expanded, is past the limit of %,d values or %s; use"
                  + " fewer aliases or split the experiment.",
              Limits.VALUES,
              Quantities.formatBytes(SpecReader.MAX_BYTES)),
          line);
    }
  }

  private static String tooDeep() {
    return "the spec is nested more than "
        + Limits.DEPTH
        + " deep; look for unclosed brackets or an alias that contains itself.";
  }

  private static int lineOf(org.yaml.snakeyaml.nodes.Node yaml) {
    return yaml.getStartMark().getLine() + 1;
  }
}
