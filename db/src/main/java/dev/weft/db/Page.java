package dev.weft.db;

import java.util.List;
import java.util.function.Function;

/**
 * A part of a list.
 *
 * @param total the length of the whole list
 */
public record Page<T>(List<T> items, long total) {
  /** Which part is wanted. Pages count from 0. */
  public record Request(int page, int size) {
    public long offset() {
      return (long) page * size;
    }
  }

  public <R> Page<R> map(Function<T, R> change) {
    return new Page<>(items.stream().map(change).toList(), total);
  }
}
