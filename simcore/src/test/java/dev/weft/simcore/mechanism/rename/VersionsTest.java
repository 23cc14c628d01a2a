package dev.weft.simcore.mechanism.rename;

import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.simcore.pipeline.ByHand;
import dev.weft.simcore.testing.Bench;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VersionsTest {
  private static final String CHAIN =
      "add x1, x2, x3; add x1, x1, x4; mul x1, x1, x1; mul x1, x1, x3";

  private static ByHand redefining(int limit) {
    return Homes.under("version-reuse-redefine", 8, "predictor=fixed", "limit=" + limit);
  }

  /** Each result's register, counted from the first free one, and its version. */
  private static List<String> tags(ByHand core, int instructions) {
    return IntStream.range(0, instructions)
        .mapToObj(index -> (Versions.Version) Homes.table(core).of(core.uop(index).destination()))
        .map(value -> value.register.number - 32 + "." + value.version)
        .toList();
  }

  @Test
  void aChainOfFourTakesOneRegisterAndAFifthLinkAnother() {
    ByHand core = redefining(3).dispatch(CHAIN + "; addi x1, x1, 1").execute(0, 1, 2, 3, 4);

    assertThat(tags(core, 5)).containsExactly("0.0", "0.1", "0.2", "0.3", "1.0");
    assertThat(core.result(4)).isEqualTo(9 * 9 * 3 + 1);
    assertThat(redefining(1).dispatch(CHAIN).held()).isEqualTo(2);
  }

  @Test
  void aSquashReturnsToTheEarlierVersion() {
    ByHand core = redefining(3).dispatch(CHAIN).execute(0, 1, 2, 3).squashFrom(2);
    assertThat(core.held()).isOne();

    core.dispatch("addi x1, x1, 0").execute(2);
    assertThat(tags(core, 3)).endsWith("0.2");
    assertThat(core.result(2)).isEqualTo(9);
  }

  @Test
  void theReportsSecondTable() {
    ByHand core = redefining(3);
    core.dispatch(
        "add x1, x2, x3; ld x3, 0(x9); mul x2, x3, x4; add x1, x1, x4; mul x1, x1, x1; mul x1, x1, x3; add x5, x1, x2; sub x2, x5, x1");

    assertThat(tags(core, 8))
        .containsExactly("0.0", "1.0", "2.0", "0.1", "0.2", "0.3", "3.0", "4.0");
  }

  @ParameterizedTest
  @CsvSource({"0x10100, 0", "0x10140, 1", "0x101F4, 2", "0x10400, 3"})
  void theFirstLimitComesFromThePc(long pc, int limit) {
    assertThat(RedefiningReuse.firstLimit(pc)).isEqualTo(limit);
  }

  @Test
  void withoutReusesBothSchemesTakeTheConventionalCycles() {
    Bench bench = Bench.of("registers.eachRename=6");
    byte[] program = Bench.stress(150);
    long conventional = bench.run(program).cycles();

    assertThat(
            bench
                .under("version-reuse-redefine", "predictor=fixed", "limit=0")
                .run(program)
                .cycles())
        .isEqualTo(conventional);
    assertThat(bench.under("version-reuse-predicted", "bankPermille=0").run(program).cycles())
        .isEqualTo(conventional);
  }

  @Test
  void aSecondConsumerCausesOneRepairAndResetsThePredictor() {
    // One entry serves every instruction; the first pair teaches it that a value has a single use.
    ByHand core = Homes.under("version-reuse-predicted", 32, "entries=1");
    core.dispatch("li x7, 0; addi x8, x7, 1; li x1, 40; addi x2, x1, 1");
    assertThat(Homes.ofResult(core, 2).bank).isOne();
    assertThat(Homes.ofResult(core, 3)).isSameAs(Homes.ofResult(core, 2));

    core.execute(2, 3).dispatch("addi x3, x1, 2");
    assertThat(Homes.ofResult(core, 3).content).isEqualTo(41);
    assertThat(Homes.ofResult(core, 4).bank).isZero();
    assertThat(core.counter("repairs.int")).isOne();
    assertThat(core.cycles(2).canIssue(4)).isFalse();
    assertThat(core.cycles(1).issue(4).result(4)).isEqualTo(42);
  }
}
