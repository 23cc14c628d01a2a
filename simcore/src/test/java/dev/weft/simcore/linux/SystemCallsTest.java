package dev.weft.simcore.linux;

import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.simcore.testing.Guests;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Programs that must print the same here as under QEMU, where the host's Linux answers them. */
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

    GuestProcess process = Guests.run(Launch.of(elf));

    assertThat(Guests.outcome(process).text()).isNotEmpty().isEqualTo(expected.text());
    assertThat(process.hart().exitCode()).isEqualTo(expected.exitCode()).isEqualTo(7);
    assertThat(process.unsupportedSystemCalls()).isEmpty();
  }
}
