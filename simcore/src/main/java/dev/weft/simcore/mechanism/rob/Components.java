package dev.weft.simcore.mechanism.rob;

import dev.weft.simcore.isa.OpClass;
import dev.weft.simcore.pipeline.Capacity;
import dev.weft.simcore.pipeline.CoreAccess;
import dev.weft.simcore.pipeline.Resource;
import dev.weft.simcore.pipeline.Statistics;
import dev.weft.simcore.pipeline.Tag;
import dev.weft.simcore.pipeline.UnitSettings;
import dev.weft.simcore.pipeline.Uop;
import dev.weft.simcore.power.Design;
import dev.weft.simcore.power.Ram;
import dev.weft.simcore.power.Structure;
import dev.weft.simcore.setting.UnfitException;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A distributed ROB's values: a small FIFO for each unit, and one for all loads (Kucuk, section
 * 6.2). An instruction is bound to a unit at dispatch, in turn among its like. Each FIFO has one
 * port for sources and one for commit, and an equal part for each thread.
 */
final class Components {
  static final int NONE = -1;

  private static final List<String> KINDS =
      List.of("alu", "multiply", "fpAdd", "fpMultiply", "load");
  private static final int LOAD = KINDS.size() - 1;

  private final CoreAccess core;
  private final Sizes sizes;
  private final int[] kindByClass;

  // By kind.
  private final int[] first = new int[KINDS.size() + 1];
  private final int[] turn = new int[KINDS.size()];
  private final Statistics.Gauge[] occupancy = new Statistics.Gauge[KINDS.size()];

  private final Statistics.Counter[] reads = new Statistics.Counter[KINDS.size()];
  private final Statistics.Counter[] writes = new Statistics.Counter[KINDS.size()];

  /** By component and thread. */
  private final Part[][] parts;

  // By component: when its unit last issued, and when its two read ports were last used.
  private final long[] issuedAt;
  private final long[] committedAt;
  private final long[] readAt;
  private final @Nullable Result[] lastRead;

  private final Statistics.Stall full;

  /**
   * The entries of a component of each kind, in the order of the dissertation's names.
   *
   * @param inOrder whether a unit takes its instructions in program order
   */
  record Sizes(List<Integer> entries, boolean inOrder) {
    void requireRoom(String id, Capacity capacity) {
      if (Collections.min(entries) < capacity.threads()) {
        throw new UnfitException(
            id,
            "each thread needs a part of every component; give each at least "
                + capacity.threads()
                + " entries.");
      }
    }

    /**
     * The ROB itself keeps a pointer to each result's entry. Arrays so small need no sense
     * amplifiers.
     */
    Structure cost(Design design, boolean sourcePorts) {
      int width = design.width();
      int pointerBits =
          Ram.bitsFor(count(design.capacity())) + Ram.bitsFor(Collections.max(entries));
      Structure all =
          design
              .ram(design.capacity().total(Resource.ROB), pointerBits, width, width)
              .used("committed", "dispatched");
      for (int kind = 0; kind < KINDS.size(); kind++) {
        int writePorts = kind == LOAD ? design.number("units.memory") : 1;
        Ram fifo = design.ram(entries.get(kind), Design.WORD_BITS, sourcePorts ? 2 : 1, writePorts);
        String reads = "componentReads." + KINDS.get(kind);
        Structure unsensed =
            fifo.used(reads, "componentWrites." + KINDS.get(kind))
                .spending(-Design.WORD_BITS * design.coefficient("ram.senseAmp"), reads);
        all = all.plus(unsensed.times(units(design.capacity(), kind)));
      }
      return all;
    }
  }

  /** One thread's part of a component. */
  private static final class Part {
    private final int kind;
    private final long[] values;
    private final ArrayDeque<Uop> unissued = new ArrayDeque<>();
    private int tail;
    private int used;

    Part(int kind, int entries) {
      this.kind = kind;
      values = new long[entries];
    }
  }

