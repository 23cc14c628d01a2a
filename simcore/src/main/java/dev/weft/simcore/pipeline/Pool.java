package dev.weft.simcore.pipeline;

/** The free entries of a structure, whichever threads draw on it. */
final class Pool {
  private int free;

  Pool(int entries) {
    free = entries;
  }

  boolean isEmpty() {
    return free == 0;
  }

  int free() {
    return free;
  }

  void take() {
    free--;
  }

  void release(int entries) {
    free += entries;
  }

  /** Adds entries that have gained power, or takes away free ones that have lost it. */
  void resize(int change) {
    free += change;
  }
}
