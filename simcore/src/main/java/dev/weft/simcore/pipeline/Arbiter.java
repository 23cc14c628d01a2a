package dev.weft.simcore.pipeline;

import java.util.stream.IntStream;

/** An order of threads in which the one served least recently comes first, so that none starves. */
final class Arbiter {
  private final ThreadContext[] threads;
  private final int[] order;

  Arbiter(ThreadContext[] threads) {
    this.threads = threads;
    order = IntStream.range(0, threads.length).toArray();
  }

  int size() {
    return order.length;
  }

  ThreadContext at(int place) {
    return threads[order[place]];
  }

  void moveToBack(int place) {
    int served = order[place];
    for (int next = place + 1; next < order.length; next++) {
      order[next - 1] = order[next];
    }
    order[order.length - 1] = served;
  }
}
