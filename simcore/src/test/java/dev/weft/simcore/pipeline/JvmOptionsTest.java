package dev.weft.simcore.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.simcore.testing.Recorded;
import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The JVM says nothing of a hint for a method that has been renamed. */
class JvmOptionsTest {
  static Stream<String> hinted() throws IOException {
    return Files.readAllLines(Recorded.ROOT.resolve("config/simulation.options")).stream()
        .filter(line -> line.contains("::"))
        .map(line -> line.substring(line.indexOf(',') + 1));
  }

  @ParameterizedTest
  @MethodSource("hinted")
  void everyHintNamesAMethod(String method) throws ClassNotFoundException {
    String[] parts = method.split("::");
    assertThat(Class.forName(parts[0]).getDeclaredMethods())
        .extracting(Method::getName)
        .contains(parts[1]);
  }
}
