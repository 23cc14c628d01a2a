package dev.weft.simcore.mechanism.rename;

import dev.weft.simcore.isa.Registers;

/** A table with an entry for each logical register. */
final class MapTable implements NameMap {
  private final int[] entries;

  MapTable(int threads) {
    entries = new int[threads * Registers.COUNT];
  }

  @Override
  public int lookUp(int thread, int name) {
    return entries[thread * Registers.COUNT + name];
  }

  @Override
  public void bind(int thread, int name, int value) {
    entries[thread * Registers.COUNT + name] = value;
  }

  @Override
  public void unbind(int thread, int name, int previous) {
    bind(thread, name, previous);
  }
}
