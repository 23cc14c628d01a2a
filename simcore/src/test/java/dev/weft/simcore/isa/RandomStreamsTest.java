package dev.weft.simcore.isa;

import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.simcore.linux.GuestProcess;
import dev.weft.simcore.linux.Launch;
import dev.weft.simcore.testing.BothModels;
import dev.weft.simcore.testing.Guests;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Set;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RandomStreamsTest {
  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void everyInstructionDoesWhatItDoesOnQemu(long seed) {
    InstructionStream stream = new InstructionStream(seed, 12);
    byte[] elf = Guests.assembly(stream.source());
    Guests.Outcome expected = Guests.qemu(Guests.assembly(stream.sourceWithoutZicond()));
    GuestProcess stepped = GuestProcess.start(Launch.of(elf));
    Set<Opcode> executed = EnumSet.noneOf(Opcode.class);

    while (!stepped.hart().exited()) {
      executed.add(stepped.hart().step().opcode());
    }
    GuestProcess run = BothModels.run(Launch.of(elf));

    assertThat(expected.exitCode()).isZero();
    assertThat(executed).containsAll(InstructionStream.opcodes().toList());
    assertSameOutput(stream, stepped, expected);
    assertSameOutput(stream, run, expected);
    assertThat(run.hart().state()).isEqualTo(stepped.hart().state());
  }

  @Test
  void translatedStreamDoesWhatTheInterpretedOneDoes() {
    // The stream goes round three times: once to be seen, then as translated code.
    String again =
        "lla a0, rounds; lw a1, 0(a0); addi a1, a1, -1; sw a1, 0(a0); beqz a1, 1f; lla a0, again; jr a0; 1: ";
    String source =
        new InstructionStream(7, 8).source().replace("li a0, 0; li a7, 93", again + "li a7, 93");
    byte[] elf = Guests.assembly("again:\n" + source + "\n.balign 4; rounds: .word 3");
    GuestProcess interpreted = GuestProcess.start(Launch.of(elf));
    GuestProcess translated = interpreted.copy();
    interpreted.hart().translateAfter(Long.MAX_VALUE);
    translated.hart().translateAfter(1);

    assertThat(Guests.finish(translated).stdout()).isEqualTo(Guests.finish(interpreted).stdout());
    assertThat(translated.hart().state()).isEqualTo(interpreted.hart().state());
  }

  @Test
  @Tag("slow")
  void soDoManyMoreStreams() {
    LongStream.range(4, 40).forEach(this::everyInstructionDoesWhatItDoesOnQemu);
  }

  private static void assertSameOutput(
      InstructionStream stream, GuestProcess process, Guests.Outcome expected) {
    int offset = Arrays.mismatch(process.stdout(), expected.stdout());
    assertThat(offset).as("first difference, from %s", stream.describe(offset)).isEqualTo(-1);
  }
}
