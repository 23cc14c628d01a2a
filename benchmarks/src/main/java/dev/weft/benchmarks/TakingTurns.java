package dev.weft.benchmarks;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Times two commands that each need the whole machine, by stopping one while the other runs. A
 * host's speed drifts over minutes, and so falls on both alike.
 */
final class TakingTurns {
  private TakingTurns() {}

  /** A command that is timed, and whatever else must stop and go with it. */
  static final class Side {
    private final ProcessBuilder command;
    private final Supplier<Stream<ProcessHandle>> servers;
    private @Nullable Process process;
    private double seconds;

    Side(ProcessBuilder command, Supplier<Stream<ProcessHandle>> servers) {
      this.command = command;
      this.servers = servers;
    }

    double seconds() {
      return seconds;
    }

    private boolean hasEnded() {
      return process != null && !process.isAlive();
    }

    private void takeTurn(long turnMillis) throws IOException, InterruptedException {
      long start = System.nanoTime();
      signal("CONT");
      Process running = process == null ? command.start() : process;
      process = running;
      if (running.waitFor(turnMillis, TimeUnit.MILLISECONDS) && running.exitValue() != 0) {
        throw new IOException(
            String.join(" ", command.command()) + " exited with code " + running.exitValue());
      }
      signal("STOP");
      seconds += (System.nanoTime() - start) / 1e9;
    }

    private void signal(String name) throws IOException, InterruptedException {
      String ids =
          Stream.concat(servers.get(), Stream.ofNullable(process).map(Process::toHandle))
              .flatMap(root -> Stream.concat(Stream.of(root), root.descendants()))
              .filter(ProcessHandle::isAlive)
              .map(each -> " " + each.pid())
              .collect(Collectors.joining());
      if (!ids.isEmpty()) {
        new ProcessBuilder("sh", "-c", "kill -" + name + ids).start().waitFor();
      }
    }
  }

  static void run(List<Side> sides, long turnMillis) throws IOException, InterruptedException {
    try {
      for (Side side : sides) {
        side.signal("STOP");
      }
      while (!sides.stream().allMatch(Side::hasEnded)) {
        for (Side side : sides) {
          if (!side.hasEnded()) {
            side.takeTurn(turnMillis);
          }
        }
      }
    } finally {
      for (Side side : sides) {
        side.signal("CONT");
      }
    }
  }
}
