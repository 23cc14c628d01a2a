package dev.weft.experiment.spec;

import dev.weft.experiment.catalog.RegisteredPrograms;
import dev.weft.simcore.setting.Suggestions;
import dev.weft.workloads.ThirdPartyProgram;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Spells out the registered programs that a spec names, as the {@code workloads} entries that the
 * user could have written. From there on they are local files like any other. Whatever is
 * unregistered or of the wrong shape is left for validation to refuse.
 */
final class RegisteredNames {
  private final RegisteredPrograms registered;
  private final Path specDirectory;

  RegisteredNames(RegisteredPrograms registered, Path specDirectory) {
    this.registered = registered;
    this.specDirectory = specDirectory;
  }

  Node declareIn(Node spec) {
    Node given = child(spec, "workloads").orElse(new Node.Empty("workloads", spec.line()));
    if (!(spec instanceof Node.Entries root)
        || !(given instanceof Node.Entries || given instanceof Node.Empty)) {
      return spec;
    }
    Map<String, Node> workloads =
        new LinkedHashMap<>(given instanceof Node.Entries own ? own.values() : Map.of());
    threadsOf(spec)
        .flatMap(thread -> programNamedBy(thread).stream())
        .map(ThirdPartyProgram::name)
        .distinct()
        .filter(name -> child(given, name).isEmpty())
        .forEach(
            name ->
                workloads.put(
                    name, new Node.Entries(given.childPath(name), given.line(), Map.of())));
    workloads.replaceAll(this::complete);
    return workloads.isEmpty()
        ? spec
        : with(root, "workloads", new Node.Entries(given.path(), given.line(), workloads));
  }

  /** Gives an entry for a registered program its path and, unless it has its own, its arguments. */
  private Node complete(String name, Node workload) {
    Optional<Node> written = value(workload, "program");
    Optional<ThirdPartyProgram> program =
        programNamedBy(written.orElse(workload.key(name)))
            .filter(unused -> written.filter(this::isFileBesideSpec).isEmpty());
    if (program.isEmpty() || !(workload instanceof Node.Entries fields)) {
      return workload;
    }
    int line = written.orElse(workload).line();
    String path = registered.fileOf(program.get()).toString();
    Node.Entries located =
        with(fields, "program", new Node.Text(fields.childPath("program"), line, path));
    List<Node> args = program.get().args().stream().<Node>map(fields::key).toList();
    return value(fields, "args").isPresent()
        ? located
        : with(located, "args", new Node.Items(fields.childPath("args"), line, args));
  }

  private Optional<ThirdPartyProgram> programNamedBy(Node node) {
    return ThirdPartyProgram.all().stream()
        .filter(program -> node.is(program.name()) && registered.has(program))
        .findFirst();
  }

  private boolean isFileBesideSpec(Node name) {
    return Files.isRegularFile(specDirectory.resolve(name.word("a path")));
  }

  private static Stream<Node> threadsOf(Node spec) {
    return child(spec, "mixes").stream()
        .flatMap(RegisteredNames::items)
        .map(mix -> child(mix, "threads").orElse(mix))
        .flatMap(RegisteredNames::items);
  }

  private static Stream<Node> items(Node node) {
    return node instanceof Node.Items list ? list.values().stream() : Stream.empty();
  }

  private static Optional<Node> value(Node node, String key) {
    return child(node, key).filter(value -> !(value instanceof Node.Empty));
  }

  private static Optional<Node> child(Node node, String key) {
    return node instanceof Node.Entries mapping
        ? spelling(mapping, key).map(mapping.values()::get)
        : Optional.empty();
  }

  private static Node.Entries with(Node.Entries mapping, String key, Node value) {
    Map<String, Node> values = new LinkedHashMap<>(mapping.values());
    values.put(spelling(mapping, key).orElse(key), value);
    return new Node.Entries(mapping.path(), mapping.line(), values);
  }

  private static Optional<String> spelling(Node.Entries mapping, String key) {
    return Suggestions.match(key, mapping.values().keySet());
  }
}
