package dev.weft.simcore.mechanism.file;

import dev.weft.simcore.analytic.BankConflicts;
import dev.weft.simcore.pipeline.RegisterClass;
import dev.weft.simcore.pipeline.Statistics;
import java.util.Arrays;

/**
 * A small cache with all the ports, in front of a main file with few and a buffer of the writes
 * that wait for those (Yamada, "Register Files of Superscalar Processors for Area and Energy
 * Efficiency", chapters 3 and 4). Every result takes a new entry; a miss fills none. All three hold
 * real values.
 */
final class CachedStore implements PortedStore {
  private static final int NONE = -1;

  private final Shape shape;
  private final long[] main;
  private final Statistics.Counter hits;
  private final Statistics.Counter misses;
  private final Statistics.Counter writes;

  private final int[] tags;
  private final long[] values;
  private final int[] entryOf;
  private final Recency recency;

  /** Pairs of a register and its value, oldest first. Those beyond its size are being held back. */
  private long[] buffer = new long[64];

  private int buffered;
  private int readsNow;
  private int missesNow;
  private long readsSoFar;
  private long missesSoFar;

  /**
   * The sizes and ports.
   *
   * @param missPenalty the stall for any miss; 0 if the pipeline has stages for the main file
   */
  record Shape(
      int entries,
      boolean lru,
      int readPorts,
      int writePorts,
      int bufferEntries,
      int missPenalty) {}

  CachedStore(Statistics statistics, RegisterClass file, int registers, Shape shape) {
    this.shape = shape;
    main = new long[registers];
    hits = statistics.counter("cacheHits." + file.key());
    misses = statistics.counter("cacheMisses." + file.key());
    writes = statistics.counter("cacheWrites." + file.key());
    tags = new int[shape.entries];
    Arrays.fill(tags, NONE);
    values = new long[shape.entries];
    recency = new Recency(shape.entries);
    entryOf = new int[registers];
    Arrays.fill(entryOf, NONE);
  }

  @Override
  public long read(int register, long value, int thread) {
    readsNow++;
    int entry = entryOf[register];
    if (entry != NONE) {
      hits.add(thread);
      if (shape.lru) {
        recency.use(entry);
      }
      return values[entry];
    }
    misses.add(thread);
    missesNow++;
    for (int at = buffered - 1; at >= 0; at--) {
      if (buffer[2 * at] == register) {
        return buffer[2 * at + 1];
      }
    }
    return main[register];
  }

  @Override
  public void write(int register, long value, int thread) {
    invalidate(register);
    int victim = recency.reuseOldest();
    if (tags[victim] != NONE) {
      invalidate(tags[victim]);
    }
    tags[victim] = register;
    values[victim] = value;
    entryOf[register] = victim;
    buffer = 2 * buffered < buffer.length ? buffer : Arrays.copyOf(buffer, 2 * buffer.length);
    buffer[2 * buffered] = register;
    buffer[2 * buffered++ + 1] = value;
    writes.add(thread);
  }

  @Override
  public void overwrite(int register, long value) {
    invalidate(register);
    main[register] = value;
    for (int at = 0; at < buffered; at++) {
      buffer[2 * at + 1] = buffer[2 * at] == register ? value : buffer[2 * at + 1];
    }
  }

  /** If each read missed on its own, at the rate seen so far. It leaves out a full buffer. */
  @Override
  public double chanceOfStall() {
    int tolerated = shape.missPenalty > 0 ? 0 : shape.readPorts;
    return readsNow <= tolerated
        ? 0
        : BankConflicts.moreThan(
            tolerated, readsNow, (double) missesSoFar / Math.max(1, readsSoFar));
  }

  @Override
  public int endCycle() {
    catchUp();
    int forReads = missesNow == 0 ? 0 : shape.missPenalty + (missesNow - 1) / shape.readPorts;
    int forWrites =
        (Math.max(0, buffered - shape.bufferEntries) + shape.writePorts - 1) / shape.writePorts;
    readsSoFar += readsNow;
    missesSoFar += missesNow;
    readsNow = 0;
    missesNow = 0;
    return Math.max(forReads, forWrites);
  }

  @Override
  public void catchUp() {
    int drained = Math.min(buffered, shape.writePorts);
    for (int at = 0; at < drained; at++) {
      main[(int) buffer[2 * at]] = buffer[2 * at + 1];
    }
    buffered -= drained;
    System.arraycopy(buffer, 2 * drained, buffer, 0, 2 * buffered);
  }

  @Override
  public boolean isBusy() {
    return buffered > 0;
  }

  private void invalidate(int register) {
    if (entryOf[register] != NONE) {
      tags[entryOf[register]] = NONE;
      entryOf[register] = NONE;
    }
  }
}
