package dev.weft.simcore.trace;

import dev.weft.simcore.pipeline.Passage;
import dev.weft.simcore.pipeline.Tag;
import java.io.IOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Writes a pipeline trace in the Kanata 0004 format, which the Konata viewer opens. */
public final class Kanata {
  private static final int PIPELINE_LANE = 0;

  private final List<Passage> passages;
  private final SortedMap<Long, StringBuilder> linesByCycle = new TreeMap<>();

  private Kanata(List<Passage> unsorted) {
    passages =
        unsorted.stream()
            .sorted(
                Comparator.comparingLong(Passage::fetchedAt)
                    .thenComparingInt(Passage::thread)
                    .thenComparingLong(Passage::sequence))
            .toList();
  }

  /**
   * Stages are F (front end), Q (issue queue), X (executing) and W (finished, waiting to commit).
   */
  public static void write(List<Passage> passages, Appendable out) throws IOException {
    Kanata trace = new Kanata(passages);
    trace.describeAll();
    out.append("Kanata\t0004\n");
    long cycle = trace.linesByCycle.isEmpty() ? 0 : trace.linesByCycle.firstKey();
    out.append("C=\t" + cycle + "\n");
    for (Map.Entry<Long, StringBuilder> lines : trace.linesByCycle.entrySet()) {
      if (lines.getKey() > cycle) {
        out.append("C\t" + (lines.getKey() - cycle) + "\n");
        cycle = lines.getKey();
      }
      out.append(lines.getValue());
    }
  }

  private void describeAll() {
    // Tags are never shared between threads, so fetch order is the order in which each was written.
    Map<List<Integer>, Integer> lastWriter = new HashMap<>();
    for (int id = 0; id < passages.size(); id++) {
      Passage passage = passages.get(id);
      describe(id, passage);
      for (int tag : passage.sources().stream().distinct().toList()) {
        Integer producer = lastWriter.get(List.of(passage.thread(), tag));
        if (producer != null && passage.issuedAt() != Passage.NEVER) {
          add(passage.issuedAt(), "W", id, producer, 0);
        }
      }
      if (passage.destination() != Tag.ZERO.number()) {
        lastWriter.put(List.of(passage.thread(), passage.destination()), id);
      }
    }
    retireAll();
  }

  private void describe(int id, Passage passage) {
    add(passage.fetchedAt(), "I", id, passage.sequence(), passage.thread());
    add(
        passage.fetchedAt(),
        "L",
        id,
        0,
        Long.toHexString(passage.pc()) + ": " + passage.instruction().disassemble(passage.pc()));
    add(passage.fetchedAt(), "S", id, PIPELINE_LANE, "F");
    add(passage.dispatchedAt(), "S", id, PIPELINE_LANE, "Q");
    add(passage.issuedAt(), "S", id, PIPELINE_LANE, "X");
    add(passage.finishedAt(), "S", id, PIPELINE_LANE, "W");
  }

  private void retireAll() {
    List<Integer> byLeaving =
        IntStream.range(0, passages.size())
            .boxed()
            .sorted(Comparator.comparingLong(id -> passages.get(id).leftAt()))
            .toList();
    int retired = 0;
    for (int id : byLeaving) {
      Passage passage = passages.get(id);
      add(
          passage.leftAt(),
          "R",
          id,
          passage.committed() ? retired++ : retired,
          passage.committed() ? 0 : 1);
    }
  }

  private void add(long cycle, String command, Object... fields) {
    if (cycle != Passage.NEVER) {
      StringBuilder lines =
          linesByCycle.computeIfAbsent(cycle, key -> new StringBuilder()).append(command);
      Arrays.stream(fields).forEach(field -> lines.append('\t').append(field));
      lines.append('\n');
    }
  }
}
