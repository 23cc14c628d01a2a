package dev.weft.simcore.pipeline;

import java.util.List;

/** A limit that depends on what all the threads are doing, and so is worked out in each cycle. */
public interface FetchVeto {
  /** Whether the thread may not fetch now. {@code running} has it and the others. */
  boolean stops(Occupancy thread, List<? extends Occupancy> running);
}
