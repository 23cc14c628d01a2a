package dev.weft.experiment.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.experiment.search.Schedule.Step;
import org.junit.jupiter.api.Test;

class ScheduleTest {
  @Test
  void eachRoundHalvesTheCandidatesAndDoublesTheTuples() {
    Schedule schedule = Schedule.fitting(16 + 8 + 4 * 2 + 2 * 4, 16, 2, 8);

    assertThat(schedule.steps())
        .containsExactly(new Step(16, 1), new Step(8, 2), new Step(4, 4), new Step(2, 8));
  }

  @Test
  void aSmallBudgetEntersOnlySome() {
    assertThat(Schedule.fitting(40, 1000, 2, 8).steps().get(0)).isEqualTo(new Step(16, 1));
  }

  @Test
  void anAmpleBudgetRunsEverything() {
    assertThat(Schedule.fitting(128, 16, 2, 8).steps()).containsExactly(new Step(16, 8));
  }

  @Test
  void noScheduleExceedsItsBudgetOrEndsShort() {
    for (int tuples = 1; tuples < 20; tuples++) {
      for (int budget = 2 * tuples; budget < 400; budget += 7) {
        Schedule schedule = Schedule.fitting(budget, 37, 2, tuples);
        Step last = schedule.steps().get(schedule.steps().size() - 1);

        assertThat(schedule.jobs()).isLessThanOrEqualTo(budget);
        assertThat(last.tuples()).isEqualTo(tuples);
        assertThat(last.candidates()).isGreaterThanOrEqualTo(2);
      }
    }
  }
}
