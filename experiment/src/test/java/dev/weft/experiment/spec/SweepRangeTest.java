package dev.weft.experiment.spec;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.weft.experiment.blob.DirectoryBlobStore;
import dev.weft.experiment.plan.Plan;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SweepRangeTest {
  @TempDir Path directory;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          iq.entries: {from: 16, to: 64, step: 16}          | 16 32 48 64
          iq.entries: {from: 16, to: 63, step: 16}          | 16 32 48
          iq: {entries: {From: 8, TO: 100, factor: 3}}      | 8 24 72
          iq.entries: {from: 8, to: 8, factor: 1e18}        | 8
          reg-cap.cap: {from: 1, to: 3}                     | 1 2 3
          reg-cap.cap: [1, {from: 4, to: 8, step: 4}, 2]    | 1 4 8 2
          l2.size: {from: 256KiB, to: 1MiB, factor: 2}      | 262144 524288 1048576
          l2.size: {from: 1MiB, to: 2MiB, step: 1024kB}     | 1048576 2097152
          """)
  void aRangeStandsForItsValues(String sweep, String values) throws IOException {
    assertThat(
            read(sweep).variants().stream()
                .map(variant -> variant.sweep().get(variant.sweep().firstKey()).toString())
                .collect(Collectors.joining(" ")))
        .isEqualTo(values);
  }

  @Test
  void rangesOfSettingsAndParametersCombineAsListsDo() throws IOException {
    assertThat(read("width: {from: 2, to: 8, factor: 2}, reg-cap.cap: {from: 4, to: 5}"))
        .isEqualTo(read("width: [2, 4, 8], reg-cap.cap: [4, 5]"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          width: {from: 8, to: 2}                           | sweep.width | swap
          width: {from: 2}                                  | sweep.width.to | is required
          width: {from: 2, to: 64}                          | sweep.width.to | use 1 to 32
          width: {from: 2, to: 8, step: 0}                  | sweep.width.step | 1 or more
          width: {from: 2, to: 8, factor: 1}                | sweep.width.factor | 2 or more
          width: {from: 2, to: 8, factor: 1.5}              | sweep.width.factor | fraction
          width: {from: 2, to: 8, setp: 2}                  | sweep.width.setp | unknown key
          width: {from: 2, to: 8, step: 2, factor: 2}       | sweep.width | keep one
          width: 2..8                                       | sweep.width | a range such as
          width: [4, {from: 2, to: 8}]                      | sweep.width[1] | width=4 is in the list twice
          widht: {from: 2, to: 8}                           | sweep.widht | unknown setting
          l2.size: {from: 1MiB, to: 4MiB}                   | sweep.l2.size | needs a step or a factor
          l3.size: {from: 0, to: 4MiB, factor: 2}           | sweep.l3.size | away from 0
          btb.entries: {from: 256, to: 1024, step: 256}     | sweep.btb.entries | 768 is out of range
          rob.shared: {from: false, to: true}               | sweep.rob.shared | only numbers
          l2.size: {from: 1MiB, to: 256MiB, step: 1}        | sweep | past the limit
          rob.entries: {from: 1, to: 101}, iq.entries: {from: 1, to: 100} | sweep | 10,100 combinations
          """)
  void aBadRangeIsOneFaultWithItsRemedy(String sweep, String path, String message) {
    assertThat(catchThrowableOfType(InvalidSpecException.class, () -> read(sweep)).problems())
        .singleElement()
        .satisfies(problem -> assertThat(problem.path()).isEqualTo(path))
        .satisfies(problem -> assertThat(problem.message()).contains(message));
  }

  private Plan read(String sweep) throws IOException {
    String spec = "mixes: [[chase]]\npolicies: [reg-cap]\nsweep: {" + sweep + "}";
    return SpecReader.read(spec.getBytes(UTF_8), new DirectoryBlobStore(directory));
  }
}
