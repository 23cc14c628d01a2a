package dev.weft.simcore.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.weft.simcore.isa.OpClass;
import dev.weft.simcore.isa.Registers;
import dev.weft.simcore.linux.GuestProcess;
import dev.weft.simcore.linux.Launch;
import dev.weft.simcore.simulation.ThreadWork;
import dev.weft.simcore.testing.Bench;
import dev.weft.simcore.testing.Guests;
import java.util.List;
import java.util.function.Function;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Plants bugs in the core, to show that they fail the run instead of giving a number. */
class CommitCheckTest {
  private static final int A1 = 11;

  private final Bench bench = Bench.of("registers.intRename=24");

  /** A merged file that a test can break. */
  private static class Tampered implements Storage {
    final Renamer file;

    Tampered(Renamer file) {
      this.file = file;
    }

    @Override
    public boolean canRename(Uop uop) {
      return file.canRename(uop);
    }

    @Override
    public void rename(Uop uop) {
      file.rename(uop);
    }

    @Override
    public long read(Tag tag) {
      return tag.value();
    }

    @Override
    public void commit(Uop uop) {
      file.commit(uop);
    }

    @Override
    public void undo(Uop uop) {
      file.undo(uop);
    }

    @Override
    public long committed(int thread, int register) {
      return file.committed(thread, register);
    }

    @Override
    public void setCommitted(int thread, int register, long value) {
      file.setCommitted(thread, register, value);
    }

    @Override
    public void threadLeft(int thread) {
      file.threadLeft(thread);
    }

    @Override
    public Tag lookUp(Uop uop, int register) {
      return file.lookUp(uop, register);
    }

    @Override
    public int registersInUse() {
      return file.registersInUse();
    }
  }

  private Core core(byte[] program, Function<Renamer, Renamer> tamper) {
    Seams seams = bench.configuration().seams(1);
    return new Core(
        seams.withRenamer(access -> tamper.apply(seams.renamer().apply(access))),
        List.of(GuestProcess.start(Launch.of(program))));
  }

  private static void run(Core core, Runnable afterEachCycle) {
    while (!core.isHeld(0)) {
      core.advance(Long.MAX_VALUE);
      afterEachCycle.run();
    }
  }

  @Test
  void registerFreedEarlyIsCaught() {
    // The add reads a1 long after a1 has been renamed again.
    byte[] program =
        Bench.loop(
            "li s0, 1\nli a0, 77",
            "div a0, a0, s0\nadd a2, a0, a1\naddi a1, s11, 9\n" + "addi a3, s11, 3\n".repeat(40),
            50);
    Core sound = core(program, Tampered::new);
    run(sound, () -> {});
    assertThat(sound.committed(0)).isGreaterThan(2000);

    Core broken =
        core(
            program,
            file ->
                new Tampered(file) {
                  @Override
                  public void rename(Uop uop) {
                    file.rename(uop);
                    if (uop.instruction().rd() == A1) {
                      file.commit(
                          uop); // Frees the old register now, not when this instruction commits.
                    }
                  }

                  @Override
                  public void commit(Uop uop) {
                    if (uop.instruction().rd() != A1) {
                      file.commit(uop);
                    }
                  }
                });
    assertThatThrownBy(() -> run(broken, () -> {}))
        .isInstanceOf(SimulationFailure.class)
        .hasMessageMatching(
            "commit check failed in thread 0 at pc 0x\\w+: .*: result is 0x\\w+ in the timing core and 0x\\w+ in the functional model");
  }

  @Test
  void storeForwardedWronglyIsCaught() {
    // The divide keeps both stores in the queue; the load must take the second.
    byte[] program =
        Guests.assembly(
            ".balign 64\nli a0, 0x11\nli a1, 0x22\ndiv a3, a0, a1\nsd a0, -8(sp)\nsd a1, -8(sp)\nld a2, -8(sp)\nli a7, 93\necall");
    Core sound = core(program, file -> file);
    run(sound, () -> {});
    assertThat(sound.counters(0)).containsEntry("forwardedLoads", 1L);

    Core broken = core(program, file -> file);
    Window window = broken.structures.threads[0].window;
    Runnable forwardFromOlderStore =
        () ->
            LongStream.range(window.head, window.dispatched)
                .mapToObj(window::at)
                .filter(uop -> uop.instruction.opClass() == OpClass.LOAD && !uop.inIssueQueue)
                .forEach(load -> load.result = window.at(load.sequence - 2).result);
    assertThatThrownBy(() -> run(broken, forwardFromOlderStore))
        .isInstanceOf(SimulationFailure.class)
        .hasMessageContaining("ld")
        .hasMessageEndingWith("result is 0x11 in the timing core and 0x22 in the functional model");
  }

