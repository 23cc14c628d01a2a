package dev.weft.experiment.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Cartesian products. */
public final class Combinations {
  private Combinations() {}

  /** Returns every way to take one value from each axis, the last axis changing fastest. */
  public static <T> List<List<T>> of(List<List<T>> axes) {
    List<List<T>> combinations = List.of(List.of());
    for (List<T> axis : axes) {
      List<List<T>> longer = new ArrayList<>();
      for (List<T> start : combinations) {
        axis.forEach(value -> longer.add(Stream.concat(start.stream(), Stream.of(value)).toList()));
      }
      combinations = longer;
    }
    return combinations;
  }
}
