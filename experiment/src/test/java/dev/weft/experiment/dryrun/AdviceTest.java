package dev.weft.experiment.dryrun;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.experiment.blob.DirectoryBlobStore;
import dev.weft.experiment.spec.SpecReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AdviceTest {
  @TempDir Path directory;

  private List<String> advice(String spec) throws IOException {
    return Advice.on(
        SpecReader.read(
            (spec + "\nmixes: [[fft]]\npolicies: [icount]").getBytes(UTF_8),
            new DirectoryBlobStore(directory)));
  }

  @Test
  void aBalancedMachineGetsNone() throws IOException {
    assertThat(advice("")).isEmpty();
  }

  @Test
  void aRemarkNamesTheSweptPointUnlessItHoldsForAll() throws IOException {
    assertThat(advice("machine: r10000\nsweep: {registers.eachRename: [32, 40]}"))
        .containsExactly(
            "The ROB's 32 entries cannot fill the issue queue's 48.",
            "icount, registers.eachRename=40: Of the 40 integer rename registers, a ROB of 32 entries can never use 8.",
            "icount, registers.eachRename=40: Of the 40 floating-point rename registers, a ROB of 32 entries can never use 8.");
  }
}
