package dev.weft.simcore.mechanism.rob;

import dev.weft.simcore.pipeline.Resource;
import dev.weft.simcore.power.Design;
import dev.weft.simcore.power.Ram;
import dev.weft.simcore.power.Structure;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/**
 * Retention latches: a few recent results, searched by their ROB entries. They hold real values.
 */
final class Latches {
  static final int MISS = -1;

  private final Shape shape;
  private final @Nullable Result[] keys;
  private final long[] values;
  private final long[] usedAt;
  private final Random random = new Random(1);
  private long uses;

  /** Which latch a result takes. */
  enum Policy {
    /** A shift register, which drops its oldest entry even if another is empty. */
    FIFO,
    LRU,
    RANDOM
  }

  /**
   * One set of latches. A count of ports that is 0 has no limit.
   *
   * @param selective whether results that have been renamed again by their writeback are kept out
   * @param flushesAll whether a squash drops all of its thread's entries, or only the squashed ones
   * @param perComponent whether each unit has a set of its own
   */
  record Shape(
      Policy policy,
      int latches,
      int readPorts,
      int writePorts,
      boolean selective,
      boolean flushesAll,
      boolean perComponent) {
    Structure cost(Design design, int sets) {
      int width = design.width();
      int reads = readPorts > 0 ? readPorts : 2 * width;
      int writes = perComponent ? 1 : writePorts > 0 ? writePorts : width;
      int keyBits = Ram.bitsFor(design.capacity().total(Resource.ROB));
      int orderBits = policy == Policy.LRU ? Ram.bitsFor(latches) : 0;
      Ram keys = design.ram(latches, keyBits + orderBits, 0, 2 * width + writes);
      Structure all =
          design
              .ram(latches, Design.WORD_BITS, reads, writes)
              .used("operands.latched", "latchWrites")
              .plus(
                  keys.cells()
                      .spending(
                          keys.search(), "operands.latched", "operands.late", "operands.forwarded")
                      .spending(keys.write(), "latchWrites"))
              .times(sets);
      if (policy != Policy.FIFO) {
        all = all.spending(keys.search(), "commitCopies.int", "commitCopies.fp");
      }
      Ram renamed = design.ram(design.capacity().total(Resource.ROB), 1, width, 2 * width);
      return selective
          ? all.plus(
              renamed
                  .used("values.written", "values.shortLived")
                  .spending(renamed.write(), "committed"))
          : all;
    }
  }

  Latches(Shape shape) {
    this.shape = shape;
    keys = new Result[shape.latches];
    values = new long[shape.latches];
    usedAt = new long[shape.latches];
  }

  void insert(Result result) {
    int victim = shape.policy == Policy.LRU ? find(null) : MISS;
    if (victim == MISS) {
      victim = shape.policy == Policy.RANDOM ? random.nextInt(keys.length) : oldest();
    }
    keys[victim] = result;
    values[victim] = result.value;
    usedAt[victim] = ++uses;
  }

  /** The latch that holds a result, or {@link #MISS}. */
  int find(@Nullable Result result) {
    for (int latch = 0; latch < keys.length; latch++) {
      if (keys[latch] == result) {
        return latch;
      }
    }
    return MISS;
  }

  long read(int latch) {
    usedAt[latch] = shape.policy == Policy.LRU ? ++uses : usedAt[latch];
    return values[latch];
  }

  /** Drops the entry of a result that has left the ROB, so that its key can be used again. */
  void drop(Result result) {
    int latch = find(result);
    if (latch != MISS) {
      keys[latch] = null;
    }
  }

  void dropAllOf(int thread) {
    for (int latch = 0; latch < keys.length; latch++) {
      Result key = keys[latch];
      keys[latch] = key != null && key.thread == thread ? null : key;
    }
  }

  private int oldest() {
    int oldest = 0;
    for (int latch = 1; latch < keys.length; latch++) {
      oldest = usedAt[latch] < usedAt[oldest] ? latch : oldest;
    }
    return oldest;
  }
}
