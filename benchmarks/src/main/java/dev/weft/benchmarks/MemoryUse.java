package dev.weft.benchmarks;

import com.sun.management.ThreadMXBean;
import dev.weft.simcore.catalog.Catalog;
import dev.weft.simcore.catalog.Configuration;
import dev.weft.simcore.linux.GuestProcess;
import dev.weft.simcore.machine.Preset;
import dev.weft.simcore.pipeline.Core;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** What the timing core allocates while it runs, and the heap that a job needs. */
final class MemoryUse {
  private static final long STRETCH = 20_000_000;

  /** The smallest object is 16 bytes, so this is under one for each thousand instructions. */
  private static final double BYTES_PER_INSTRUCTION = 0.016;

  private MemoryUse() {}

  static List<Figure> measure() throws IOException, InterruptedException {
    List<Figure> figures = new ArrayList<>();
    for (Program program : Program.ALL) {
      figures.add(
          Figure.atMost(
              "bytes allocated per instruction, " + program.name(),
              allocation(List.of(program), "gem5-o3", "icount"),
              BYTES_PER_INSTRUCTION));
    }
    figures.add(
        Figure.atMost(
            "bytes allocated per instruction, 4 threads under ARPA",
            allocation(Program.ALL, Preset.DEFAULT, "arpa"),
            BYTES_PER_INSTRUCTION));
    figures.add(
        Figure.atMost(
            "MiB of heap that a 4-thread experiment ran in, guest memory included",
            leastHeap(),
            512));
    return figures;
  }

  /** Over the second of two stretches, less the pages that the guests touch for the first time. */
  private static double allocation(List<Program> programs, String preset, String policy)
      throws IOException {
    List<GuestProcess> processes = new ArrayList<>();
    for (Program program : programs) {
      GuestProcess process = program.start();
      process.hart().run(5 * STRETCH);
      processes.add(process);
    }
    Configuration configuration =
        new Configuration(Preset.named(preset).machine(), Catalog.standard().policy(policy));
    Core core = new Core(configuration.seams(processes.size()), processes);
    runTo(core, processes.size(), STRETCH);
    long before = allocatedBeyond(processes);
    runTo(core, processes.size(), 2 * STRETCH);
    return (double) (allocatedBeyond(processes) - before) / STRETCH;
  }

  private static void runTo(Core core, int threads, long instructions) {
    long committed = 0;
    while (committed < instructions) {
      core.advance(Long.MAX_VALUE);
      committed = 0;
      for (int thread = 0; thread < threads; thread++) {
        committed += core.committed(thread);
      }
    }
  }

  private static long allocatedBeyond(List<GuestProcess> processes) {
    long guests =
        processes.stream().mapToLong(process -> process.hart().memory().residentBytes()).sum();
    return ((ThreadMXBean) ManagementFactory.getThreadMXBean()).getCurrentThreadAllocatedBytes()
        - guests;
  }

  /**
   * Runs the four programs as one mix, through the command line, in ever larger heaps until one is
   * enough.
   */
  private static double leastHeap() throws IOException, InterruptedException {
    Path directory = Files.createTempDirectory(Path.of("build"), "heap");
    String workloads =
        Program.ALL.stream()
            .map(program -> "%s: {program: ../programs/%1$s}".formatted(program.name()))
            .collect(Collectors.joining(", "));
    Path spec =
        Files.writeString(
            directory.resolve("spec.yaml"),
            "{workloads: {%s}, mixes: [[js, jpeg, sparse, paths]], policies: [arpa], sampling: {tuples: 1, settle: 2M}}"
                .formatted(workloads));
    for (int mib = 128; mib <= 1024; mib *= 2) {
      try {
        Commands.seconds(
            Map.of(
                "WEFT_JAVA_OPTS",
                "-Xmx" + mib + "m",
                "WEFT_CACHE",
                directory.resolve("cache" + mib).toString()),
            List.of("./weft", "run"),
            List.of(spec.toString()));
        return mib;
      } catch (IOException failure) {
        Benchmarks.note("in %d MiB: %s", mib, failure);
      }
    }
    return Double.POSITIVE_INFINITY;
  }
}
