package dev.weft.simcore.mechanism.rename;

import dev.weft.simcore.isa.Registers;

/**
 * Keeps with each buffer its logical register and a latest bit, and searches all for the one that
 * has both (Sima, "The Design Space of Register Renaming Techniques"). The match lines of a search
 * are a bit vector.
 */
final class AssociativeMap {
  private final long[][] matchesByName;
  private final long[] latest;

  AssociativeMap(int threads, int values) {
    latest = new long[values / Long.SIZE + 1];
    matchesByName = new long[threads * Registers.COUNT][latest.length];
  }

  int lookUp(int thread, int name) {

    long[] matches = matches(thread, name);
    for (int word = 0; word < latest.length; word++) {
      long hits = matches[word] & latest[word];
      if (hits != 0) {
        return word * Long.SIZE + Long.numberOfTrailingZeros(hits);
      }
    }
    throw new IllegalStateException("no buffer is the latest of " + Registers.name(name));
  }

  /** Makes a value, which goes by its tag's number, the newest of its name. */
  void bind(int thread, int name, int value) {
    long[] matches = matches(thread, name);
    for (int word = 0; word < latest.length; word++) {
      latest[word] &= ~matches[word];
    }
    matches[value / Long.SIZE] |= 1L << value;
    latest[value / Long.SIZE] |= 1L << value;
  }

  /** Takes back the name's last {@link #bind}, before which it led to {@code previous}. */
  void unbind(int thread, int name, int previous) {
    long[] matches = matches(thread, name);
    for (int word = 0; word < latest.length; word++) {
      long squashed = matches[word] & latest[word];
      matches[word] &= ~squashed;
      latest[word] &= ~squashed;
    }
    latest[previous / Long.SIZE] |= 1L << previous;
  }

  /** Forgets a value that has been redefined for good. */
  void retire(int thread, int name, int value) {
    matches(thread, name)[value / Long.SIZE] &= ~(1L << value);
  }

  private long[] matches(int thread, int name) {
    return matchesByName[thread * Registers.COUNT + name];
  }
}
