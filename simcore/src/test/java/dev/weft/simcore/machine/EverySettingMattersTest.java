package dev.weft.simcore.machine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.simcore.catalog.Catalog;
import dev.weft.simcore.mechanism.Slot;
import dev.weft.simcore.power.Consumption;
import dev.weft.simcore.power.Technology;
import dev.weft.simcore.setting.Setting;
import dev.weft.simcore.simulation.SimulationResult;
import dev.weft.simcore.simulation.StopRule;
import dev.weft.simcore.simulation.ThreadWork;
import dev.weft.simcore.testing.Bench;
import dev.weft.simcore.testing.Guests;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * No setting is accepted and then ignored: each changes some counter of one mix, or a circuit's
 * energy.
 */
class EverySettingMattersTest {
  /** Small enough everywhere for a short run to feel each part. */
  private static final Bench BASE =
      Bench.of(
          "rob.entries=96 iq.entries=32 lsq.entries=24 l1i.size=1KiB l1d.size=2KiB l2.size=8KiB l3.size=32KiB memory.latency=60"
              + " itlb.entries=4 dtlb.entries=8 btb.entries=64 branch.entries=256 indirect.entries=16 prefetch.degree=1 lsq.ordering=store-sets");

  /** What else must be set for a setting, named by its start, or a mechanism to be in use. */
  private static final Map<String, String> NEEDS =
      Map.ofEntries(
          Map.entry("tage.", "branch.predictor=tage"),
          Map.entry("branch.localEntries", "branch.predictor=tournament"),
          Map.entry("registers.int", "registers.int=256"),
          Map.entry("registers.fp", "registers.fp=256"),
          Map.entry("registers.each", "registers.each=256"),
          Map.entry("registers.copies", "registers.readPorts=3"),
          Map.entry("cram-s", "registers.intRename=128"),
          Map.entry("cram-x", "registers.intRename=128"),
          Map.entry("regcache", "rob.entries=32"),
          Map.entry("ringboom", "squash.violationWidth=1 lsq.checkBytes=64"),
          Map.entry("dcra", "registers.fpRename=4"));

  /** Parameters with which a policy gets to all its decisions in a short run of three threads. */
  private static final Map<String, List<String>> POLICY_NEEDS =
      Map.of(
          "adap-rob",
          List.of("epoch=64"),
          "arpa",
          List.of("epoch=500"),
          "arpa-aa",
          List.of("epoch=500", "fullRobCycles=100", "fullShareCycles=100"),
          "hill-climbing",
          List.of("epoch=500", "score=weighted"),
          "flush-plus-plus",
          List.of("period=500", "threads=2"),
          "vca",
          List.of("registers=48", "ways=3"),
          "window-baseline",
          List.of("mapEntries=26"),
          "window-early-release",
          List.of("mapEntries=26"),
          "window-delayed-spill-fill",
          List.of("mapEntries=26"));

  /** The same for one parameter. */
  private static final Map<String, String> PARAMETER_NEEDS =
      Map.of("version-reuse-redefine.limit", "predictor=fixed", "vca.fastLsq", "transfers=mixed");

  private static final byte[] STRESS = Bench.stress(300);
  private static final byte[] LARGE_CODE = Guests.thirdParty("js");
  private static final Map<Bench, SimulationResult> RESULTS = new HashMap<>();

  static Stream<String> settings() {
    return MachineSettings.all().stream().map(Setting::key);
  }

  static Stream<Arguments> parameters() {
    return Bench.policies()
        .map(Catalog.standard()::mechanism)
        .flatMap(
            mechanism ->
                mechanism.parameters().stream()
                    .map(parameter -> Arguments.of(mechanism.id(), parameter)));
  }

  @ParameterizedTest
  @MethodSource("settings")
  void setting(String key) {
    Setting setting = MachineSettings.named(key);
    String needed =
        NEEDS.entrySet().stream()
            .filter(need -> key.startsWith(need.getKey()))
            .map(Map.Entry::getValue)
            .collect(Collectors.joining(" "));
    Bench base = baseFor(key).with(needed).with(key.endsWith("Rename") ? key + "=256" : "");
    assertSomeValueMatters(
        base,
        others(setting, base.machine().valueOf(setting))
            .map(value -> base.with(key + "=" + value)));
  }

