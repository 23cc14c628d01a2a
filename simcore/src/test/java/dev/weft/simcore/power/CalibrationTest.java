package dev.weft.simcore.power;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The array model against published conventional arrays, with the misfits in docs/energy.md. */
class CalibrationTest {
  @Test
  void accessesCostWhatBalkansTableSays() {
    assertThat(file(64, 8, 4).read()).isCloseTo(29_198, withinPercentage(0.1));
    assertThat(file(64, 8, 4).write()).isCloseTo(53_239, withinPercentage(0.1));
  }

  @Test
  void tsengsBaselineTakes22800SquareTracksForEachBitOfWidth() {
    assertThat(file(80, 8, 4).cells().area() / 64 / (1.02 * 1.02)).isCloseTo(22_800, within(1e-6));
  }

  /** The first two set the pitch. A port that both reads and writes counts as a write port. */
  @ParameterizedTest
  @CsvSource({
    "10, 5, 3.049, -2",
    "5, 5, 1.660, 2",
    "3, 3, 0.714, 9",
    "3, 5, 1.219, 4",
    "0, 7, 1.169, 5",
    "0, 1, 0.096, 51"
  })
  void cellsAreNearYamadasAt15Nanometres(int reads, int writes, double published, long misfit) {
    double cell = file(1, reads, writes).cells().area() / 64 / (12 * 12);

    assertThat(misfit(cell, published)).isEqualTo(misfit);
  }

  @Test
  void tenPortsSaveLessOverFifteenThanYamadasThird() {
    Ram ten = file(180, 5, 5);
    Ram fifteen = file(180, 10, 5);

    assertThat(misfit((ten.read() + ten.write()) / (fifteen.read() + fifteen.write()), 2.0 / 3))
        .isEqualTo(13);
  }

  @Test
  void twelvePortsAgainstThreeAreNearNareshsRatiosButForArea() {
    Ram many = file(128, 8, 4);
    Ram few = file(128, 2, 1);

    assertThat(misfit(many.cells().leakage() / few.cells().leakage(), 1.95)).isZero();
    assertThat(misfit(many.delay() / few.delay(), 1.5)).isZero();
    assertThat(misfit(many.read() / few.read(), 1.75)).isEqualTo(-8);
    assertThat(misfit(many.cells().area() / few.cells().area(), 11)).isEqualTo(-38);
  }

  private static Ram file(int entries, int readPorts, int writePorts) {
    return new Ram(Technology.standard(), entries, 64, readPorts, writePorts);
  }

  private static long misfit(double ours, double published) {
    return Math.round(100 * (ours / published - 1));
  }
}
