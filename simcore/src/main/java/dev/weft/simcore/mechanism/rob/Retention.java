package dev.weft.simcore.mechanism.rob;

import dev.weft.simcore.pipeline.CoreAccess;
import dev.weft.simcore.pipeline.Statistics;
import dev.weft.simcore.pipeline.Tag;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A core's retention latches with their ports: one set, or one for each unit. */
final class Retention {
  private final Latches.Shape shape;
  private final Latches[] sets;
  private final List<Result> arriving = new ArrayList<>();
  private final Statistics.Counter writes;
  private int reads;

  Retention(CoreAccess core, Latches.Shape shape) {
    this.shape = shape;
    int count = shape.perComponent() ? Components.count(core.capacity()) : 1;
    sets = Stream.generate(() -> new Latches(shape)).limit(count).toArray(Latches[]::new);
    writes = core.statistics().counter("latchWrites");
  }

  void writtenBack(Result result) {
    if (!shape.selective() || !result.renamed) {
      int place = arriving.size();
      while (place > 0 && arriving.get(place - 1).age > result.age) {
        place--;
      }
      arriving.add(place, result);
    }
  }

  /** The oldest of the cycle's results get the write ports, and the others are left out. */
  void endCycle() {
    int ports =
        shape.writePorts() == 0 ? arriving.size() : Math.min(shape.writePorts(), arriving.size());
    for (int index = 0; index < ports; index++) {
      setOf(arriving.get(index)).insert(arriving.get(index));
      writes.add(arriving.get(index).thread);
    }
    arriving.clear();
    reads = 0;
  }

  /**
   * Copies a result to an issue-queue field if it is here, and says whether. Asking takes a port.
   */
  boolean tryCopy(Result result, Tag field) {
    int latch =
        ++reads > shape.readPorts() && shape.readPorts() > 0
            ? Latches.MISS
            : setOf(result).find(result);
    if (latch != Latches.MISS) {
      field.setValue(setOf(result).read(latch));
    }
    return latch != Latches.MISS;
  }

  void drop(Result result) {
    arriving.remove(result);
    setOf(result).drop(result);
  }

  void recovered(int thread) {
    for (int set = 0; shape.flushesAll() && set < sets.length; set++) {
      sets[set].dropAllOf(thread);
    }
  }

  private Latches setOf(Result result) {
    return sets[shape.perComponent() ? result.component : 0];
  }
}
