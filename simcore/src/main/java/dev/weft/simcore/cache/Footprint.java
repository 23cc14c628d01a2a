package dev.weft.simcore.cache;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;

/** The lines that one thread had in each cache at some moment. */
public final class Footprint {
  private final int thread;
  private final Map<Cache, long[]> lines = new LinkedHashMap<>();

  Footprint(int thread, Collection<Cache> caches) {
    this.thread = thread;
    caches.forEach(cache -> lines.put(cache, cache.linesOf(thread)));
  }

  /** Drops every line that the thread has brought in since. */
  public void dropNewerLines() {
    lines.forEach((cache, kept) -> cache.retain(thread, kept));
  }
}
