package dev.weft.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * Keeps work on a chosen core of the host. A virtual machine's cores can differ in speed by a
 * third, and what sleeps between turns tends to stay where it was.
 */
final class Cores {
  private Cores() {}

  static void keepToFirst(Process process) throws IOException, InterruptedException {
    taskset("--all-tasks", "--pid", "1", String.valueOf(process.pid()));
  }

  static void keepThisThreadTo(int core) throws IOException, InterruptedException {
    Path thread = Files.readSymbolicLink(Path.of("/proc/thread-self"));
    taskset("--pid", Integer.toHexString(1 << core), String.valueOf(thread.getFileName()));
  }

  private static void taskset(String... arguments) throws IOException, InterruptedException {
    List<String> command = Stream.concat(Stream.of("taskset"), Stream.of(arguments)).toList();
    Process taskset =
        new ProcessBuilder(command).redirectOutput(ProcessBuilder.Redirect.DISCARD).start();
    if (taskset.waitFor() != 0) {
      Benchmarks.note("taskset failed, so the sides may run on different cores");
    }
  }
}