  Components(CoreAccess core, Sizes sizes) {
    this.core = core;
    this.sizes = sizes;
    kindByClass =
        Stream.of(OpClass.values())
            .mapToInt(each -> KINDS.indexOf(UnitSettings.kindFor(core.settings(), each)))
            .toArray();
    Statistics statistics = core.statistics();
    parts = new Part[count(core.capacity())][core.threads()];
    for (int kind = 0; kind < KINDS.size(); kind++) {
      first[kind + 1] = first[kind] + units(core.capacity(), kind);
      occupancy[kind] = statistics.gauge("components." + KINDS.get(kind));
      reads[kind] = statistics.counter("componentReads." + KINDS.get(kind));
      writes[kind] = statistics.counter("componentWrites." + KINDS.get(kind));
      for (int component = first[kind]; component < first[kind + 1]; component++) {
        for (int thread = 0; thread < core.threads(); thread++) {
          parts[component][thread] = new Part(kind, sizes.entries.get(kind) / core.threads());
        }
      }
    }
    issuedAt = never();
    committedAt = never();
    readAt = never();
    lastRead = new Result[parts.length];
    full = statistics.stall("componentFull");
  }

  static int count(Capacity capacity) {
    return IntStream.range(0, KINDS.size()).map(kind -> units(capacity, kind)).sum();
  }

  boolean hasRoom(Uop uop) {
    if (uop.rd() == 0) {
      return true;
    }
    Part part = parts[next(uop)][uop.thread()];
    return full.unless(part.used < part.values.length, uop.thread());
  }

  void bind(Uop uop, Result result) {
    result.component = next(uop);
    if (result.component == NONE) {
      return;
    }
    Part part = partOf(result);
    turn[part.kind] = (turn[part.kind] + 1) % (first[part.kind + 1] - first[part.kind]);
    if (sizes.inOrder) {
      part.unissued.addLast(uop);
    }
    if (uop.destination() != Tag.ZERO) {
      result.entry = part.tail;
      part.tail = (part.tail + 1) % part.values.length;
      change(part, result, 1);
    }
  }

  /** Loads may use any memory unit. */
  boolean mayIssue(Uop uop, Result result) {
    return result.component == NONE
        || (partOf(result).kind == LOAD || issuedAt[result.component] != core.now())
            && (!sizes.inOrder || partOf(result).unissued.peekFirst() == uop);
  }

  void issued(Result result) {
    if (result.component != NONE) {
      issuedAt[result.component] = core.now();
      partOf(result).unissued.pollFirst();
    }
  }

  void write(Result result) {
    partOf(result).values[result.entry] = result.value;
    writes[partOf(result).kind].add(result.thread);
  }

  /** Takes the source port for a result, unless another has it in this cycle. */
  boolean tryReadPort(Result result) {
    boolean shared = readAt[result.component] == core.now();
    if (shared && lastRead[result.component] != result) {
      return false;
    }
    readAt[result.component] = core.now();
    lastRead[result.component] = result;
    reads[partOf(result).kind].addIf(result.thread, !shared);
    return true;
  }

  long read(Result result) {
    return partOf(result).values[result.entry];
  }

  boolean hasCommitPort(Result result) {
    return committedAt[result.component] != core.now();
  }

  void commit(Result result) {
    committedAt[result.component] = core.now();
    reads[partOf(result).kind].add(result.thread);
    change(partOf(result), result, -1);
  }

  void squash(Uop uop, Result result) {
    if (result.component == NONE) {
      return;
    }
    Part part = partOf(result);
    if (part.unissued.peekLast() == uop) {
      part.unissued.removeLast();
    }
    if (uop.destination() != Tag.ZERO) {
      part.tail = result.entry;
      change(part, result, -1);
    }
  }

  /** The component whose turn it is to take such an instruction. A store has none. */
  private int next(Uop uop) {
    int kind = uop.isLoad() ? LOAD : kindByClass[uop.instruction().classIndex()];
    return kind < 0 ? NONE : first[kind] + turn[kind];
  }

  private void change(Part part, Result result, int entries) {
    part.used += entries;
    occupancy[part.kind].change(result.thread, entries);
  }

  private Part partOf(Result result) {
    return parts[result.component][result.thread];
  }

  private long[] never() {
    return LongStream.generate(() -> -1).limit(parts.length).toArray();
  }

  private static int units(Capacity capacity, int kind) {
    return kind == LOAD ? 1 : UnitSettings.count(capacity.settings(), KINDS.get(kind));
  }
}
