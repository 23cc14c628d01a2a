package dev.weft.simcore.mechanism.window;

import dev.weft.simcore.pipeline.CoreSettings;
import dev.weft.simcore.pipeline.Statistics;
import dev.weft.simcore.pipeline.Uop;
import dev.weft.simcore.power.Ram;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * VCA's rename table, which all threads share: set-associative by a register's address, and with
 * tags that may be compressed through a small table of 64 KiB spaces (Oehmke, "Virtualizing
 * Register Context", sections 3.2 and 3.4.2).
 */
final class TaggedTable {
  private static final int ADDRESS_BITS = 64;

  private final BackedRenamer file;
  private final int ways;
  private final int spaceIds;
  private final List<List<Home>> sets = new ArrayList<>();

  /** The spaces that have an id, the least recently used first. */
  private final Map<Long, Boolean> spaces = new LinkedHashMap<>(16, 0.75f, true);

  private final Statistics.Counter spaceFlushes;

  /** What became of a request for an entry. */
  enum Outcome {
    HIT,
    NEW,
    REPLACED,
    WAITING
  }

  /** With no ways, the table is fully associative and never full. With no ids, tags are whole. */
  TaggedTable(BackedRenamer file, Statistics statistics, int sets, int ways, int spaceIds) {
    this.file = file;
    this.ways = ways;
    this.spaceIds = spaceIds;
    for (int set = 0; set < sets; set++) {
      this.sets.add(new ArrayList<>());
    }
    spaceFlushes = statistics.counter("spaceFlushes");
  }

  static int setOf(long address, int sets) {
    return (int) (address / Long.BYTES % sets);
  }

  static int tagBits(int sets, int spaceIds) {
    int wordBits =
        spaceIds == 0
            ? ADDRESS_BITS - Ram.bitsFor(Long.BYTES)
            : Ram.bitsFor(spaceIds) + Ram.bitsFor(Homes.SPACE_BYTES / Long.BYTES);
    return wordBits - Ram.bitsFor(sets);
  }

  Outcome map(Home home, Uop uop) {
    if (spaceIds > 0 && !hasId(home, uop)) {
      return Outcome.WAITING;
    }
    if (home.mapped) {
      // An entry whose register has gone is invalid, though it is still listed.
      boolean valid = home.newest() != null || home.enteredFor == file.renamed();
      home.enteredFor = file.renamed();
      return valid ? Outcome.HIT : Outcome.NEW;
    }
    List<Home> set = sets.get(setOf(home.address, sets.size()));
    set.removeIf(this::unmapIfEmpty);
    boolean full = ways > 0 && set.size() == ways;
    if (full && !(evictOneOf(set, uop) && set.removeIf(this::unmapIfEmpty))) {
      home.enteredFor = file.renamed();
      return Outcome.WAITING;
    }
    set.add(home);
    home.mapped = true;
    boolean waited = home.enteredFor == file.renamed();
    home.enteredFor = file.renamed();
    return full || waited ? Outcome.REPLACED : Outcome.NEW;
  }

  /** Evicts the stalest way that can be, unless one is on its way out already. */
  private boolean evictOneOf(List<Home> set, Uop uop) {
    Cell stalest = null;
    for (Home other : set) {
      Cell cell = other.committed;
      if (cell != null && cell.evicting && other.writers == 0) {
        return false;
      }
      if (cell != null && other.isIdle() && !file.isWanted(other)) {
        stalest = stalest == null || other.wantedAt < stalest.home.wantedAt ? cell : stalest;
      }
    }
    return stalest != null && file.evict(stalest, uop);
  }

  /** An id is reused only once every register of its space has been flushed. */
  private boolean hasId(Home home, Uop uop) {
    long space = spaceOf(home);
    if (spaces.get(space) != null) {
      return true;
    }
    if (spaces.size() == spaceIds) {
      long stalest = spaces.keySet().iterator().next();
      if (!flush(stalest, uop)) {
        return false;
      }
      spaces.remove(stalest);
      spaceFlushes.add(home.thread);
    }
    spaces.put(space, true);
    return true;
  }

  private boolean flush(long space, Uop uop) {
    boolean empty = true;
    for (List<Home> set : sets) {
      for (Home home : set) {
        if (spaceOf(home) == space && home.committed != null && home.isIdle()) {
          file.evict(home.committed, uop);
        }
      }
      set.removeIf(this::unmapIfEmpty);
      empty &= set.stream().noneMatch(home -> spaceOf(home) == space);
    }
    return empty;
  }

  private boolean unmapIfEmpty(Home home) {
    home.mapped = home.writers > 0 || home.committed != null || file.isWanted(home);
    return !home.mapped;
  }

  private static long spaceOf(Home home) {
    return home.address / Homes.SPACE_BYTES * CoreSettings.MOST_THREADS + home.thread;
  }
}
