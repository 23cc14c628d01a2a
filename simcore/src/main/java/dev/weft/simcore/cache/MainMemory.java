package dev.weft.simcore.cache;

/** Memory of fixed latency behind a bus that carries one line at a time. */
final class MainMemory implements Level {
  private final int latency;
  private final int lineBytes;
  private final int bytesPerCycle;

  /** Counted in bytes, so that a transfer need not take a whole number of cycles. */
  private long busFreeAt;

  MainMemory(int latency, int lineBytes, int bytesPerCycle) {
    this.latency = latency;
    this.lineBytes = lineBytes;
    this.bytesPerCycle = bytesPerCycle;
  }

  @Override
  public long read(long address, long cycle) {
    return Arrival.of(takeBus(cycle) + latency, Arrival.MEMORY);
  }

  @Override
  public void writeBack(long address, long cycle) {
    takeBus(cycle);
  }

  @Override
  public void quiesce() {
    busFreeAt = 0;
  }

  private long takeBus(long cycle) {
    long start = Math.max(cycle * bytesPerCycle, busFreeAt);
    busFreeAt = start + lineBytes;
    return start / bytesPerCycle;
  }
}
