package dev.weft.cli.service;

import java.util.concurrent.atomic.AtomicInteger;

/** Specs for {@link Guest} programs, given as a path or a blob's reference. */
final class Specs {
  private static final String SHORT_WINDOWS =
      "sampling: {interval: 10K, warmup: 1K, settle: 1K, maxRegions: 2, tuples: 2}\n";
  private static final AtomicInteger NEXT = new AtomicInteger();

  private Specs() {}

  /** An argument that no other test gives its program, so that no result can be reused. */
  static String fresh() {
    return "run" + NEXT.incrementAndGet();
  }

  static String small(String program, String argument, String policies) {
    return """
        workloads:
          sum: {program: "%s", args: [%s]}
        mixes: [[sum, sum]]
        policies: [%s]
        """
            .formatted(program, argument, policies)
        + SHORT_WINDOWS;
  }

  /** A job for each latency from 1 up, and three or four more. */
  static String sweep(String program, String argument, int latencies) {
    return """
        workloads:
          sum: {program: "%s", args: [%s]}
        mixes: [[sum, sum]]
        policies: [icount]
        sweep: {memory.latency: {from: 1, to: %d}}
        sampling: {interval: 2K, warmup: 1K, maxRegions: 1, tuples: 1}
        """
        .formatted(program, argument, latencies);
  }

  static String endless(String program) {
    return """
        workloads:
          endless: {program: "%s", args: [%s]}
        mixes: [[endless]]
        policies: [icount]
        sampling: none
        maxInstructions: 100000G
        """
        .formatted(program, fresh());
  }

  /** The first mix can run and the second cannot. */
  static String halfFaulty(String sound, String faulty) {
    return """
        name: "Größe <b>&</b>"
        workloads:
          sum: {program: "%s", args: [%s]}
          faulty: {program: "%s"}
        mixes: [[sum, sum], [sum, faulty]]
        policies: [icount]
        """
            .formatted(sound, fresh(), faulty)
        + SHORT_WINDOWS;
  }
}
