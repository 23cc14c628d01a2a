package dev.weft.experiment.markov;

import dev.weft.experiment.job.Core;
import dev.weft.experiment.plan.Plan;
import dev.weft.experiment.plan.Plan.Variant;
import dev.weft.simcore.machine.Machine;
import dev.weft.simcore.pipeline.RegisterSettings;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** A plan's variants that differ in nothing but the register cap, or in having none. */
record CapSweep(List<Variant> variants) {
  private static final String MECHANISM = "reg-cap";
  private static final String PARAMETER = "cap";

  /** Those that use a cap; in a plan with none, the baseline at each point of the sweep. */
  static List<CapSweep> in(Plan plan) {
    List<CapSweep> all =
        plan.variants().stream()
            .collect(
                Collectors.groupingBy(
                    CapSweep::withoutCap, LinkedHashMap::new, Collectors.toList()))
            .values()
            .stream()
            .map(CapSweep::new)
            .toList();
    List<CapSweep> capped = all.stream().filter(sweep -> !sweep.caps().isEmpty()).toList();
    return capped.isEmpty()
        ? all.stream().filter(sweep -> sweep.includes(plan.baseline())).toList()
        : capped;
  }

  List<Integer> caps() {
    return variants.stream().flatMap(variant -> capOf(variant).stream()).distinct().toList();
  }

  /** The variant that simulates a cap. All caps that the pool cannot reach are alike. */
  Optional<Variant> at(int cap, int pool) {
    return variants.stream()
        .filter(variant -> Math.min(capOf(variant).orElse(pool), pool) == Math.min(cap, pool))
        .findFirst();
  }

  /** The variant that lends the sweep its name. */
  Variant first() {
    return variants.stream()
        .filter(variant -> capOf(variant).isPresent())
        .findFirst()
        .orElse(variants.get(0));
  }

  SortedMap<String, Object> otherSweptValues() {
    SortedMap<String, Object> values = new TreeMap<>(first().sweep());
    values.remove(MECHANISM + "." + PARAMETER);
    return values;
  }

  /** The mechanisms in use beyond those of an alone run, of which the model knows nothing. */
  List<String> otherMechanisms() {
    return withoutCap(first()).mechanisms().keySet().stream()
        .filter(id -> !first().alone().mechanisms().containsKey(id))
        .toList();
  }

  int pool(int threads) {
    Machine machine = Machine.of(first().core().machine());
    return RegisterSettings.INT.renameRegisters(machine.settings(), threads);
  }

  int width() {
    return setting("width");
  }

  /** A thread holds a register only with a ROB entry, so this many never run out. */
  int amplePool(int threads) {
    return Math.max(pool(threads), setting("rob.entries"));
  }

  /** The sweep's machine, for one thread that has a pool of this size to itself. */
  Core aloneWith(int pool) {
    SortedMap<String, String> machine = new TreeMap<>(first().core().machine());
    machine.remove(RegisterSettings.INT.total().key());
    machine.put(RegisterSettings.INT.rename().key(), Integer.toString(pool));
    return new Core(machine, first().alone().mechanisms(), first().alone().versions());
  }

  private boolean includes(String policy) {
    return variants.stream().map(Variant::policy).anyMatch(policy::equals);
  }

  private int setting(String key) {
    return Integer.parseInt(Objects.requireNonNull(first().core().machine().get(key)));
  }

  private static Optional<Integer> capOf(Variant variant) {
    return Optional.<Map<String, String>>ofNullable(variant.core().mechanisms().get(MECHANISM))
        .map(parameters -> parameters.get(PARAMETER))
        .map(Integer::valueOf);
  }

  private static Core withoutCap(Variant variant) {
    var mechanisms = new TreeMap<>(variant.core().mechanisms());
    mechanisms.remove(MECHANISM);
    return new Core(variant.core().machine(), mechanisms, new TreeMap<>());
  }
}
