package dev.weft.simcore.pipeline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Records each thread's IPC and share, epoch by epoch. When it fills, neighbouring entries are
 * joined.
 */
final class Timeline {
  private static final int MOST_ENTRIES = 512;

  private final ThreadContext[] threads;
  private final @Nullable Partitioner partitioner;
  private final List<Epoch> entries = new ArrayList<>();
  private int epochsPerEntry = 1;
  private long origin;

  // The entry that is still open.
  private final long[] committedBefore;
  private final long[] inFlightBefore;
  private final double[] shareCycles;
  private long openedAt;
  private long sharesCountedTo;
  private int epochs;

  Timeline(ThreadContext[] threads, @Nullable Partitioner partitioner) {
    this.threads = threads;
    this.partitioner = partitioner;
    committedBefore = new long[threads.length];
    inFlightBefore = new long[threads.length];
    shareCycles = new double[threads.length];
  }

  /** Forgets what has been recorded, and counts cycles from {@code now}. */
  void restart(long now) {
    entries.clear();
    epochsPerEntry = 1;
    origin = now;
    open(now);
  }

  /** To be called before the shares change. */
  void countShares(long now) {
    for (ThreadContext thread : threads) {
      double share = partitioner == null ? 1 : partitioner.share(thread.id);
      shareCycles[thread.id] += thread.left ? 0 : share * (now - sharesCountedTo);
    }
    sharesCountedTo = now;
  }

  void endEpoch(long now) {
    countShares(now);
    if (++epochs < epochsPerEntry || now == openedAt) {
      return;
    }
    entries.add(openEntry(now));
    open(now);
    if (entries.size() == MOST_ENTRIES) {
      for (int pair = 0; pair < MOST_ENTRIES / 2; pair++) {
        entries.set(pair, entries.get(2 * pair).join(entries.get(2 * pair + 1)));
      }
      entries.subList(MOST_ENTRIES / 2, MOST_ENTRIES).clear();
      epochsPerEntry *= 2;
    }
  }

  /** Everything up to {@code now}, the unfinished epoch included. */
  List<Epoch> entries(long now) {
    countShares(now);
    List<Epoch> all = new ArrayList<>(entries);
    if (now > openedAt) {
      all.add(openEntry(now));
    }
    return List.copyOf(all);
  }

  private Epoch openEntry(long now) {
    double cycles = now - openedAt;
    List<Epoch.Part> parts = new ArrayList<>();
    for (ThreadContext thread : threads) {
      long committed = thread.committed() - committedBefore[thread.id];
      parts.add(
          new Epoch.Part(
              committed,
              committed / cycles,
              shareCycles[thread.id] / cycles,
              (inFlightCycles(thread) - inFlightBefore[thread.id]) / cycles));
    }
    return new Epoch(openedAt - origin, now - openedAt, List.copyOf(parts));
  }

  private void open(long now) {
    for (ThreadContext thread : threads) {
      committedBefore[thread.id] = thread.committed();
      inFlightBefore[thread.id] = inFlightCycles(thread);
    }
    Arrays.fill(shareCycles, 0);
    openedAt = now;
    sharesCountedTo = now;
    epochs = 0;
  }

  private static long inFlightCycles(ThreadContext thread) {
    return thread.frontEnd.entryCycles() + thread.rob.entryCycles();
  }
}
