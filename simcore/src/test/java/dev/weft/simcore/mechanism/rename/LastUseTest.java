package dev.weft.simcore.mechanism.rename;

import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.simcore.pipeline.ByHand;
import dev.weft.simcore.testing.Bench;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LastUseTest {
  private static final String LAST_USE = "add x3, x1, x2";
  private static final String BRANCH = "beq x8, x9, .";
  private static final String NEXT_VERSION = "li x1, 0";

  @ParameterizedTest
  @ValueSource(strings = {"last-use-basic", "last-use-extended"})
  void theLastUsesCommitFreesTheRegisterOnce(String id) {
    ByHand core = Homes.under(id, 4, "reuse=false");
    Register p7 = Homes.ofCommitted(core, 1);
    core.dispatch(LAST_USE + ";" + NEXT_VERSION).execute(0, 1);
    assertThat(Homes.isFree(p7)).isFalse();

    assertThat(core.commitThrough(0).held()).isZero();
    assertThat(Homes.isFree(p7)).isTrue();
    assertThat(core.commitThrough(1).held()).isZero();
  }

  @Test
  void aNextVersionReusesTheRegisterEvenWhenNoneIsFree() {
    ByHand core = Homes.under("last-use-basic", 1);
    Register p7 = Homes.ofCommitted(core, 1);
    core.dispatch("addi x4, x4, 1;" + NEXT_VERSION);

    assertThat(Homes.ofResult(core, 1)).isSameAs(p7);
  }

  @Test
  void aValueThatNothingReadsIsItsOwnLastUse() {
    ByHand core = Homes.under("last-use-basic", 4).dispatch("li x3, 1; li x3, 2");
    Register first = Homes.ofResult(core, 0);
    core.execute(0).commitThrough(0);

    assertThat(Homes.isFree(first)).isTrue();
  }

  @ParameterizedTest
  @CsvSource({"last-use-basic, false", "last-use-extended, true"})
  void onlyTheExtendedSchemeReleasesAcrossABranch(String id, boolean atConfirmation) {
    ByHand core = Homes.under(id, 4);
    Register p7 = Homes.ofCommitted(core, 1);
    core.dispatch(String.join(";", LAST_USE, BRANCH, NEXT_VERSION)).execute(0).commitThrough(0);
    assertThat(Homes.isFree(p7)).isFalse();

    core.execute(1);
    assertThat(Homes.isFree(p7)).isEqualTo(atConfirmation);
    core.execute(2).commitThrough(2);
    assertThat(Homes.isFree(p7)).isTrue();
  }

  @Test
  void aMispredictionKeepsTheValue() {
    ByHand core = Homes.under("last-use-extended", 4);
    core.dispatch(String.join(";", LAST_USE, BRANCH, NEXT_VERSION)).execute(0).commitThrough(0);
    core.issue(1).squashFrom(2).writeBack(1).commitThrough(1);

    assertThat(core.renamer().committed(0, 1)).isEqualTo(1);
  }

  @Test
  void confirmingAMiddleBranchMergesItsLevelAndFreesNothing() {
    ByHand core = Homes.under("last-use-extended", 4);
    List<Register> marked =
        IntStream.of(1, 2, 3).mapToObj(name -> Homes.ofCommitted(core, name)).toList();
    core.dispatch(String.join(";", BRANCH, "li x1, 0", BRANCH, "li x2, 0", BRANCH, "li x3, 0"));

    core.execute(2);
    assertThat(marked).extracting(Homes::isFree).containsExactly(false, false, false);
    core.execute(0);
    assertThat(marked).extracting(Homes::isFree).containsExactly(true, true, false);
  }

  @Test
  void aStoreThatALoadMayHavePassedCountsAsABranch() {
    ByHand core = new ByHand(Bench.of("lsq.ordering=store-sets").under("last-use-extended"));
    core.dispatch("sd x2, 0(x3);" + NEXT_VERSION);
    assertThat(core.counter("earlyReleases")).isZero();

    assertThat(core.execute(0).counter("earlyReleases")).isOne();
  }

  @Test
  void aFlushLeavesADeadNameThatFreesNothing() {
    ByHand core = Homes.under("last-use-basic", 4).dispatch(NEXT_VERSION).squashFrom(0);
    assertThat(core.held()).isEqualTo(-1);

    assertThat(core.dispatch(NEXT_VERSION).execute(0).commitThrough(0).held()).isZero();
  }

  @Test
  void theExtendedSchemeTakesThePapersStorageOnAn21264() {
    assertThat(LastUse.releaseQueueBits(80, 8, 152, 20)).isEqualTo(10_000);
  }
}
