package dev.weft.simcore.setting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettingTest {
  private static final Setting ENTRIES = Setting.count("entries", 8, 1, 4096, "entries", "");

  @ParameterizedTest
  @CsvSource({
    "128,128",
    "' 128 ',128",
    "5M,5000000",
    "5 m,5000000",
    "1.5K,1500",
    "1e6,1000000",
    "1_000_000,1000000",
    "2G,2000000000",
    "64.0,64",
    "+7,7",
    "010,10"
  })
  void countsReadAsPeopleWriteThem(String text, long value) {
    assertThat(Quantities.count(text)).isEqualTo(value);
  }

  @ParameterizedTest
  @CsvSource({"64,64", "64B,64", "32KiB,32768", "32kB,32768", "1MB,1048576", "0.5 MiB,524288"})
  void sizesAreBinary(String text, long value) {
    assertThat(Quantities.bytes(text)).isEqualTo(value);
  }

  @ParameterizedTest
  @CsvSource({
    "'1,5',ambiguous",
    "1.000,ambiguous",
    "1.5,fraction",
    "'',not a whole number",
    "many,not a whole number",
    "4KiB,not a whole number",
    "1e30,too large",
    "1e999999999,not a whole number"
  })
  void doubtfulCountsAreRefused(String text, String reason) {
    assertThatThrownBy(() -> Quantities.count(text))
        .isInstanceOf(BadSettingException.class)
        .hasMessageContaining(reason);
  }

  @Test
  void valueOutOfRangeNamesTheRange() {
    assertThatThrownBy(() -> ENTRIES.parse("0")).hasMessage("0 is out of range; use 1 to 4096.");
    assertThatThrownBy(() -> ENTRIES.inPowersOfTwo().parse("96"))
        .hasMessage("96 is out of range; use a power of two from 1 to 4096.");
  }

  @Test
  void choicesAndFlagsTakeAnyLetterCase() {
    assertThat(Setting.choice("kind", List.of("gshare", "bimodal"), "").parse("BiModal"))
        .isEqualTo("bimodal");
    assertThat(Setting.flag("on", true, "").parse("FALSE")).isEqualTo(false);
  }

  @Test
  void slipIsAnsweredWithTheNameMeant() {
    assertThat(Suggestions.unknown("mechanism", "arpaa", List.of("icount", "arpa")))
        .isEqualTo("unknown mechanism \"arpaa\". Did you mean \"arpa\"?");
    assertThat(Suggestions.unknown("mechanism", "fastest", List.of("icount", "arpa")))
        .isEqualTo("unknown mechanism \"fastest\". Use one of: icount, arpa.");
  }
}
