package dev.weft.experiment.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SheetTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      quoteCharacter = '§',
      value = {
        "50% of #1_a & $b → 50\\% of \\#1\\_a \\& \\$b",
        "\\input{x} → \\textbackslash{}input\\{x\\}",
        "^^5c~ → \\textasciicircum{}\\textasciicircum{}5c\\textasciitilde{}",
        "[1in]* → {[}1in]{*}",
        "a--b <c>| → a-{}-b \\textless{}c\\textgreater{}\\textbar{}",
        "Größe → Größe"
      })
  void latexPrintsANameAsItStands(String name, String escaped) {
    assertThat(sheetOf(name).latex().lines().toList().get(4)).isEqualTo(escaped + " \\\\");
  }

  @Test
  void tablesHaveFourDigitsAndCsvHasAll() {
    Sheet sheet = sheetOf(2 / 3.0, 1.0, 12345.6, null);

    assertThat(sheet.table()).isEqualTo("value\n0.6667\n1.000\n12350\n\n");
    assertThat(sheet.csv()).isEqualTo("value\n0.6666666666666666\n1.0\n12345.6\n\n");
    assertThat(sheet.latex()).startsWith("\\begin{tabular}{r}\n").endsWith("\\end{tabular}\n");
  }

  @Test
  void anEscapeSequenceDoesNotReachATerminal() {
    assertThat(sheetOf("a\u001b[2Jb\n").table()).isEqualTo("value\na [2Jb\n");
  }

  private static Sheet sheetOf(Object... values) {
    return new Sheet(
        Arrays.asList(values), Map.<String, Function<Object, Object>>of("value", value -> value));
  }
}
