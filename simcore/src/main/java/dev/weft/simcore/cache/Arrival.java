package dev.weft.simcore.cache;

/** When a line arrives and from how far away, packed in a {@code long} that orders by time. */
public final class Arrival {
  /** The source of a line that was already in the first cache asked. */
  public static final int HIT = 0;

  public static final int OUTER_CACHE = 1;
  public static final int MEMORY = 2;

  /** Stands for an access that needs a miss register while none is free. */
  public static final long BLOCKED = -1;

  private Arrival() {}

  static long of(long cycle, int source) {
    return cycle << 2 | source;
  }

  public static long cycle(long arrival) {
    return arrival >> 2;
  }

  public static int source(long arrival) {
    return (int) arrival & 3;
  }
}
