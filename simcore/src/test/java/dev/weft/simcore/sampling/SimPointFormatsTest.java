package dev.weft.simcore.sampling;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.weft.simcore.sampling.SimPointFiles.Pick;
import dev.weft.simcore.text.BadTextException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class SimPointFormatsTest {
  private static final String POINTS = "1000 0\n7 3\n128 5\n";
  private static final String WEIGHTS = "0.125 5\n0.625 0\n0.25 3\n";
  private static final List<Pick> PICKS =
      List.of(new Pick(7, 0.25), new Pick(128, 0.125), new Pick(1000, 0.625));
  private static final String VECTORS = "T:1:1000 :2:128 \nT:3:1128 \nT:2:1000 :1:128 \n";

  static Stream<Function<String, byte[]>> waysToSave() {
    Stream<Function<String, byte[]>> encodings =
        Stream.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE")
            .map(Charset::forName)
            .flatMap(
                charset ->
                    Stream.of(
                        text -> text.getBytes(charset),
                        text -> ("\ufeff" + text.replace("\n", "\r\n")).getBytes(charset)));
    Stream<Function<String, String>> edits =
        Stream.of(
            text -> text.replace('\n', '\r'),
            text -> "# made by Zoë\n\n" + text.replace("\n", " # T:1:2\n\n"),
            text -> "  " + text.replace(" ", " \t\u00a0").replace("\n", " \n "),
            text -> text.replace(":", " : "),
            String::strip,
            text -> text.replace('T', 't'),
            text -> text.replace("1000", "1e3").replace("0.125", "1.25E-01"),
            text -> text.replace("1000", "1_000").replace("0.25", ".25"),
            text -> text.replaceAll("\\b128", "\"128\"").replace("0.25", "\"0.25\""));
    return Stream.concat(encodings, edits.map(edit -> edit.andThen(SimPointFormatsTest::utf8)));
  }

  @ParameterizedTest
  @MethodSource("waysToSave")
  void filesAsPeopleSaveThemGiveTheCleanResult(Function<String, byte[]> save) throws IOException {
    assertThat(picks(save.apply(POINTS), save.apply(WEIGHTS))).isEqualTo(PICKS);
    assertThat(rewritten(save.apply(VECTORS))).isEqualTo(VECTORS);
    assertThat(rewritten(gzip(save.apply(VECTORS)))).isEqualTo(VECTORS);
  }

  @Test
  void exportedPointsReadBackToTheLastBit() throws IOException {
    List<Pick> picks = List.of(new Pick(0, 1 / 7e4), new Pick(9, 1 - 1 / 7e4));

    assertThat(SimPointFiles.points(picks)).isEqualTo("0 0\n9 1\n");
    assertThat(picks(utf8(SimPointFiles.points(picks)), utf8(SimPointFiles.weights(picks))))
        .isEqualTo(picks);
  }

  @Test
  void roundedWeightsAreRescaledAndAnEmptyClusterIsDropped() throws IOException {
    assertThat(picks(utf8(POINTS), utf8("0.4999 0\n0 3\n0.4999 5\n")))
        .containsExactly(new Pick(128, 0.5), new Pick(1000, 0.5));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          4 0;;5 0   | 1 0           | .simpoints file, line 3 | also given on line 1
          4 0;5 1    | 0.5 0;0.5 0   | .weights file, line 2   | duplicate
          4 0;4 1    | 0.5 0;0.5 1   | .simpoints file, line 2 | interval 4 is a duplicate
          4 0;5 1    | 0.5 0;0,5 1   | .weights file, line 2   | ambiguous
          1,5 0      | 1 0           | .simpoints file, line 1 | ambiguous
          1.000 0    | 1 0           | .simpoints file, line 1 | ambiguous
          4 0;5 1    | 1 0           | .simpoints file, line 2 | cluster 1 is not in
          4 0        | 0.5 0;0.5 1   | .weights file, line 2   | cluster 1 is not in
          4 0;5 1    | 0.5 0;0.4 1   | .weights file           | add up to 0.9000
          0.5 0      | 4 0           | .simpoints file, line 1 | swapped
          -4 0       | 1 0           | .simpoints file, line 1 | negative
          4e9 0      | 1 0           | .simpoints file, line 1 | not instructions
          4 0        | NaN 0         | .weights file, line 1   | not a number
          4 0        | 100 0         | .weights file, line 1   | from 0 to 1
          4 0;5      | 1 0           | .simpoints file, line 2 | expected
          ;          | 1 0           | .simpoints file         | empty
          """)
  void faultyPointsAreNamedWithTheirLine(String points, String weights, String where, String why) {
    assertThatThrownBy(() -> picks(lines(points), lines(weights)))
        .isInstanceOf(BadTextException.class)
        .hasMessageContainingAll(where + ":", why);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          T:1:5 :1:6   | duplicate
          T:1:1,5      | ambiguous
          T:1:5 :2:    | cut short
          T:1:5 :2     | cut short
          T            | cut short
          T:1:5 2:6 :3 | not a number
          T:1:5k       | not a number
          T:1:0        | no instructions
          T:1:9e18     | limit
          X:1:5 :2:6   | expected
          :2:6         | expected
          """)
  void faultyVectorsAreNamedWithTheirLine(String line, String why) {
    assertThatThrownBy(() -> rewritten(lines("T:1:1;" + line)))
        .isInstanceOf(BadTextException.class)
        .hasMessageContainingAll("line 2:", why);
  }

  @Test
  void otherToolsRemarksAreSkippedAndSparseIdsCostNothing() throws IOException {
    assertThat(rewritten(lines("M: main 1;T:4000000000:5 :9:6;SliceSize: 11;Total: 11")))
        .isEqualTo("T:1:5 :2:6 \n");
  }

  @Test
  void anotherEncodingIsRefusedWithItsLine() {
    assertThatThrownBy(() -> rewritten((VECTORS.repeat(1000) + "# Zoë\n").getBytes(ISO_8859_1)))
        .hasMessageContainingAll("line 3001", "UTF-8");
  }

  @Test
  void everyTruncationIsReported() throws IOException {
    byte[] zipped = gzip(utf8(VECTORS));
    for (int length = 0; length < zipped.length; length++) {
      byte[] cut = Arrays.copyOf(zipped, length);
      assertThatThrownBy(() -> rewritten(cut)).isInstanceOf(BadTextException.class);
    }
    for (int lost = 2; lost <= POINTS.length(); lost++) {
      byte[] points = utf8(POINTS.substring(0, POINTS.length() - lost));
      byte[] weights = utf8(WEIGHTS.substring(0, WEIGHTS.length() - lost));
      assertThatThrownBy(() -> picks(points, utf8(WEIGHTS))).isInstanceOf(BadTextException.class);
      assertThatThrownBy(() -> picks(utf8(POINTS), weights)).isInstanceOf(BadTextException.class);
      assertThatThrownBy(() -> picks(points, weights)).isInstanceOf(BadTextException.class);
    }
  }

  @Test
  void mutatedFilesAreRefusedOrGiveUsablePoints() throws IOException {
    Random random = new Random(1);
    byte[] zipped = gzip(utf8(VECTORS));
    int refused = 0;
    int trials = 8000;
    for (int trial = 0; trial < trials; trial++) {
      try {
        List<Pick> picks =
            switch (trial % 4) {
              case 0 -> picks(mutated(utf8(POINTS), random), utf8(WEIGHTS));
              case 1 -> picks(utf8(POINTS), mutated(utf8(WEIGHTS), random));
              case 2 -> clustered(mutated(utf8(VECTORS), random));
              default -> clustered(mutated(zipped, random));
            };
        assertThat(picks).allMatch(pick -> pick.index() >= 0 && pick.weight() > 0);
        assertThat(picks.stream().mapToDouble(Pick::weight).sum()).isCloseTo(1, within(1e-9));
      } catch (BadTextException e) {
        assertThat(e.getMessage()).startsWith("the .").doesNotContainPattern("\\p{Cc}");
        refused++;
      }
    }
    assertThat(refused).isBetween(trials / 2, trials - 100);
  }

  @Test
  void likenessIsTheManhattanDistanceOfBlockFrequencies() throws IOException {
    byte[] profile = lines("T:1:4;T:1:3 :2:1;T:3:4;T:3:4");
    Likeness likeness = new Likeness(List.of(new Pick(0, 0.75), new Pick(2, 0.25)));

    BlockVectorFile.read(new ByteArrayInputStream(profile), likeness::find);
    BlockVectorFile.read(new ByteArrayInputStream(profile), likeness::measure);

    // In sixteenths the profile is 7, 1, 8 and the points give 12, 0, 4.
    assertThat(likeness.profileError()).isEqualTo(10 / 16.0);
    assertThat(likeness.intervalError()).isEqualTo(0.5 / 4);
  }

  private static byte[] mutated(byte[] clean, Random random) {
    byte[] likely = utf8("0123456789 :.,e-_\"#T\n");
    byte[] bytes = clean.clone();
    for (int edits = 1 + random.nextInt(2); edits > 0; edits--) {
      bytes[random.nextInt(bytes.length)] =
          random.nextBoolean() ? likely[random.nextInt(likely.length)] : (byte) random.nextInt();
    }
    return random.nextInt(8) == 0 ? Arrays.copyOf(bytes, random.nextInt(bytes.length)) : bytes;
  }

  private static List<Pick> picks(byte[] points, byte[] weights) throws IOException {
    return SimPointFiles.read(new ByteArrayInputStream(points), new ByteArrayInputStream(weights));
  }

  private static List<Pick> clustered(byte[] file) throws IOException {
    SimPoints intervals = new SimPoints(1);
    BlockVectorFile.read(new ByteArrayInputStream(file), intervals::add);
    return intervals.chooseExactly(2).stream()
        .map(it -> new Pick(it.start(), it.weight()))
        .toList();
  }

  private static String rewritten(byte[] file) throws IOException {
    List<String> lines = new ArrayList<>();
    BlockVectorFile.read(new ByteArrayInputStream(file), it -> lines.add(BlockVectorFile.line(it)));
    return String.join("", lines);
  }

  private static byte[] gzip(byte[] plain) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (GZIPOutputStream out = new GZIPOutputStream(bytes)) {
      out.write(plain);
    }
    return bytes.toByteArray();
  }

  private static byte[] lines(String parted) {
    return utf8(parted.replace(';', '\n'));
  }

  private static byte[] utf8(String text) {
    return text.getBytes(UTF_8);
  }
}
