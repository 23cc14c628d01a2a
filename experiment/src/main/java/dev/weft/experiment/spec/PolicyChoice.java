package dev.weft.experiment.spec;

import dev.weft.experiment.catalog.Knob;
import dev.weft.experiment.plugin.Plugins;
import dev.weft.simcore.catalog.Configuration;
import dev.weft.simcore.catalog.Policy;
import dev.weft.simcore.mechanism.Mechanism;
import dev.weft.simcore.setting.Setting;
import dev.weft.simcore.setting.Suggestions;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One entry of {@code policies}.
 *
 * @param policy its mechanisms, at their defaults
 * @param machine its own, if it does not use the spec's
 * @param changes its parameters and settings
 */
record PolicyChoice(
    String name, Policy policy, @Nullable MachineChoice machine, List<Change> changes, Node node) {

  private static final List<String> KEYS = List.of("name", "use", "set", "machine");

  /** Gives nothing if its mechanisms are at fault, for then the rest cannot be judged. */
  static Optional<PolicyChoice> read(Node node, Faults faults) {
    Fields fields = node instanceof Node.Entries ? new Fields(node, faults, KEYS) : null;
    Optional<Node> use = fields == null ? Optional.of(node) : fields.node("use");
    int before = faults.count();
    Uses uses = new Uses(faults);
    use.ifPresent(uses::add);
    Optional<Policy> policy = faults.read(use.orElse(node), ignored -> Policy.of(uses.mechanisms));
    boolean sound = faults.count() == before;

    List<Change> changes = new ArrayList<>(uses.parameters);
    MachineChoice machine = null;
    Optional<String> name = Optional.empty();
    if (fields != null) {
      fields.read("set", set -> Change.readAll(set, faults)).ifPresent(changes::addAll);
      machine = fields.read("machine", own -> MachineChoice.read(own, faults)).orElse(null);
      name = fields.read("name", Node::name);
    }
    if (!sound || policy.isEmpty()) {
      return Optional.empty();
    }
    Configuration start = new Configuration(MachineChoice.DEFAULT.preset().machine(), policy.get());
    changes.removeIf(
        change ->
            faults.read(change.node(), at -> Change.applyAll(List.of(change), start)).isEmpty());
    Change.refuseConflicts(changes, start, faults);
    String shown = name.orElse(describe(uses.mechanisms, machine, changes));
    return Optional.of(new PolicyChoice(shown, policy.get(), machine, changes, node));
  }

  /** A name such as {@code arpa(arpa.epoch=8192)}. */
  private static String describe(
      List<Mechanism> mechanisms, @Nullable MachineChoice machine, List<Change> changes) {
    List<String> details = new ArrayList<>();
    if (machine != null) {
      details.add(machine.preset().name());
      machine.changes().forEach(change -> details.add(change.toString()));
    }
    changes.forEach(change -> details.add(change.toString()));
    String ids = mechanisms.stream().map(Mechanism::id).collect(Collectors.joining("+"));
    return (ids.isEmpty() ? "icount" : ids)
        + (details.isEmpty() ? "" : "(" + String.join(", ", details) + ")");
  }

  /** The mechanisms and parameters under {@code use}. */
  private static final class Uses {
    final List<Mechanism> mechanisms = new ArrayList<>();
    final List<Change> parameters = new ArrayList<>();
    private final Faults faults;

    Uses(Faults faults) {
      this.faults = faults;
    }

    void add(Node node) {
      if (node instanceof Node.Items several) {
        several.values().forEach(this::add);
      } else if (node instanceof Node.Entries mapping) {
        mapping
            .values()
            .forEach((id, values) -> add(id, values).ifPresent(m -> configure(m, values)));
      } else {
        faults
            .read(node, text -> text.word("mechanisms joined by +, such as icount+arpa"))
            .ifPresent(text -> Stream.of(text.split("\\+", -1)).forEach(id -> add(id, node)));
      }
    }

    private Optional<Mechanism> add(String id, Node node) {
      Optional<Mechanism> found =
          faults.read(node, at -> Plugins.installed().catalog().mechanism(Node.trim(id)));
      found.ifPresent(mechanisms::add);
      return found;
    }

    private void configure(Mechanism mechanism, Node values) {
      if (!(values instanceof Node.Empty)) {
        faults
            .entries(values, "a mapping of parameters")
            .forEach(
                (key, value) ->
                    faults
                        .read(value, at -> parameter(mechanism, key, at))
                        .ifPresent(parameters::add));
      }
    }

    private static Change parameter(Mechanism mechanism, String key, Node value) {
      List<String> keys = mechanism.parameters().stream().map(Setting::key).toList();
      String known = Suggestions.require(mechanism.id() + " parameter", key, keys);
      return Change.of(Knob.named(mechanism.id() + "." + known), value);
    }
  }
}
