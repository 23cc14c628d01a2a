package dev.weft.api.traces;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.time.Duration;

/**
 * The time and memory left to the thread that made it. Memory is counted as it is allocated, which
 * bounds what is held; a simulation makes little garbage, so the two are close.
 */
final class Allowance {
  private static final ThreadMXBean THREADS =
      ManagementFactory.getPlatformMXBean(ThreadMXBean.class);

  private final long deadline;
  private final long lastByte;

  Allowance(Duration time, long bytes) {
    deadline = System.nanoTime() + time.toNanos();
    lastByte = THREADS.getCurrentThreadAllocatedBytes() + bytes;
  }

  boolean isSpent() {
    return timeIsUp() || THREADS.getCurrentThreadAllocatedBytes() > lastByte;
  }

  boolean timeIsUp() {
    return System.nanoTime() - deadline > 0;
  }
}
