package dev.weft.simcore.sampling;

import static dev.weft.simcore.testing.MemoryBlobs.stateOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.management.ThreadMXBean;
import dev.weft.simcore.linux.GuestProcess;
import dev.weft.simcore.linux.Launch;
import dev.weft.simcore.storage.BadCheckpointException;
import dev.weft.simcore.testing.Guests;
import dev.weft.simcore.testing.MemoryBlobs;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CheckpointTest {
  /** Uses every part of a process's state in every round, and prints what it finds. */
  private static final String BUSY =
      """
      #include <fenv.h>
      int main(void) {
        int input = open("input", O_RDWR), twin = dup(input), gone = fileno(tmpfile()), ends[2];
        pipe(ends); write(ends[1], "ab", 2); mkdir("d", 0777); chdir("d"); umask(077);
        signal(SIGINT, SIG_IGN); sigblock(1 << SIGHUP - 1); fesetround(FE_UPWARD);
        DIR *root = opendir("/");
        volatile double x = 1;
        for (int i = 0; i < 12; i++) {
          char c = 0, d, name[] = {'a' + i, 0}, *page = mmap(0, 9000, 3, MAP_PRIVATE | MAP_ANON, -1, 0);
          struct stat s;
          struct dirent *entry = readdir(root);
          read(i % 2 ? input : twin, &c, 1); getrandom(page, 1, 0); write(ends[1], page, 1);
          read(ends[0], &d, 1); write(gone, &c, 1); raise(SIGINT); raise(SIGHUP); sleep(1);
          if (i == 6) pwrite(input, "changed", 7, 8);
          fstat(creat(name, 0666), &s); syscall(293);
          printf("%d %d %d %p %p %a %o %ld %ld %ld %s\\n", c, d, getchar(), page, sbrk(99), x /= 3,
                 s.st_mode, s.st_ino, s.st_mtime, lseek(gone, 0, SEEK_END), entry ? entry->d_name : "");
          fflush(stdout);
        }
      }""";

  private final Launch launch =
      Launch.of(Guests.c(Guests.source("show.h") + BUSY, "-w"))
          .withFiles(Map.of("input", randomBytes(100), "/large", randomBytes(3 << 20)))
          .withStdin(randomBytes(20));
  private final MemoryBlobs blobs = new MemoryBlobs();

  @Test
  void restoringAgainAndAgainChangesNothing() {
    assertSameEnd(process -> blobs.restore(blobs.take(process)));
  }

  @Test
  void copyingAgainAndAgainChangesNothing() {
    assertSameEnd(GuestProcess::copy);
  }

  @Test
  void aCopyAndItsOriginalDoNotDisturbEachOther() {
    GuestProcess original = GuestProcess.start(launch);
    List<GuestProcess> copies = new ArrayList<>();
    while (!original.hart().exited()) {
      copies.add(original.copy());
      original.hart().run(5000);
      byte[] before = stateOf(original);
      Guests.finish(original.copy());
      assertThat(stateOf(original)).isEqualTo(before);
    }

    assertThat(copies)
        .hasSizeGreaterThan(5)
        .allSatisfy(copy -> assertThat(stateOf(Guests.finish(copy))).isEqualTo(stateOf(original)));
  }

  @Test
  void aCopyTakesNoPageContents() {
    GuestProcess process =
        Guests.run(
            Launch.of(
                Guests.c(
                    "volatile char a[64 << 20]; int main() { for (int i = 0; i < sizeof a; i += 4096) a[i] = 1; }")));
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    process.copy();

    long before = threads.getCurrentThreadAllocatedBytes();
    GuestProcess copy = process.copy();

    assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(100_000);
    assertThat(copy.hart().memory().residentBytes()).isGreaterThan(64 << 20);
  }

  @ParameterizedTest
  @ValueSource(strings = {"js", "sparse"})
  void aRealProgramGoesOnFromItsCheckpoint(String name) {
    Launch real = Launch.of(Guests.thirdParty(name));
    GuestProcess process = GuestProcess.start(real);
    process.hart().run(3_000_000);
    assertThat(process.hart().exited()).isFalse();

    GuestProcess restored = Guests.finish(MemoryBlobs.savedAndRestored(process));

    assertThat(restored.stdout()).isEqualTo(Guests.qemu(real.elf()).stdout());
  }

  @Test
  void bytesDoNotDependOnHowTheStateWasReached() {
    GuestProcess run = GuestProcess.start(launch);
    GuestProcess stepped = GuestProcess.start(launch);

    run.hart().run(20_000);
    for (int i = 0; i < 20_000; i++) {
      stepped.hart().memory().peek(stepped.hart().register(i % 32) + 4096, 8);
      stepped.hart().memory().instructionAt(stepped.hart().pc() + 4096);
      stepped.hart().step();
    }

    assertThat(stateOf(stepped)).isEqualTo(stateOf(run));
  }

  @Test
  void aRestoredProcessStillNamesTheFunctionThatFaults() {
    Launch faulty = Launch.of(Guests.c("int main() { return *(volatile int *)8; }"));
    GuestProcess restored = MemoryBlobs.savedAndRestored(GuestProcess.start(faulty));

    assertThatThrownBy(() -> Guests.finish(restored)).hasMessageContaining("(main");
  }

  @Test
  void anotherOriginIsRefused() {
    String checkpoint = blobs.take(GuestProcess.start(launch));

    assertRefused(() -> Checkpoint.restore(checkpoint, "other", blobs), "another program");
  }

  @Test
  void anotherFormatIsRefused() {
    byte[] index = stateOf(GuestProcess.start(launch));
    index[11] = 99;

    assertRefused(() -> blobs.restore(blobs.put(index)), "format 99");
    assertRefused(() -> blobs.restore(blobs.put(launch.elf())), "other kind of file");
  }

  @Test
  void anyDamageToTheIndexOrAPackIsReported() {
    Launch small = Launch.of(Guests.assembly("nop; .data; .fill 70000, 1, 1"));
    String checkpoint =
        blobs.take(GuestProcess.start(small.withFiles(Map.of("input", randomBytes(300_000)))));
    ThrowingCallable readAll = () -> stateOf(blobs.restore(checkpoint));
    Random random = new Random(1);
    assertThat(blobs.byHash).hasSizeGreaterThan(2);

    for (String hash : List.copyOf(blobs.byHash.keySet())) {
      byte[] original = blobs.byHash.remove(hash);
      assertRefused(readAll, "cannot be read");
      for (int round = 0; round < 300; round++) {
        int[] places = {
          round % 64, original.length - 1 - round % 32, random.nextInt(original.length)
        };
        int at = places[round % places.length];
        byte[] damaged = original.clone();
        damaged[at] ^= (byte) (1 + random.nextInt(255));

        blobs.byHash.put(hash, damaged);
        assertRefused(readAll, "made again");
        blobs.byHash.put(hash, Arrays.copyOf(original, at));
        assertRefused(readAll, "truncated");
      }
      blobs.byHash.put(hash, original);
    }
  }

  @Test
  void aBadPackStopsTheRunningProgramAndNamesItsCheckpoint() {
    String checkpoint = blobs.take(GuestProcess.start(launch));
    GuestProcess restored = blobs.restore(checkpoint);
    restored.hart().run(100);
    blobs.byHash.replaceAll((hash, blob) -> new byte[blob.length]);

    assertThatThrownBy(() -> Guests.finish(restored))
        .isInstanceOfSatisfying(
            BadCheckpointException.class,
            bad -> assertThat(bad.checkpoint()).isEqualTo(checkpoint));
  }

  private void assertSameEnd(UnaryOperator<GuestProcess> replace) {
    GuestProcess expected = Guests.run(launch);
    GuestProcess process = GuestProcess.start(launch);

    while (!process.hart().exited()) {
      process.hart().run(997);
      process = replace.apply(process);
    }

    assertThat(process.stdout()).isEqualTo(expected.stdout()).asString().hasLineCount(12);
    assertThat(process.unsupportedSystemCalls()).containsEntry("rseq", 12L);
    assertThat(stateOf(process)).isEqualTo(stateOf(expected));
  }

  private static void assertRefused(ThrowingCallable use, String cause) {
    assertThatThrownBy(use).isInstanceOf(BadCheckpointException.class).hasMessageContaining(cause);
  }

  private static byte[] randomBytes(int count) {
    byte[] bytes = new byte[count];
    new Random(count).nextBytes(bytes);
    return bytes;
  }
}
