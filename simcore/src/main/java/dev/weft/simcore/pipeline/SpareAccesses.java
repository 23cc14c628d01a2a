package dev.weft.simcore.pipeline;

import dev.weft.simcore.cache.Arrival;
import dev.weft.simcore.cache.MemoryHierarchy;
import dev.weft.simcore.cache.WriteBuffer;

/** Lets a mechanism make loads and stores that are no instructions, on the core's memory units. */
public final class SpareAccesses {
  /** The cycle in which an address is sent. */
  private static final int ADDRESSING = 1;

  private final Clock clock;
  private final FunctionalUnits units;
  private final MemoryHierarchy memory;
  private final WriteBuffer writeBuffer;

  SpareAccesses(
      Clock clock, FunctionalUnits units, MemoryHierarchy memory, WriteBuffer writeBuffer) {
    this.writeBuffer = writeBuffer;
    this.clock = clock;
    this.units = units;
    this.memory = memory;
  }

  /**
   * Takes an issue slot and a memory unit, if there are any. Before the issue stage that is ahead
   * of the instructions, and after it, only what they have left.
   */
  public boolean tryTakeUnit() {
    return units.tryTakeMemoryUnit(clock);
  }

  /** The cycle in which a word that is read now can be used. It needs no translation. */
  public long read(int thread, long address) {
    if (writeBuffer.covers(thread, address, Long.BYTES)) {
      return readBuffered();
    }
    return Arrival.cycle(memory.access(thread, address, Long.BYTES, false, clock.now()))
        + ADDRESSING;
  }

  /** The same for one that is still on its way to the cache. */
  public long readBuffered() {
    return clock.now() + ADDRESSING + memory.hitLatency();
  }

  /** Whether the write buffer has room. */
  public boolean canWrite() {
    return !writeBuffer.isFull();
  }

  public void write(int thread, long address) {
    writeBuffer.addUnowned(thread, address, Long.BYTES, clock.now());
  }
}
