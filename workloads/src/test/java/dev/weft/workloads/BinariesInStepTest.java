package dev.weft.workloads;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BinariesInStepTest {
  private final SourceTree committed = SourceTree.committed();

  @TempDir Path scratch;

  @Test
  void nothingHasChangedSinceTheBinariesWereBuilt() throws IOException {
    assertThat(committed.outOfStep()).as("changed since `make -C workloads` last ran").isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Makefile",
        "bin/chase",
        "src/main/c/chase.c",
        "src/main/c/runtime/random.h",
        "src/main/c/unbuilt.c"
      })
  void changedOrAddedFileIsNoticed(String file) throws IOException {
    SourceTree copy = committed.copyTo(scratch);
    Files.writeString(scratch.resolve(file), "\n", CREATE, APPEND);

    assertThat(copy.outOfStep()).contains(file);
  }

  @Test
  void removedSourceIsNoticed() throws IOException {
    SourceTree copy = committed.copyTo(scratch);
    Files.delete(copy.source("chase"));

    assertThat(copy.outOfStep()).contains("src/main/c/chase.c");
  }

  @Test
  void theSameToolchainRebuildsTheSameBytesElsewhere() throws Exception {
    String installed = Command.make(committed.root(), "toolchain").stdout();
    assumeTrue(
        installed.lines().toList().equals(committed.recordedToolchain()),
        "another compiler or linker gives other bytes");
    SourceTree copy = committed.copyTo(scratch);
    for (BundledWorkload workload : BundledWorkloads.all()) {
      Files.delete(copy.binary(workload.name()));
    }

    Command.make(scratch, "-j2");

    for (BundledWorkload workload : BundledWorkloads.all()) {
      assertThat(copy.binary(workload.name())).hasBinaryContent(workload.program());
    }
  }
}
