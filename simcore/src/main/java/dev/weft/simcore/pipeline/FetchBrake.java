package dev.weft.simcore.pipeline;

/** Carries out a fetch gate's orders. */
final class FetchBrake implements FetchControl {
  private final ThreadContext[] threads;
  private final Squasher squasher;

  FetchBrake(ThreadContext[] threads, Squasher squasher) {
    this.threads = threads;
    this.squasher = squasher;
  }

  @Override
  public void stopAfter(int thread, long sequence) {
    threads[thread].fetchEnd = sequence + 1;
    threads[thread].stopped.set(1);
  }

  @Override
  public void resume(int thread) {
    threads[thread].fetchEnd = Long.MAX_VALUE;
    threads[thread].stopped.set(0);
  }

  @Override
  public void flushAfter(int thread, long sequence) {
    ThreadContext context = threads[thread];
    long first = squasher.firstFlushable(thread, sequence + 1);
    long flushed = context.window.tail - first;
    if (flushed > 0) {
      context.statistics.flushes++;
      context.statistics.flushed += flushed;
      squasher.squashFrom(context, first, context.window.at(first).pc);
    }
  }

  @Override
  public long committed(int thread) {
    return threads[thread].committed();
  }
}
