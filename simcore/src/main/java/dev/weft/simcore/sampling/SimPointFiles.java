package dev.weft.simcore.sampling;

import dev.weft.simcore.text.BadTextException;
import dev.weft.simcore.text.TextLines;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** SimPoint's {@code .simpoints} and {@code .weights}: a value and a cluster id on each line. */
public final class SimPointFiles {
  private static final int MAX_POINTS = 1_000;
  private static final int MAX_BYTES = 1 << 20;

  /** With intervals of at most 10G instructions, a region's end still fits in a long. */
  private static final long MAX_INDEX = 100_000_000;

  /** Weights are rounded when they are printed; a larger gap means that some are missing. */
  private static final double ROUNDING = 1e-3;

  private static final String POINTS = "the .simpoints file";
  private static final String WEIGHTS = "the .weights file";

  /** An interval, counted from 0, and the share of the program that it stands for. */
  public record Pick(long index, double weight) {}

  private record Entry<T>(T value, int line) {}

  private SimPointFiles() {}

  /**
   * Joins the files by cluster id. Returns the points in program order, with weights that are
   * positive and add up to 1.
   *
   * @throws BadTextException if either is malformed, or they do not fit each other
   */
  public static List<Pick> read(InputStream points, InputStream weights) throws IOException {
    Map<Long, Entry<Long>> indexes = entries(POINTS, points, "345 0", SimPointFiles::index);
    Map<Long, Entry<Double>> shares = entries(WEIGHTS, weights, "0.25 0", SimPointFiles::weight);
    requireAllIn(POINTS, indexes, WEIGHTS, shares);
    requireAllIn(WEIGHTS, shares, POINTS, indexes);
    requireDistinct(indexes);
    return normalised(
        indexes.keySet().stream()
            .map(cluster -> new Pick(valueOf(indexes, cluster), valueOf(shares, cluster)))
            .filter(pick -> pick.weight() > 0)
            .sorted(Comparator.comparingLong(Pick::index))
            .toList());
  }

  /** Returns the text of a {@code .simpoints} file. */
  public static String points(List<Pick> picks) {
    return lines(picks, pick -> Long.toString(pick.index()));
  }

  /** Returns the text of a {@code .weights} file, with every digit needed to read it back. */
  public static String weights(List<Pick> picks) {
    return lines(picks, pick -> BigDecimal.valueOf(pick.weight()).toPlainString());
  }

  private static String lines(List<Pick> picks, Function<Pick, String> value) {
    return IntStream.range(0, picks.size())
        .mapToObj(cluster -> value.apply(picks.get(cluster)) + " " + cluster + "\n")
        .collect(Collectors.joining());
  }

  private static <T> Map<Long, Entry<T>> entries(
      String file, InputStream in, String example, BiFunction<TextLines, String, T> value)
      throws IOException {
    byte[] bytes = in.readNBytes(MAX_BYTES + 1);
    if (bytes.length > MAX_BYTES) {
      throw new BadTextException(file, null, "it is past the limit of 1MiB; is it the .bb file?");
    }
    TextLines lines = new TextLines(file, new ByteArrayInputStream(bytes));
    Map<Long, Entry<T>> entries = new LinkedHashMap<>();
    for (String line = DataLines.next(lines); line != null; line = DataLines.next(lines)) {
      DataLines.refuseCommas(lines, line);
      String[] fields = line.split(" +");
      if (fields.length != 2) {
        throw lines.fault(
            "expected a value and a cluster id, such as \""
                + example
                + "\", but found "
                + DataLines.quote(line)
                + ".");
      }
      Entry<T> entry = new Entry<>(value.apply(lines, fields[0]), lines.number());
      long cluster = DataLines.whole(lines, "the cluster id", fields[1]);
      Entry<T> earlier = entries.put(cluster, entry);
      if (earlier != null) {
        throw lines.fault(duplicate("cluster " + cluster, earlier.line()));
      }
      if (entries.size() > MAX_POINTS) {
        throw lines.fault("a workload may have at most " + MAX_POINTS + " points.");
      }
    }
    if (entries.isEmpty()) {
      throw new BadTextException(
          file, null, "it is empty; expected lines such as " + example + ".");
    }
    return entries;
  }

  private static <T> T valueOf(Map<Long, Entry<T>> entries, long cluster) {
    return Objects.requireNonNull(entries.get(cluster)).value();
  }

  private static long index(TextLines lines, String field) {
    double value = DataLines.decimal(lines, "the interval index", field);
    if (value > 0 && value < 1) {
      throw lines.fault(field + " is a weight, not an interval index; are the files swapped?");
    }
    if (value > MAX_INDEX) {
      throw lines.fault(field + " is too large for an index; count intervals, not instructions.");
    }
    return DataLines.whole(lines, "the interval index", field);
  }

  private static double weight(TextLines lines, String field) {
    double weight = DataLines.decimal(lines, "the weight", field);
    if (weight < 0 || weight > 1) {
      throw lines.fault("the weight " + field + " is out of range; use a fraction from 0 to 1.");
    }
    return weight;
  }

  private static void requireAllIn(
      String file, Map<Long, ? extends Entry<?>> entries, String otherFile, Map<Long, ?> others) {
    entries.forEach(
        (cluster, entry) -> {
          if (!others.containsKey(cluster)) {
            throw new BadTextException(
                file,
                entry.line(),
                "cluster "
                    + cluster
                    + " is not in "
                    + otherFile
                    + ", which may be cut short; use both files of one clustering.");
          }
        });
  }

  private static void requireDistinct(Map<Long, Entry<Long>> indexes) {
    Map<Long, Integer> seen = new HashMap<>();
    for (Entry<Long> index : indexes.values()) {
      Integer earlier = seen.put(index.value(), index.line());
      if (earlier != null) {
        throw new BadTextException(
            POINTS, index.line(), duplicate("interval " + index.value(), earlier));
      }
    }
  }

  private static String duplicate(String what, int earlierLine) {
    return what + " is a duplicate: it is also given on line " + earlierLine + ". Remove one.";
  }

  /** Weights that are as exact as doubles get are kept, so that an export reads back unchanged. */
  private static List<Pick> normalised(List<Pick> picks) {
    double sum = picks.stream().mapToDouble(Pick::weight).reduce(0, Double::sum);
    if (Math.abs(sum - 1) > ROUNDING) {
      throw new BadTextException(
          WEIGHTS,
          null,
          String.format(
              Locale.ROOT,
              "the weights add up to %.4f, not 1. Restore any missing lines, or rescale them.",
              sum));
    }
    double scale = Math.abs(sum - 1) < 1e-12 ? 1 : sum;
    return picks.stream().map(pick -> new Pick(pick.index(), pick.weight() / scale)).toList();
  }
}
