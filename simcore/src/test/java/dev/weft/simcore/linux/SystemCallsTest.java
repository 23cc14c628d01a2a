package dev.weft.simcore.linux;

import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.simcore.testing.BothModels;
import dev.weft.simcore.testing.Guests;
import java.util.List;
import org.junit.jupiter.api.Test;

/**
 * Programs that must print the same in both models as under QEMU, where the host's Linux answers
 * them.
 */
class SystemCallsTest {
  @Test
  void filesDirectoriesAndPipes() {
    assertSameAsQemu(Programs.fromFile("files.c"));
  }

  @Test
  void mappingsHeapAndGeneratedCode() {
    assertSameAsQemu(Programs.fromFile("memory.c"));
  }

  @Test
  void sharedMappingsOfFiles() {
    assertSameAsQemu(Programs.fromFile("shared.c"));
  }

  @Test
  void aStaticPositionIndependentProgramOnGlibc() {
    String source =
        Guests.source("show.h") + Guests.source("relocate.c") + Guests.source("memory.c");
    String link = "-Wl,-static,-pie,--no-dynamic-linker,--no-relax,-e,relocate_and_start";
    byte[] elf =
        Guests.compile("gcc", "main.c", source, List.of("-w", "-O1", "-static-libgcc", link));

    assertThat(elf[16]).as("ET_DYN").isEqualTo((byte) 3);
    assertSameAsQemu(elf);
  }

  @Test
  void exceptionsAndTheCppLibrary() {
    assertSameAsQemu(Guests.cpp(Guests.source("library.cpp"), "-O0"));
  }

  @Test
  void fortranInputAndOutput() {
    String source = Guests.source("records.f90");
    assertSameAsQemu(Guests.compile("gfortran", "main.f90", source, List.of("-O2", "-static")));
  }

  private static void assertSameAsQemu(byte[] elf) {
    Guests.Outcome expected = Guests.qemu(elf);

    GuestProcess process = BothModels.run(Launch.of(elf));

    assertThat(Guests.outcome(process).text()).isNotEmpty().isEqualTo(expected.text());
    assertThat(process.hart().exitCode()).isEqualTo(expected.exitCode()).isEqualTo(7);
    assertThat(process.unsupportedSystemCalls()).isEmpty();
  }
}
