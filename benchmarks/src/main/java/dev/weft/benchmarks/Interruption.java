package dev.weft.benchmarks;

import java.time.Duration;

/**
 * Has a signal that ends the JVM first interrupt the measuring thread, and wait for it to clean up.
 * Otherwise servers would be left behind, some of them stopped.
 */
final class Interruption {
  private static final Duration PATIENCE = Duration.ofMinutes(1);

  private Interruption() {}

  /** Returns what undoes it, which the calling thread must run before it exits the JVM itself. */
  static Runnable unwindOnSignal() {
    Thread measuring = Thread.currentThread();
    Thread hook = new Thread(() -> unwind(measuring));
    Runtime.getRuntime().addShutdownHook(hook);
    return () -> Runtime.getRuntime().removeShutdownHook(hook);
  }

  private static void unwind(Thread measuring) {
    measuring.setUncaughtExceptionHandler((thread, failure) -> Benchmarks.note("interrupted"));
    ProcessHandle.current().children().forEach(ProcessHandle::destroy);
    measuring.interrupt();
    try {
      measuring.join(PATIENCE.toMillis());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
