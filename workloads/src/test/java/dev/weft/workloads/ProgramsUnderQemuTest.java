package dev.weft.workloads;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProgramsUnderQemuTest {
  private static final String EVERY_PROGRAM = "dev.weft.workloads.BundledWorkloads#all";

  @TempDir Path scratch;

  @ParameterizedTest
  @MethodSource(EVERY_PROGRAM)
  void passesItsSelfCheckAtSmallSize(BundledWorkload workload) throws Exception {
    assertPasses(workload, workload.smallArgs());
  }

  @Tag("slow")
  @ParameterizedTest
  @MethodSource(EVERY_PROGRAM)
  void passesItsSelfCheckAtFullSizeAndBetween(BundledWorkload workload) throws Exception {
    assertPasses(workload, List.of());
    for (String divisor : List.of("3", "10", "37", "100", "255")) {
      assertPasses(workload, List.of(divisor));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "0", "257", "-4", "2.5", "small", "18446744073709551617", "4,4"})
  void refusesAnythingButOneDivisor(String arguments) throws Exception {
    Command run = run(BundledWorkloads.all().get(0), List.of(arguments.split(",")));

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.stderr()).contains("one number from 1 to 256");
    assertThat(run.stdout()).isEmpty();
  }

  private void assertPasses(BundledWorkload workload, List<String> arguments) throws Exception {
    Command run = run(workload, arguments);

    assertThat(run.stderr()).as("%s %s", workload, arguments).isEmpty();
    assertThat(run.status()).isZero();
    assertThat(run.stdout()).matches(workload.name() + ": [ -~]+\n");
  }

  private Command run(BundledWorkload workload, List<String> arguments) throws Exception {
    return Command.qemu(Files.write(scratch.resolve("program"), workload.program()), arguments);
  }
}
