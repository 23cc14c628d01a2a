package dev.weft.experiment.spec;

import dev.weft.experiment.catalog.Catalogs;
import dev.weft.experiment.catalog.MixView;
import dev.weft.experiment.plan.Plan;
import dev.weft.simcore.pipeline.CoreSettings;
import dev.weft.simcore.setting.Suggestions;
import dev.weft.workloads.BundledMixes;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads the mixes. */
final class MixesReader {
  private static final String THREADS =
      "a list of 1 to " + CoreSettings.MOST_THREADS + " workloads";
  private static final List<String> KEYS = List.of("name", "class", "threads");

  private final WorkloadsReader workloads;
  private final Faults faults;
  private final Map<String, Node> names = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  /** The first spelling of each class, so that mem and MEM are summarised together. */
  private final Set<String> classes = new LinkedHashSet<>(List.of("MEM", "MIX", "ILP"));

  /** Groups overlap, and a mix that two of them hold runs once. */
  private final Set<String> bundledTaken = new HashSet<>();

  /** The spec's own workloads that take a bundled program's place in a bundled mix. */
  private final SortedSet<String> standIns = new TreeSet<>();

  MixesReader(WorkloadsReader workloads, Faults faults) {
    this.workloads = workloads;
    this.faults = faults;
  }

  List<Plan.Mix> read(Node mixes) {
    Node list =
        mixes instanceof Node.Text
            ? new Node.Items(mixes.path(), mixes.line(), List.of(mixes))
            : mixes;
    return faults
        .readEach(list, "a list of mixes, such as [[chase, matmul]] or [MIX.2]", this::item)
        .stream()
        .flatMap(List::stream)
        .toList();
  }

  List<String> warnings() {
    return standIns.isEmpty()
        ? List.of()
        : List.of(
            "The bundled mixes run the spec's own "
                + String.join(", ", standIns)
                + ", so their figures cannot be compared with others' of the same name.");
  }

  private List<Plan.Mix> item(Node node) {
    return node instanceof Node.Text ? bundled(node) : mix(node).stream().toList();
  }

  private List<Plan.Mix> bundled(Node node) {
    String name = node.word("the name of a bundled mix or group");
    if (workloads.isKnown(name) && Suggestions.match(name, BundledMixes.names()).isEmpty()) {
      throw node.fault(
          Faults.quote(name)
              + " is a workload; a mix is "
              + THREADS
              + ", such as [chase, matmul].");
    }
    List<Plan.Mix> mixes = new ArrayList<>();
    for (MixView mix : Catalogs.mixes(name)) {
      if (bundledTaken.add(mix.id())) {
        List<String> threads =
            mix.threads().stream().map(node::key).map(workloads::resolve).toList();
        threads.stream().filter(workloads::isDeclared).forEach(standIns::add);
        mixes.add(mix(node, mix.id(), mix.mixClass(), threads));
      }
    }
    return mixes;
  }

  private Optional<Plan.Mix> mix(Node node) {
    if (!(node instanceof Node.Entries)) {
      return threads(node).map(threads -> mix(node, null, null, threads));
    }
    Fields fields = new Fields(node, faults, KEYS);
    String name = fields.read("name", Node::name).orElse(null);
    String mixClass = fields.read("class", this::mixClass).orElse(null);
    return fields
        .require("threads", "[chase, matmul]")
        .flatMap(this::threads)
        .map(threads -> mix(node, name, mixClass, threads));
  }

  private Plan.Mix mix(
      Node node, @Nullable String given, @Nullable String mixClass, List<String> threads) {
    String name = given != null ? given : String.join("+", threads);
    faults.requireNewName(name, node, names);
    return new Plan.Mix(name, mixClass != null ? mixClass : classOf(threads), threads);
  }

  /** An unknown workload is kept as "?", so that the number of threads is still checked. */
  private Optional<List<String>> threads(Node node) {
    List<Node> items = node.items(THREADS + ", such as [chase, matmul]");
    if (items.isEmpty() || items.size() > CoreSettings.MOST_THREADS) {
      faults.add(node, "has " + items.size() + " threads; give " + THREADS + ".");
      return Optional.empty();
    }
    return Optional.of(
        items.stream()
            .map(item -> faults.read(item, workloads::resolve).orElse("?" + item.path()))
            .toList());
  }

  private String mixClass(Node node) {
    String name = node.name();
    String spelling = Suggestions.match(name, classes).orElse(name);
    classes.add(spelling);
    return spelling;
  }

  private @Nullable String classOf(List<String> threads) {
    Set<Optional<String>> kinds =
        threads.stream().map(workloads::classOf).collect(Collectors.toSet());
    if (kinds.contains(Optional.empty())) {
      return null;
    }
    return kinds.size() == 1 ? kinds.iterator().next().orElseThrow() : "MIX";
  }
}