  @ParameterizedTest
  @CsvSource({
    "'sd a0, -8(sp)', store data",
    "'sd zero, 0(a0)', address",
    "'ld zero, 0(a0)', address",
    "'bne a0, sp, 1f; nop; 1:', next pc",
    "'amoswap.d zero, zero, (a0)', a0",
    "nop, a0"
  })
  void corruptRegisterIsCaughtByWhateverReadsIt(String reader, String what) {
    Core broken =
        core(
            Guests.assembly("mv a0, sp\n" + reader + "\nli a7, 93\necall"),
            file ->
                new Tampered(file) {
                  @Override
                  public void produced(Uop uop) {
                    // Only the copy of sp is that large.
                    uop.destination.setValue(uop.result > 4096 ? uop.result + 8 : uop.result);
                  }
                });
    assertThatThrownBy(() -> run(broken, () -> {}))
        .isInstanceOf(SimulationFailure.class)
        .hasMessageContaining(": " + what + " is 0x");
  }

  /** A core that nothing watches commits by a short cut, which must check as much. */
  @ParameterizedTest
  @CsvSource({
    "'addi a0, sp, 1', result",
    "'mul a0, sp, sp', result",
    "'fmv.d.x f3, sp', result",
    "'ld a0, 0(sp)', result",
    "'ld zero, 0(sp)', address",
    "'sd sp, -8(sp)', store data",
    "'sd sp, -8(sp)', address",
    "'jal a0, 1f; 1:', result",
    "'bnez sp, 1f; 1:', next pc",
    "'addi a0, sp, 1', pc"
  })
  void plainCoreChecksEveryClassOfInstruction(String instruction, String what) {
    Core broken = core(Guests.assembly(instruction + "\nli a7, 93\necall"), file -> file);
    assertThat(broken.structures.escort).isNull();
    Window window = broken.structures.threads[0].window;
    while (window.isRobEmpty() || window.oldest.commitAt > broken.cycles()) {
      broken.advance(broken.cycles() + 1);
    }
    switch (what) {
      case "address" -> window.oldest.access.address += 8;
      case "next pc" -> window.oldest.transfer.nextPc += 8;
      case "pc" -> window.oldest.pc += 8;
      default -> window.oldest.result += 8;
    }

    assertThatThrownBy(() -> broken.advance(Long.MAX_VALUE))
        .isInstanceOf(SimulationFailure.class)
        .hasMessageContaining(": " + what + " is 0x");
  }

  @Test
  void stuckPipelineNamesTheInstruction() {
    Core stuck =
        core(
            Guests.assembly("li a0, 1\nfmv.d.x f3, a0\n1: j 1b"),
            file ->
                new Tampered(file) {
                  @Override
                  public boolean canRename(Uop uop) {
                    return uop.instruction().rd() < Registers.FIRST_FLOAT;
                  }
                });
    assertThatThrownBy(() -> run(stuck, () -> {}))
        .isInstanceOf(SimulationFailure.class)
        .hasMessageMatching(
            "pipeline stuck in thread 0 at pc 0x\\w+: fmv.d.x .* has not been dispatched.*");
  }

  @Test
  void codeRewrittenAfterItWasFetchedRunsInItsNewForm() {
    String source =
        ".option norvc\n.balign 64\nla t0, target\nlw t1, new\nsw t1, 0(t0)\ntarget: li a0, 1\naddi a0, a0, 2\nli a7, 93\necall\nnew: li a0, 40";
    ThreadWork work = Bench.whole(Guests.assembly(source, "-Wl,-N"));
    bench.run(work);
    assertThat(work.start().hart().exitCode()).isEqualTo(42);
  }
}
