package dev.weft.experiment.spec;

import dev.weft.experiment.catalog.Knob;
import dev.weft.experiment.job.Core;
import dev.weft.experiment.plan.Plan;
import dev.weft.simcore.catalog.Configuration;
import dev.weft.simcore.machine.Machine;
import dev.weft.simcore.machine.Preset;
import dev.weft.simcore.setting.BadSettingException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;

/**
 * Resolves each policy at each point of the sweep, and checks that it can run the mixes. Later
 * layers win: the preset, the spec's {@code set}, the sweep, then the policy's own values.
 */
final class Variants {
  private final MachineChoice machine;
  private final boolean alonePerMachine;
  private final Faults faults;

  /** A mix of each thread count, the largest first: its demands are the ones to state. */
  private final SortedMap<Integer, Plan.Mix> mixBySize = new TreeMap<>(Comparator.reverseOrder());

  private final Set<String> reported = new HashSet<>();
  private final Map<Machine, Core> aloneCores = new HashMap<>();
  private final Set<Knob> swept = new HashSet<>();
  private final Set<String> warnings = new LinkedHashSet<>();

  /**
   * A policy's configuration at a point.
   *
   * @param effective those of the point's changes that hold in it
   */
  private record Layered(
      Preset preset, List<Change> layers, List<Change> effective, Configuration configuration) {}

  Variants(MachineChoice machine, boolean alonePerMachine, List<Plan.Mix> mixes, Faults faults) {
    this.machine = machine;
    this.alonePerMachine = alonePerMachine;
    this.faults = faults;
    mixes.forEach(mix -> mixBySize.putIfAbsent(mix.threads().size(), mix));
  }

  List<Plan.Variant> resolve(List<PolicyChoice> policies, Sweep sweep) {
    List<Plan.Variant> variants = new ArrayList<>();
    for (List<Change> point : sweep.points()) {
      for (PolicyChoice policy : policies) {
        faults
            .read(policy.node(), at -> variant(policy, point, configure(policy, point)))
            .ifPresent(variants::add);
      }
    }
    return variants;
  }

  /** Refuses a key whose sweep would give the same row at every value. */
  void refuseIdleAxes(Sweep sweep) {
    for (List<Change> axis : sweep.axes()) {
      Knob knob = axis.get(0).knob();
      if (!swept.contains(knob)) {
        String why = knob.mechanism() == null ? "" : " or does not use " + knob.mechanism();
        faults.add(
            axis.get(0).node(),
            "changes nothing, as every policy sets "
                + knob.key()
                + " itself"
                + why
                + "; remove it or add a policy.");
      }
    }
  }

  List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** Refuses the same of a search, which may never draw the one policy that a key changes. */
  void refuseIdleRanges(List<PolicyChoice> policies, Sweep ranges) {
    policies.forEach(it -> faults.read(it.node(), at -> configure(it, ranges.point(0))));
    refuseIdleAxes(ranges);
  }

  /**
   * Resolves one of a search's combinations. Its sweep has only the values that took effect.
   *
   * @throws BadSettingException if it cannot run the mixes, which is no fault of the spec's
   */
  Plan.Variant design(PolicyChoice policy, List<Change> point) {
    Layered layered = configure(policy, point);
    for (int threads : mixBySize.keySet()) {
      var problems = layered.configuration().problems(threads);
      if (!problems.isEmpty()) {
        throw new BadSettingException(problems.get(0).key() + ": " + problems.get(0).message());
      }
    }
    return variant(policy, layered.effective(), layered);
  }

  private Layered configure(PolicyChoice policy, List<Change> point) {
    MachineChoice own = policy.machine();
    List<Change> applicable =
        point.stream().filter(change -> change.knob().appliesTo(policy.policy())).toList();
    List<Change> pinned = new ArrayList<>(own == null ? List.of() : own.changes());
    pinned.addAll(policy.changes());
    List<Change> layers = new ArrayList<>(own == null ? machine.changes() : List.of());
    layers.addAll(applicable);
    layers.addAll(pinned);
    Preset preset = (own == null ? machine : own).preset();
    Configuration configuration =
        Change.applyAll(layers, new Configuration(preset.machine(), policy.policy()));
    List<Change> effective =
        applicable.stream().filter(it -> noteSwept(it, policy, pinned, configuration)).toList();
    return new Layered(preset, layers, effective, configuration);
  }

  private Plan.Variant variant(PolicyChoice policy, List<Change> point, Layered layered) {
    Configuration configuration = layered.configuration();
    List<Change> layers = layered.layers();
    SortedMap<Integer, Long> settleNeeded = new TreeMap<>();
    for (int threads : mixBySize.keySet()) {
      if (canRun(configuration, threads, layers, policy.node())) {
        settleNeeded.put(threads, configuration.settleCycles(threads));
      }
    }
    Core alone =
        alonePerMachine
            ? aloneCore(configuration.machine(), layers, policy.node())
            : aloneCore(specMachine(), machine.changes(), policy.node());
    return new Plan.Variant(
        policy.name(),
        layered.preset().name(),
        Change.values(point),
        Core.of(configuration),
        alone,
        settleNeeded);
  }

  /** Tells whether the change took effect. */
  private boolean noteSwept(
      Change change, PolicyChoice policy, List<Change> pinned, Configuration result) {
    Knob knob = change.knob();
    if (change.holdsIn(result) && pinned.stream().noneMatch(own -> own.knob().equals(knob))) {
      swept.add(knob);
      return true;
    }
    warnings.add(
        "Policy "
            + policy.name()
            + " has its own value for "
            + knob.key()
            + ", which the sweep does not change.");
    return false;
  }

  private Machine specMachine() {
    return Change.applyAll(machine.changes(), MachineChoice.underIcount(machine.preset().machine()))
        .machine();
  }

  private Core aloneCore(Machine reference, List<Change> layers, Node policy) {
    return aloneCores.computeIfAbsent(
        reference,
        key -> {
          Configuration alone = MachineChoice.underIcount(key);
          canRun(alone, 1, layers, policy);
          return Core.of(alone);
        });
  }

  private boolean canRun(
      Configuration configuration, int threads, List<Change> layers, Node policy) {
    var problems = configuration.problems(threads);
    for (var problem : problems) {
      Optional<Change> culprit = culprit(problem.key(), layers);
      Node node = culprit.map(Change::node).orElse(policy);
      if (reported.add(node.path() + " " + problem.key())) {
        boolean atKey = culprit.filter(it -> it.knob().key().equals(problem.key())).isPresent();
        Plan.Mix mix = mixBySize.get(threads);
        boolean dueToMix = mix != null && !configuration.problems(1).contains(problem);
        faults.add(
            node,
            (atKey ? "" : problem.key() + ": ")
                + problem.message()
                + (mix != null && dueToMix
                    ? " Mix " + mix.name() + " has that many threads."
                    : ""));
      }
    }
    return problems.isEmpty();
  }

  /** The last change to the key at fault, or failing that to the same structure. */
  private static Optional<Change> culprit(String key, List<Change> layers) {
    Function<String, Optional<Change>> last =
        pattern ->
            layers.stream().filter(it -> it.knob().key().matches(pattern)).reduce((a, b) -> b);
    String structure = key.substring(0, key.indexOf('.') + 1);
    return last.apply(Pattern.quote(key)).or(() -> last.apply(Pattern.quote(structure) + ".*"));
  }
}
