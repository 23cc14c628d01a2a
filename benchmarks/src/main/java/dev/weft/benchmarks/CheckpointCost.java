package dev.weft.benchmarks;

import com.sun.management.ThreadMXBean;
import dev.weft.experiment.blob.BlobStore;
import dev.weft.experiment.blob.DirectoryBlobStore;
import dev.weft.simcore.emulator.Hart;
import dev.weft.simcore.emulator.Pages;
import dev.weft.simcore.linux.GuestProcess;
import dev.weft.simcore.linux.Launch;
import dev.weft.simcore.sampling.Checkpoint;
import dev.weft.simcore.storage.Blobs;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What it costs to store and restore a guest of 1 GiB, beside one of 16 MiB. */
final class CheckpointCost {
  private static final int FEW_PAGES = 1024;
  private static final int LARGE_PAGES = (1 << 30) / Pages.SIZE;
  private static final int SMALL_PAGES = LARGE_PAGES / 64;
  private static final int ROUNDS = 9;

  /** The phases of {@link #GUEST}, by the pages that they change. */
  private static final int ADJACENT = 0;

  private static final int SCATTERED = 1;
  private static final int EVERY = 5;

  /** Makes each page unlike the others, then runs six phases. A byte of output ends each part. */
  private static final String GUEST =
      """
      #include <stdlib.h>
      #include <unistd.h>
      int main(int argc, char **argv) {
        long pages = atol(argv[1]), few = atol(argv[2]);
        volatile long (*page)[512] = aligned_alloc(4096, pages * 4096);
        for (long i = 0; i < pages; i++) page[i][0] = i + 1;
        long sum = 0;
        for (int phase = 0; phase < 6; phase++) {
          write(1, ".", 1);
          long count = phase == 5 ? pages : few, step = phase % 2 ? pages / count : 1;
          for (long i = 0; i < count; i++) page[i * step][1] = sum += page[i * step][0];
        }
        write(1, ".", 1);
        return sum == 0;
      }
      """;

  /** A checkpoint, with the instructions in the phase that follows it and the registers then. */
  private record Phase(String checkpoint, long instructions, List<Long> endState) {}

  private final CountingBlobs blobs;
  private final List<Phase> phases = new ArrayList<>();
  private final Samples samples = new Samples();
  private long storedByFirst;

  private CheckpointCost(Path directory) {
    blobs = new CountingBlobs(DirectoryBlobStore.cache(directory));
  }

  static List<Figure> measure() throws IOException, InterruptedException {
    try (Scratch scratch = Scratch.create()) {
      byte[] elf = compile(scratch);
      CheckpointCost small = new CheckpointCost(scratch.resolve("small"));
      CheckpointCost large = new CheckpointCost(scratch.resolve("large"));
      small.takeCheckpoints(elf, SMALL_PAGES);
      large.takeCheckpoints(elf, LARGE_PAGES);
      for (int round = 0; round < Samples.ROUNDS; round++) {
        large.restoreAndRun(EVERY);
      }
      for (int round = 0; round < ROUNDS; round++) {
        small.restoreAndRun(ADJACENT);
        large.restoreAndRun(ADJACENT);
        large.restoreAndRun(SCATTERED);
      }
      small.note("16 MiB, 1,024 adjacent pages", ADJACENT);
      large.note("1 GiB, 1,024 adjacent pages", ADJACENT);
      large.note("1 GiB, 1,024 scattered pages", SCATTERED);
      large.note("1 GiB, every page", EVERY);
      return large.figuresBeside(small);
    }
  }

  private List<Figure> figuresBeside(CheckpointCost small) {
    return List.of(
        Figure.atMost(
            "time to restore and touch 1,024 adjacent pages, 1 GiB over 16 MiB",
            median("ms", ADJACENT) / small.median("ms", ADJACENT),
            2),
        Figure.atMost(
            "time to restore 1 GiB and touch 1,024 scattered pages, over every page",
            median("ms", SCATTERED) / median("ms", EVERY),
            0.05),
        Figure.atMost(
            "bytes read over those of the 1,024 scattered pages",
            median("read", SCATTERED) / (FEW_PAGES * Pages.SIZE),
            3),
        Figure.atMost(
            "bytes stored by six checkpoints of 1 GiB, 1,024 pages apart, over one",
            (double) blobs.stored / storedByFirst,
            1.1));
  }

