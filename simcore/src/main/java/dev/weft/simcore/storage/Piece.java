package dev.weft.simcore.storage;

import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A part of a guest's state that copies of the guest share. Only the holder of its owner token may
 * change it, and a holder takes a new token when it is copied. A piece that is still in a pack is
 * read once, for all the copies, by the first to need it.
 */
public final class Piece<T> {
  private final @Nullable Object owner;
  private final @Nullable Supplier<T> source;
  private volatile @Nullable T value;

  private Piece(@Nullable Object owner, @Nullable Supplier<T> source, @Nullable T value) {
    this.owner = owner;
    this.source = source;
    this.value = value;
  }

  public static <T> Piece<T> ownedBy(Object token, T value) {
    return new Piece<>(token, null, value);
  }

  /** A piece that nobody may change. */
  public static <T> Piece<T> deferred(Supplier<T> source) {
    return new Piece<>(null, source, null);
  }

  public boolean isOwnedBy(Object token) {
    return owner == token;
  }

  public T get() {
    T known = value;
    return known != null ? known : load();
  }

  private synchronized T load() {
    T loaded = value;
    if (loaded == null) {
      loaded = Objects.requireNonNull(source).get();
      value = loaded;
    }
    return loaded;
  }
}
