package dev.weft.simcore.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.weft.simcore.machine.Machine;
import dev.weft.simcore.machine.MachineSettings;
import dev.weft.simcore.machine.Preset;
import dev.weft.simcore.setting.Problem;
import dev.weft.simcore.setting.Setting;
import dev.weft.simcore.testing.Bench;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ConfigurationTest {
  private final Catalog catalog = Catalog.standard();

  @Test
  void tooFewRegistersAreRefusedWithTheMinimum() {
    Configuration tight = Bench.of("registers.int=128").configuration();
    assertThat(tight.problems(3)).isEmpty();
    assertThat(tight.problems(4))
        .containsExactly(
            new Problem(
                "registers.int", "128 leaves no rename register for 4 threads; use at least 129."));
    assertThatThrownBy(() -> tight.seams(4)).hasMessageContaining("at least 129");
  }

  @Test
  void oneFormOfRegisterCountReplacesTheOther() {
    assertThat(Bench.of("registers.int=200").machine().values())
        .containsEntry("registers.int", 200L)
        .doesNotContainKey("registers.intRename")
        .containsKey("registers.fpRename");
    assertThat(Bench.of("gem5-o3", "registers.fpRename=9").machine().values())
        .doesNotContainKey("registers.fp");
  }

  @Test
  void cacheThatDoesNotDivideIntoSetsIsRefusedWithSizesThatDo() {
    assertThat(Bench.of("l1d.size=48KiB").configuration().problems(1))
        .singleElement()
        .satisfies(problem -> assertThat(problem.message()).endsWith("use 32KiB or 64KiB."));
    assertThat(Bench.of("l1d.size=48KiB l1d.ways=12").configuration().problems(1)).isEmpty();
  }

  @Test
  void twoMechanismsCannotShareASlot() {
    assertThatThrownBy(() -> catalog.policy("arpa+hill-climbing"))
        .hasMessageContaining("both need the partitioner slot");
  }

  @Test
  void policyIsTheSameHoweverItIsSpelt() {
    assertThat(catalog.policy(" ARPA "))
        .isEqualTo(catalog.policy("arpa+icount"))
        .isNotEqualTo(catalog.policy("arpa+round-robin"));
  }

  @Test
  void storedValuesGiveBackTheSameConfiguration() {
    Policy policy = catalog.policy("arpa").with("arpa", "epoch", "8192");
    assertThat(catalog.policy(policy.values()))
        .isEqualTo(policy)
        .isNotEqualTo(catalog.policy("arpa"));
    for (Preset preset : Preset.all()) {
      assertThat(Machine.of(preset.machine().values())).isEqualTo(preset.machine());
      assertThat(preset.machine().problems(4)).isEmpty();
    }
  }

  @Test
  void everyDefaultIsInItsOwnRange() {
    Stream<Setting> parameters =
        catalog.mechanisms().stream().flatMap(mechanism -> mechanism.parameters().stream());
    assertThat(Stream.concat(MachineSettings.all().stream(), parameters))
        .allSatisfy(
            setting ->
                assertThat(setting.parse(setting.format(setting.defaultValue())))
                    .isEqualTo(setting.defaultValue()));
  }
}
