package dev.weft.simcore.pipeline;

/** Gives an epoch's counts as the growth of the core's running totals. */
final class EpochTally implements EpochCounts {
  private static final Resource[] RESOURCES = Resource.values();

  private final Clock clock;
  private final ThreadContext[] threads;
  private final Census census;

  // The totals as the epoch began.
  private final long[] committed;
  private final long[] atBound;
  private final long[][] entryCycles;
  private final long[][] refused;
  private long robFull;
  private long startedAt;

  EpochTally(Structures core) {
    clock = core.clock;
    threads = core.threads;
    census = core.census;
    committed = new long[threads.length];
    atBound = new long[threads.length];
    entryCycles = new long[threads.length][RESOURCES.length];
    refused = new long[threads.length][RESOURCES.length];
  }

  void restart() {
    startedAt = clock.now();
    robFull = census.robFullCycles;
    for (ThreadContext thread : threads) {
      committed[thread.id] = thread.committed();
      atBound[thread.id] = census.atBoundCycles(thread);
      for (Resource resource : RESOURCES) {
        entryCycles[thread.id][resource.ordinal()] = thread.holding(resource).entryCycles();
        refused[thread.id][resource.ordinal()] = thread.ledger.refusedCycles(resource);
      }
    }
  }

  @Override
  public long committed(int thread) {
    return threads[thread].committed() - committed[thread];
  }

  @Override
  public double meanHeld(int thread, Resource resource) {
    long total = threads[thread].holding(resource).entryCycles();
    return (double) (total - entryCycles[thread][resource.ordinal()]) / (clock.now() - startedAt);
  }

  @Override
  public long refusedCycles(int thread, Resource resource) {
    return threads[thread].ledger.refusedCycles(resource) - refused[thread][resource.ordinal()];
  }

  @Override
  public long atBoundCycles(int thread) {
    return census.atBoundCycles(threads[thread]) - atBound[thread];
  }

  @Override
  public long robFullCycles() {
    return census.robFullCycles - robFull;
  }
}