  private static byte[] compile(Scratch scratch) throws IOException, InterruptedException {
    Path source = Files.writeString(scratch.resolve("guest.c"), GUEST);
    Path elf = scratch.resolve("guest");
    Commands.seconds(
        Map.of(),
        List.of("riscv64-linux-gnu-gcc", "-O2", "-static", "-w"),
        List.of(source.toString(), "-o", elf.toString()));
    return Files.readAllBytes(elf);
  }

  private void takeCheckpoints(byte[] elf, int pages) throws IOException {
    GuestProcess process = GuestProcess.start(Launch.of(elf, "" + pages, "" + FEW_PAGES));
    Checkpoint.Series series = new Checkpoint.Series("guest", blobs);
    runToOutput(process);
    for (int phase = 0; phase <= EVERY; phase++) {
      long start = System.nanoTime();
      String checkpoint = series.take(process);
      samples.add(phase == 0 ? "first" : "later", (System.nanoTime() - start) / 1e9);
      storedByFirst = phase == 0 ? blobs.stored : storedByFirst;
      phases.add(new Phase(checkpoint, runToOutput(process), stateOf(process.hart())));
    }
    Benchmarks.note(
        "%d MiB: the first checkpoint takes %.2f s, a later one %.2f s",
        (long) pages * Pages.SIZE >> 20, samples.median("first"), samples.median("later"));
  }

  private static long runToOutput(GuestProcess process) {
    long start = process.hart().instructions();
    long printed = process.stdoutLength();
    while (process.stdoutLength() == printed) {
      process.hart().step();
    }
    return process.hart().instructions() - start;
  }

  private void restoreAndRun(int number) {
    Phase phase = phases.get(number);
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    blobs.read = 0;
    blobs.opened.clear();
    long allocated = threads.getCurrentThreadAllocatedBytes();
    long start = System.nanoTime();
    Hart hart = Checkpoint.restore(phase.checkpoint(), "guest", blobs).hart();
    hart.run(phase.instructions());
    samples.add("ms" + number, (System.nanoTime() - start) / 1e6);
    samples.add("allocated" + number, threads.getCurrentThreadAllocatedBytes() - allocated);
    samples.add("read" + number, blobs.read);
    samples.add("opened" + number, blobs.opened.size());
    if (!stateOf(hart).equals(phase.endState())) {
      throw new IllegalStateException("a restored guest ended in another state");
    }
  }

  private static List<Long> stateOf(Hart hart) {
    return Arrays.stream(hart.state()).boxed().toList();
  }

  private void note(String what, int phase) {
    Benchmarks.note(
        "%s: %.1f ms, %.1f MiB read from %.0f blobs, %.0f MiB allocated",
        what,
        median("ms", phase),
        median("read", phase) / (1 << 20),
        median("opened", phase),
        median("allocated", phase) / (1 << 20));
  }

  private double median(String what, int phase) {
    return samples.median(what + phase);
  }

  private static final class CountingBlobs implements Blobs {
    private final BlobStore store;
    private final Set<String> opened = new HashSet<>();
    private long stored;
    private long read;

    CountingBlobs(BlobStore store) {
      this.store = store;
    }

    @Override
    public String put(byte[] content) throws IOException {
      stored += content.length;
      return store.put(content);
    }

    @Override
    public byte[] read(String hash) throws IOException {
      return counted(hash, store.read(hash));
    }

    @Override
    public byte[] read(String hash, int offset, int length) throws IOException {
      return counted(hash, store.read(hash, offset, length));
    }

    private byte[] counted(String hash, byte[] bytes) {
      opened.add(hash);
      read += bytes.length;
      return bytes;
    }
  }
}
