package dev.weft.simcore.pipeline;

import java.util.Arrays;
import java.util.stream.Collectors;

/** Fails the run when a thread has stopped committing, and says where it is stuck. */
final class Watchdog {
  private static final long LEAST_PATIENCE = 2_000_000;

  private final Clock clock;
  private final ThreadContext[] threads;
  private final long patience;
  private final long[] committedBefore;
  private long nextLookAt;

  Watchdog(Structures core) {
    clock = core.clock;
    threads = core.threads;
    // Long enough for everything in flight to miss, one after another.
    patience =
        Math.max(
            LEAST_PATIENCE,
            (core.uops.length + core.writeBuffer.capacity()) * core.memory.slowestAccess());
    committedBefore = new long[threads.length];
    nextLookAt = patience;
  }

  void run() {
    if (clock.now() >= nextLookAt) {
      look();
    }
  }

  long nextLookAt() {
    return nextLookAt;
  }

  private void look() {
    for (ThreadContext thread : threads) {
      if (!thread.left
          && !thread.wasSuspended
          && thread.committed() == committedBefore[thread.id]) {
        throw stuck(thread);
      }
      committedBefore[thread.id] = thread.committed();
      thread.wasSuspended = thread.inFlightBound == 0;
    }
    nextLookAt = clock.now() + patience;
    clock.progress();
  }

  private SimulationFailure stuck(ThreadContext thread) {
    long pc = thread.hart.pc();
    String holds =
        Arrays.stream(Resource.values())
            .map(each -> each.key() + " " + thread.holding(each).held())
            .collect(Collectors.joining(", "));
    return new SimulationFailure(
        "pipeline stuck",
        thread.id,
        pc,
        "%s %s, and nothing has committed for %s cycles. The thread holds %s"
            .formatted(
                thread.hart.memory().instructionAt(pc).disassemble(pc),
                where(thread.window),
                patience,
                holds));
  }

  private static String where(Window window) {
    if (window.inFlight() == 0) {
      return "has not been fetched";
    }
    if (window.isRobEmpty()) {
      return "has not been dispatched";
    }
    Uop oldest = window.oldest;
    if (oldest.inIssueQueue) {
      return "has not issued";
    }
    return oldest.commitAt == Clock.NEVER ? "has not finished" : "has finished";
  }
}
