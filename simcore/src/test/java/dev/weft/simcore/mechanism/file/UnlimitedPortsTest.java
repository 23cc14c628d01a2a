package dev.weft.simcore.mechanism.file;

import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.simcore.simulation.StopRule;
import dev.weft.simcore.testing.Bench;
import dev.weft.simcore.testing.Guests;
import java.util.Collections;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** With ports to spare and the baseline's stages, an organisation changes no cycle. */
class UnlimitedPortsTest {
  private static final byte[] STRESS = Bench.stress(150);

  private static long cycles(Bench bench, int threads) {
    return bench
        .run(
            StopRule.LAST, Collections.nCopies(threads, STRESS).stream().map(Bench::whole).toList())
        .cycles();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "replicated | readStages=1",
        "reduced-port | readStages=1 ports=128",
        "norcs | readStages=1 readPorts=96 writePorts=64",
        "banked-speculative | arbitrationStages=0 readPorts=64 writePorts=64",
        "banked-issue-aware | arbitrationStages=0 readPorts=64 writePorts=64"
      })
  void manyPorts(String id, String parameters) {
    Bench bench = Bench.of("lsq.ordering=store-sets registers.eachRename=32");
    for (int threads : new int[] {1, 2}) {
      assertThat(cycles(bench.under(id, parameters.split(" ")), threads))
          .isEqualTo(cycles(bench, threads));
    }
  }

  /** Any miss stalls it, so its limit is a program that reads only what it has just written. */
  @Test
  void aStallingCacheThatAlwaysHits() {
    byte[] program =
        Guests.assembly(
            "li a0, 3\n" + "mul a1, a0, a0\nadd a0, a1, a0\n".repeat(200) + "li a7, 93\necall");
    Bench bench = Bench.of("");

    assertThat(bench.under("reg-cache-stall").run(program).cycles())
        .isEqualTo(bench.run(program).cycles());
  }

  /** A bank for each register leaves no two requests for one bank, once equal ones are merged. */
  @ParameterizedTest
  @ValueSource(strings = {"multibank-plain", "mstage"})
  void aBankForEachRegister(String id) {
    Bench bench = Bench.of("registers.each=64");

    assertThat(cycles(bench.under(id, "banks=64", "aggregation=true", "readStages=1"), 1))
        .isEqualTo(cycles(bench, 1));
  }

  /** BAIS merges no requests, so it also needs one instruction at a time to have no conflict. */
  @Test
  void baisWithABankForEachRegisterAndOneSlot() {
    Bench bench = Bench.of("width=1 registers.each=64");
    byte[] program = Bench.loop("", "add a0, a0, s1\nmul a1, a0, s1\nadd a2, a1, a0", 500);

    assertThat(bench.under("bais", "banks=64", "readStages=1").run(program).cycles())
        .isEqualTo(bench.run(program).cycles());
    assertThat(bench.under("bais", "banks=1", "readStages=1").run(program).cycles())
        .isGreaterThan(bench.run(program).cycles());
  }

  /** A machine that issues one instruction at a time has no two to conflict. */
  @Test
  void oneLaneOfEachKind() {
    Bench bench = Bench.of("width=1 units.alu=1 units.memory=1 l1i.perfect=true");
    byte[] program = Bench.loop("", "add a0, a0, s1\nsd a0, -8(sp)\nadd a2, a1, a0", 500);

    assertThat(bench.under("lane-bound-full-port").run(program).cycles())
        .isEqualTo(bench.run(program).cycles());
  }

  @ParameterizedTest
  @CsvSource({
    "rob-renaming+mstage, separate arrays",
    "laer+bais, only once it has been selected",
    "crf-combined+ringscalar, particular registers",
    "regcache+norcs, its own design"
  })
  void aRenamerThatDoesNotFitIsRefusedWithTheReason(String policy, String reason) {
    assertThat(Bench.of("").under(policy).configuration().problems(1))
        .singleElement()
        .satisfies(problem -> assertThat(problem.message()).contains(reason));
  }
}
