package dev.weft.simcore.linux;

import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.simcore.testing.Guests;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

class ThirdPartyProgramsTest {
  @ParameterizedTest
  @FieldSource("dev.weft.simcore.testing.Guests#THIRD_PARTY")
  void printsWhatQemuPrints(String name) {
    byte[] elf = Guests.thirdParty(name);

    Guests.Outcome outcome = Guests.outcome(Guests.run(Launch.of(elf, "2")));

    assertThat(outcome.text()).startsWith(name).isEqualTo(Guests.qemu(elf, "2").text());
    assertThat(outcome.exitCode()).isZero();
  }
}
