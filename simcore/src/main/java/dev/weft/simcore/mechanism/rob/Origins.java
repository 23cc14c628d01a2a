package dev.weft.simcore.mechanism.rob;

import dev.weft.simcore.pipeline.Statistics;

/** Counts where operands come from, and the cycles lost in getting them. */
final class Origins {
  final Statistics.Counter forwarded;
  final Statistics.Counter architectural;
  final Statistics.Counter buffers;
  final Statistics.Counter latched;
  final Statistics.Counter late;
  final Statistics.Counter lateForwards;
  final Statistics.Counter[] reads;
  final Statistics.Stall sourcePort;
  final Statistics.Stall commitPort;
  private final Statistics.Counter captures;

  Origins(Statistics statistics) {
    forwarded = statistics.counter("operands.forwarded");
    architectural = statistics.counter("operands.architectural");
    buffers = statistics.counter("operands.buffers");
    latched = statistics.counter("operands.latched");
    late = statistics.counter("operands.late");
    lateForwards = statistics.counter("lateForwards");
    reads = statistics.counters("dispatchReads");
    captures = statistics.counter("capturedOperands");
    sourcePort = statistics.stall("lackingSourcePort");
    commitPort = statistics.stall("lackingCommitPort");
  }

  /** An operand is left to be taken off a bus. */
  void captured(Statistics.Counter how, int thread) {
    how.add(thread);
    captures.add(thread);
  }
}
