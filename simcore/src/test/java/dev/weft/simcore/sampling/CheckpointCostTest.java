package dev.weft.simcore.sampling;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import dev.weft.simcore.emulator.Pages;
import dev.weft.simcore.linux.GuestProcess;
import dev.weft.simcore.linux.Launch;
import dev.weft.simcore.testing.Guests;
import dev.weft.simcore.testing.MemoryBlobs;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What checkpoints store and read, in bytes. */
class CheckpointCostTest {
  private static final int PAGES = 8192;
  private static final long SIZE = (long) PAGES * Pages.SIZE;

  /** The tables of 32 MiB, and the code, data and stack that printing touches. */
  private static final long OVERHEAD = 400_000;

  /** Fills 32 MiB, says so, and then adds up scattered pages, or drops or moves them all. */
  private static final String MEMORY =
      """
      int main(int argc, char **argv) {
        long size = 32 << 20, sum = 0, count = atol(argv[1]);
        volatile long (*page)[512] = mmap(0, size, 3, MAP_PRIVATE | MAP_ANON, -1, 0);
        for (long i = 0; i < size / 4096; i++) page[i][0] = i + 1;
        write(1, "=", 1);
        if (argc > 2) page = mremap(page, size, 16 * size, MREMAP_MAYMOVE);
        for (long i = 0; i < count; i++) sum += page[i * 8192 / count][0]++;
        if (argc > 2) munmap(page, 16 * size);
        printf("%ld", sum);
      }""";

  /** Writes a file as large as its input, says so, and then reads a word of each. */
  private static final String FILES =
      """
      int main(void) {
        long page[512] = {0}, in, out;
        int input = open("input", O_RDWR), output = open("output", O_RDWR | O_CREAT, 0600);
        while (++page[1] <= 8192) write(output, page, 4096);
        write(1, "=", 1);
        pread(input, &in, 8, 5000 * 4096); pread(output, &out, 8, 6000 * 4096 + 8);
        pwrite(input, "x", 1, 0); write(output, "x", 1);
        printf("%ld %ld", in, out);
      }""";

  private final MemoryBlobs blobs = new MemoryBlobs();

  @Test
  void restoringTakesAThousandthOfTheBytesAndAHundredthOfTheHeap() {
    String checkpoint = blobs.take(filled(launch(MEMORY, "1")));
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    blobs.restore(checkpoint);
    assertThat(blobs.bytesRead).isLessThan(SIZE / 1000);

    long before = threads.getCurrentThreadAllocatedBytes();
    GuestProcess restored = blobs.restore(checkpoint);

    assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(SIZE / 100);
    assertThat(restored.hart().memory().residentBytes()).isGreaterThan(SIZE);
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 64, 2048})
  void theBytesReadFollowThePagesTouched(long count) {
    GuestProcess restored = blobs.restore(blobs.take(filled(launch(MEMORY, "" + count))));

    long sum = PAGES * (count - 1) / 2 + count;
    assertThat(Guests.finish(restored).stdout()).asString().isEqualTo("=" + sum);
    assertThat(blobs.bytesRead).isBetween(count * Pages.SIZE, count * Pages.SIZE + OVERHEAD);
  }

  @Test
  void movingAndUnmappingReadNoPage() {
    GuestProcess restored = blobs.restore(blobs.take(filled(launch(MEMORY, "2", "move"))));

    assertThat(Guests.finish(restored).stdout()).asString().isEqualTo("=" + (1 + 4097));
    assertThat(blobs.bytesRead).isLessThan(OVERHEAD);
    assertThat(restored.hart().memory().residentBytes()).isLessThan(SIZE / 10);
  }

  @Test
  void copiesReadEachPageOnceBetweenThemAndKeepTheirOwnWrites() {
    GuestProcess restored = blobs.restore(blobs.take(filled(launch(MEMORY, "64"))));
    List<GuestProcess> others = List.of(restored.copy(), restored.copy().copy(), restored);
    byte[] expected = Guests.finish(restored.copy()).stdout();
    long once = blobs.bytesRead;

    assertThat(others).allSatisfy(it -> assertThat(Guests.finish(it).stdout()).isEqualTo(expected));
    assertThat(blobs.bytesRead).isEqualTo(once);
  }

  @Test
  void aLaterCheckpointStoresOnlyWhatHasChanged() {
    GuestProcess process = filled(launch(MEMORY, "64"));
    blobs.take(process);
    long first = blobs.bytesStored();

    blobs.take(process);
    assertThat(blobs.bytesStored()).isEqualTo(first).isGreaterThan(SIZE);
    blobs.take(Guests.finish(process));
    assertThat(blobs.bytesStored() - first).isLessThan(64 * Pages.SIZE + OVERHEAD);
  }

  @Test
  void filesAreStoredOnceAndReadOnlyWhereTheyAreUsed() {
    ByteBuffer input = ByteBuffer.allocate((int) SIZE).order(ByteOrder.LITTLE_ENDIAN);
    for (int page = 0; page < PAGES; page++) {
      input.putLong(page * Pages.SIZE, page);
    }
    GuestProcess process = filled(launch(FILES).withFiles(Map.of("input", input.array())));
    String checkpoint = blobs.take(process);
    long first = blobs.bytesStored();
    blobs.take(Guests.finish(process));

    assertThat(blobs.bytesStored() - first).isLessThan(OVERHEAD);
    assertThat(Guests.finish(blobs.restore(checkpoint)).stdout())
        .asString()
        .isEqualTo("=5000 6001");
    assertThat(blobs.bytesRead).isLessThan(SIZE / 50);
  }

  @Test
  void aCheckpointListsThePacksThatItNeedsAndNotThoseItHasLeftBehind() {
    GuestProcess process = filled(launch(MEMORY, "2", "move"));
    String early = blobs.take(process);
    String late = blobs.take(Guests.finish(process));
    Set<String> needed = new HashSet<>(Checkpoint.packsOf(late, blobs));
    needed.add(late);
    Set<String> all = new HashSet<>(Checkpoint.packsOf(early, blobs));
    all.add(early);
    all.addAll(needed);
    assertThat(all).isEqualTo(blobs.byHash.keySet());

    blobs.byHash.keySet().retainAll(needed);

    assertThat(blobs.bytesStored()).isLessThan(SIZE / 10);
    assertThat(MemoryBlobs.stateOf(blobs.restore(late))).isEqualTo(MemoryBlobs.stateOf(process));
  }

  private static Launch launch(String source, String... args) {
    return Launch.of(Guests.c(Guests.source("show.h") + source, "-w"), args);
  }

  private static GuestProcess filled(Launch launch) {
    GuestProcess process = GuestProcess.start(launch);
    while (process.stdoutLength() == 0) {
      process.hart().step();
    }
    return process;
  }
}