  @ParameterizedTest
  @MethodSource("parameters")
  void parameter(String id, Setting parameter) {
    Stream<String> needed =
        Stream.concat(
            POLICY_NEEDS.getOrDefault(id, List.of()).stream(),
            Stream.ofNullable(PARAMETER_NEEDS.get(id + "." + parameter.key())));
    Bench machine = Bench.isForSharing(id) ? BASE : Bench.exampleOf(id);
    Bench base = machine.with(NEEDS.getOrDefault(id, "")).under(id, needed.toArray(String[]::new));
    Object value = base.policy().values().get(id).get(parameter.key());
    assertSomeValueMatters(
        base,
        others(parameter, value)
            .map(
                other ->
                    new Bench(base.machine(), base.policy().with(id, parameter.key(), other))));
  }

  @Test
  void everyChoiceDiffersFromTheOthers() {
    MachineSettings.all().stream()
        .filter(setting -> setting.type() == Setting.Type.CHOICE)
        .forEach(
            setting ->
                assertThat(
                        setting.choices().stream()
                            .map(
                                choice ->
                                    run(baseFor(setting.key()).with(setting.key() + "=" + choice))))
                    .as(setting.key())
                    .doesNotHaveDuplicates());
  }

  private static Bench baseFor(String key) {
    return key.equals("rename.freeList") ? BASE.under("mstage") : BASE;
  }

  private static void assertSomeValueMatters(Bench base, Stream<Bench> changed) {
    assertThat(
            changed
                .filter(bench -> bench.configuration().problems(threadsOf(bench)).isEmpty())
                .anyMatch(
                    bench ->
                        !run(bench).threads().equals(run(base).threads())
                            || isCircuit(bench) && !energy(bench).equals(energy(base))))
        .isTrue();
  }

  private static boolean isCircuit(Bench bench) {
    return bench.policy().mechanisms().stream()
        .anyMatch(each -> each.slot() == Slot.BIT_LINES || each.slot() == Slot.ENCODING);
  }

  private static Map<String, Consumption> energy(Bench bench) {
    return bench
        .configuration()
        .energyModel(3, Technology.standard())
        .energy(run(bench).cycles(), run(bench).counters());
  }

  private static Stream<String> others(Setting setting, Object value) {
    Stream<?> candidates =
        switch (setting.type()) {
          case FLAG -> Stream.of(!(Boolean) value);
          case CHOICE -> setting.choices().stream();
          case COUNT, BYTES ->
              Stream.of(setting.min(), setting.min() + 1, 2 * (Long) value, 3L, 98L, setting.max())
                  .filter(
                      each ->
                          each <= setting.max()
                              && each >= setting.min()
                              && (!setting.powerOfTwo() || Long.bitCount(each) <= 1));
        };
    return candidates.filter(each -> !each.equals(value)).map(Object::toString);
  }

  /** What lies behind dispatch shows itself sooner than the caches and predictors do. */
  private static SimulationResult run(Bench bench) {
    boolean brief =
        bench.policy().mechanisms().stream().anyMatch(each -> !each.slot().isForSharing());
    return RESULTS.computeIfAbsent(
        bench,
        key ->
            key.run(
                StopRule.LAST,
                List.of(
                        Bench.region(STRESS, 0, brief ? 4000 : ThreadWork.WHOLE),
                        Bench.region(STRESS, 0, brief ? 1000 : 5000),
                        Bench.region(LARGE_CODE, 0, brief ? 5000 : 30_000))
                    .subList(0, threadsOf(key))));
  }

  private static int threadsOf(Bench bench) {
    return bench.policy().mechanisms().stream()
        .mapToInt(each -> Bench.threadsFor(each.id(), 3))
        .min()
        .orElseThrow();
  }
}
