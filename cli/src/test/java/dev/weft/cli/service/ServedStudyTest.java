package dev.weft.cli.service;

import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.cli.service.WeftProcess.Ended;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class ServedStudyTest {
  private static final Path EXAMPLE = Path.of(System.getProperty("weft.root"), "examples/study");

  private final RunningService service = RunningService.shared();

  @Test
  void theServiceGivesTheLocalResultWithItsTimeline() throws IOException {
    Ended served = study("--server=" + service.url());

    assertThat(served.code()).as(served.err()).isZero();
    assertThat(served.err()).contains("Running pairs as experiment ");
    assertThat(served.out()).doesNotContain("Missing data").isEqualTo(study("--workers=1").out());
  }

  private Ended study(String option) throws IOException {
    return WeftProcess.run(
        service.home(), WeftProcess.QUICK_START, "study", "" + EXAMPLE, "--format=json", option);
  }
}
