package dev.weft.simcore.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.simcore.linux.GuestProcess;
import dev.weft.simcore.linux.Launch;
import dev.weft.simcore.testing.Bench;
import dev.weft.simcore.testing.Guests;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A 32-entry ROB in four banks, which two threads fill by hand. */
class RobBanksTest {
  private final Structures core = structures();
  private final ThreadContext first = core.threads[0];
  private final ThreadContext second = core.threads[1];
  private final RobBanks banks =
      new RobBanks(core.clock, List.of(first, second), 32, 8, core.uops.length);

  private static Structures structures() {
    Bench bench = Bench.of("rob.entries=32");
    List<GuestProcess> processes =
        Stream.generate(() -> GuestProcess.start(Launch.of(Guests.assembly("nop"))))
            .limit(2)
            .toList();
    return new Structures(bench.configuration().seams(2), processes);
  }

  @Test
  void banksGoOffEmptyFirstThenHeadsThenNoPointerThenTails() {
    dispatch(first, 20);
    commit(first, 2);
    // Bank 0 has the head, bank 1 no pointer, bank 2 the tail, and bank 3 nothing.
    banks.resize(24);
    assertThat(states()).isEqualTo("ON ON ON OFF");
    banks.resize(16);
    assertThat(states()).isEqualTo("DRAINING ON ON OFF");
    banks.resize(8);
    assertThat(states()).isEqualTo("DRAINING DRAINING ON OFF");
  }

  @Test
  void bankKeepsItsPowerUntilItsLastInstructionHasLeft() {
    dispatch(first, 32);
    banks.resize(24);
    pass(10);
    commit(first, 7);
    assertThat(states()).isEqualTo("DRAINING ON ON ON");
    assertThat(first.rob.room()).isZero();
    pass(5);
    commit(first, 2);
    assertThat(states()).isEqualTo("OFF ON ON ON");
    assertThat(first.rob.room()).isOne();
    pass(100);
    Map<String, Long> counters = new HashMap<>();
    banks.report(counters);
    assertThat(counters)
        .isEqualTo(
            Map.of(
                "occupancy.robDraining",
                8 * 15L,
                "occupancy.robOff",
                8 * 100L,
                "robBankPowerOffs",
                1L));
  }

  @Test
  void drainingBankTakesNoNewInstruction() {
    dispatch(first, 32);
    commit(first, 4);
    banks.resize(24);
    commit(first, 12);
    dispatch(second, 8);
    assertThat(states()).isEqualTo("OFF ON ON ON");
    assertThat(second.rob.room()).isZero();
  }

  @Test
  void drainingBankIsTheFirstToComeBackWithItsFreeEntries() {
    dispatch(first, 20);
    commit(first, 2);
    banks.resize(16);
    assertThat(first.rob.room()).isEqualTo(4);
    banks.resize(24);
    assertThat(states()).isEqualTo("ON ON ON OFF");
    assertThat(first.rob.room()).isEqualTo(6);
  }

  @Test
  void squashTakesTheTailPointerBack() {
    dispatch(first, 20);
    first.rob.release(8);
    banks.squash(first, 12, 20);
    first.window.dispatched = 12;
    dispatch(first, 4);
    banks.resize(16);
    assertThat(states()).isEqualTo("ON ON OFF OFF");
  }

  private String states() {
    return IntStream.range(0, 4)
        .mapToObj(bank -> banks.state(bank).name())
        .collect(Collectors.joining(" "));
  }

  private void dispatch(ThreadContext thread, int count) {
    thread.rob.take(count);
    banks.enter(thread, thread.window.dispatched, thread.window.dispatched + count);
    thread.window.dispatched += count;
  }

  private void commit(ThreadContext thread, int count) {
    thread.rob.release(count);
    banks.leave(thread, thread.window.head, thread.window.head + count);
    thread.window.head += count;
  }

  private void pass(int cycles) {
    core.clock.advance(core.clock.now() + cycles);
  }
}
