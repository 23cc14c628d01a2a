package dev.weft.simcore.catalog;

import dev.weft.simcore.machine.Machine;
import dev.weft.simcore.machine.Preset;
import dev.weft.simcore.mechanism.Mechanism;
import dev.weft.simcore.pipeline.RegisterSettings;
import dev.weft.simcore.setting.Problem;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Two mechanisms of different slots, with their default parameters. */
public record Pair(Mechanism first, Mechanism second) {
  /** It has registers enough that no refusal there is for want of them. */
  private static final Machine ROOMY =
      Preset.named(Preset.DEFAULT).machine().with(RegisterSettings.EACH.rename().key(), "512");

  /** Every pair of these, once. */
  public static List<Pair> among(List<Mechanism> mechanisms) {
    return IntStream.range(0, mechanisms.size())
        .mapToObj(index -> of(mechanisms.get(index), mechanisms.subList(index, mechanisms.size())))
        .flatMap(List::stream)
        .toList();
  }

  /** One mechanism with each of the others that has another slot. */
  public static List<Pair> of(Mechanism first, List<Mechanism> others) {
    return others.stream()
        .filter(other -> other.slot() != first.slot())
        .map(other -> new Pair(first, other))
        .toList();
  }

  /**
   * The two on the first machine that takes them: that of either's example, or else a large one.
   */
  public Optional<Configuration> configuration(int threads) {
    return Stream.of(machineOf(second), machineOf(first), ROOMY)
        .map(this::on)
        .filter(each -> each.problems(threads).isEmpty())
        .findFirst();
  }

  /** Why no such machine does; empty if one does. */
  public Optional<Problem> refusal(int threads) {
    return configuration(threads).isPresent()
        ? Optional.empty()
        : on(ROOMY).problems(threads).stream().findFirst();
  }

  @Override
  public String toString() {
    return first.id() + "+" + second.id();
  }

  private Configuration on(Machine machine) {
    return new Configuration(machine, Policy.of(List.of(first, second)));
  }

  private static Machine machineOf(Mechanism mechanism) {
    return Preset.named(mechanism.example().machine()).machine().with(mechanism.example().set());
  }
}
