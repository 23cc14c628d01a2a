package dev.weft.simcore.mechanism.rename;

/** Finds the newest value of a logical register. Values go by their tags' numbers. */
interface NameMap {
  int lookUp(int thread, int name);

  /** Makes a value the newest of its name. */
  void bind(int thread, int name, int value);

  /** Takes back the name's last {@link #bind}, before which it led to {@code previous}. */
  void unbind(int thread, int name, int previous);

  /** Forgets a value that has been redefined for good. */
  default void retire(int thread, int name, int value) {}
}
