package dev.weft.simcore.mechanism.rename;

import dev.weft.simcore.isa.Registers;
import dev.weft.simcore.pipeline.CoreAccess;
import dev.weft.simcore.pipeline.RegisterClass;
import dev.weft.simcore.pipeline.RegisterSettings;
import dev.weft.simcore.pipeline.Statistics;
import dev.weft.simcore.pipeline.Storage;
import dev.weft.simcore.pipeline.Tag;
import dev.weft.simcore.pipeline.Uop;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A small direct-mapped physical file as a cache of a large, slow logical one (Postiff, Greene,
 * Raasch and Mudge, "Integrating Superscalar Processor Components to Implement Register Caching").
 * A result's slot is reserved until it commits, and keeps it after that until another is written
 * there. A tag is a virtual register number.
 */
final class CachedFile implements Storage {
  private static final int PER_CLASS = RegisterSettings.PER_THREAD;

  private final CoreAccess core;
  private final Shape shape;

  // By thread and logical register.
  private final Virtual[] map;
  private final long[] logical;

  private final Half ints;
  private final Half fps;

  private final Statistics.Stall lackingPort;

  /**
   * The sizes and ports. A count of ports that is 0 has no limit.
   *
   * @param delay what every access adds to an instruction's latency
   */
  record Shape(
      int slots,
      int numbers,
      int delay,
      boolean evictsEagerly,
      int readPorts,
      int logicalReadPorts,
      int logicalWritePorts) {}

  /** An entry of a physical file. */
  private static final class Slot {
    private @Nullable Virtual holder;
    private long content;
  }

  /** A virtual register. */
  private static final class Virtual extends Tag {
    private final Half half;
    private final int inClass;
    private final Slot slot;

    /** Its place in the logical file. */
    private int home;

    /** Whether it has left the bypass. */
    private boolean written;

    Virtual(int number, Half half, int inClass, Slot slot) {
      super(number);
      this.half = half;
      this.inClass = inClass;
      this.slot = slot;
    }

    boolean misses() {
      return written && slot.holder != this;
    }

    void fill(long content) {
      slot.holder = this;
      slot.content = content;
    }
  }

  /** One class's physical file, and this cycle's use of its ports. */
  private final class Half {
    private final VirtualNumbers numbers =
        new VirtualNumbers(shape.numbers, shape.slots, core.threads() * PER_CLASS);
    private final Virtual[] byNumber = new Virtual[shape.numbers];
    private final Statistics.Counter bypassed;
    private final Statistics.Counter hits;
    private final Statistics.Counter misses;
    private final Statistics.Counter commits;
    private int reads;
    private int logicalReads;
    private int logicalWrites;

    Half(RegisterClass file) {
      Slot[] slots = new Slot[shape.slots];
      Arrays.setAll(slots, slot -> new Slot());
      int first = 1 + file.ordinal() * shape.numbers;
      Arrays.setAll(
          byNumber,
          number -> new Virtual(first + number, this, number, slots[numbers.slotOf(number)]));
      bypassed = core.statistics().counter("bypassedReads." + file.key());
      hits = core.statistics().counter("cacheHits." + file.key());
      misses = core.statistics().counter("cacheMisses." + file.key());
      commits = core.statistics().counter("commitCopies." + file.key());
    }

    void beginCycle() {
      reads = 0;
      logicalReads = 0;
      logicalWrites = 0;
    }

    boolean hasReadPorts() {
      return isWithin(reads, shape.readPorts) && isWithin(logicalReads, shape.logicalReadPorts);
    }
  }

  CachedFile(CoreAccess core, Shape shape) {
    this.core = core;
    this.shape = shape;
    map = new Virtual[core.threads() * Registers.COUNT];
    logical = new long[map.length];
    ints = new Half(RegisterClass.INT);
    fps = new Half(RegisterClass.FP);

    lackingPort = core.statistics().stall("lackingPort");
    for (int home = 0; home < map.length; home++) {
      int name = home % Registers.COUNT;
      map[home] = halfOf(name).byNumber[home / Registers.COUNT * PER_CLASS + name % PER_CLASS];
      map[home].home = home;
      map[home].written = true;
      if (shape.slots == shape.numbers) {
        map[home].fill(0);
      }
    }
  }

  @Override
  public void beginCycle() {
    ints.beginCycle();
    fps.beginCycle();
  }

  @Override
  public boolean canRename(Uop uop) {
    return halfOf(uop.rd()).numbers.canTake();
  }

  @Override
  public void rename(Uop uop) {
    int name = uop.rd();
    uop.setSources(lookUp(uop, uop.rs1()), lookUp(uop, uop.rs2()), lookUp(uop, uop.rs3()));
    if (name == 0) {
      uop.setDestination(Tag.ZERO, Tag.ZERO);
      return;
    }
    Half half = halfOf(name);
    Virtual result = half.byNumber[half.numbers.take()];
    // A number that comes round again must not find its last value still there.
    if (shape.evictsEagerly || result.slot.holder == result) {
      result.slot.holder = null;
    }
    result.home = uop.thread() * Registers.COUNT + name;
    result.written = false;
    uop.setDestination(result, map[result.home]);
    map[result.home] = result;
    core.countRegisters(uop, 1);
  }

  /** All of an instruction's operands are read together, so it waits until the ports suffice. */
  @Override
  public boolean mayIssue(Uop uop) {
    if (shape.readPorts + shape.logicalReadPorts == 0) {
      return true;
    }
    countReads(uop, 1);
    boolean fits = ints.hasReadPorts() && fps.hasReadPorts();
    countReads(uop, -1);
    return lackingPort.unless(fits, uop.thread());
  }

  @Override
  public void issued(Uop uop) {
    countReads(uop, 1);
  }

  @Override
  public long read(Tag tag) {
    if (!(tag instanceof Virtual source)) {
      return 0;
    }
    int thread = source.home / Registers.COUNT;
    if (!source.written) {
      source.half.bypassed.add(thread);
      return source.value();
    }
    (source.misses() ? source.half.misses : source.half.hits).add(thread);
    return source.misses() ? logical[source.home] : source.slot.content;
  }

  /** Any number of misses cost one cycle. */
  @Override
  public long bookResult(Uop uop, long earliest) {
    boolean missed = misses(uop.source(0)) || misses(uop.source(1)) || misses(uop.source(2));
    return earliest + shape.delay + (missed ? 1 : 0);
  }

  @Override
  public boolean followsWriteback(Uop uop) {
    return uop.destination() != Tag.ZERO;
  }

  @Override
  public void writtenBack(Uop uop) {
    if (uop.destination() instanceof Virtual result) {
      result.written = true;
      result.fill(result.value());
    }
  }

  @Override
  public boolean mayCommit(Uop uop) {
    return !(uop.destination() instanceof Virtual result)
        || lackingPort.unless(
            isWithin(result.half.logicalWrites + 1, shape.logicalWritePorts), uop.thread());
  }

  /** The tag stands for the ROB's copy of the result. */
  @Override
  public void commit(Uop uop) {
    if (uop.destination() instanceof Virtual result) {
      logical[result.home] = result.value();
      result.half.logicalWrites++;
      result.half.commits.add(uop.thread());
      leave(uop, result, (Virtual) uop.replaced());
    }
  }

  @Override
  public void undo(Uop uop) {
    if (uop.destination() instanceof Virtual result) {
      map[result.home] = (Virtual) uop.replaced();
      leave(uop, result, result);
    }
  }

  @Override
  public long committed(int thread, int register) {
    return logical[thread * Registers.COUNT + register];
  }

  @Override
  public void setCommitted(int thread, int register, long value) {
    Virtual named = map[thread * Registers.COUNT + register];
    named.setValue(value);
    logical[named.home] = value;
    if (!named.misses()) {
      named.fill(value);
    }
  }

  @Override
  public void threadLeft(int thread) {
    for (int name = 0; name < Registers.COUNT; name++) {
      halfOf(name).numbers.release(map[thread * Registers.COUNT + name].inClass);
    }
  }

  @Override
  public int registersInUse() {
    return ints.numbers.taken() + fps.numbers.taken();
  }

  @Override
  public Tag lookUp(Uop uop, int register) {
    return register == 0 ? Tag.ZERO : map[uop.thread() * Registers.COUNT + register];
  }

  /** Frees the instruction's own slot, contents intact, and the number of a value that is dead. */
  private void leave(Uop uop, Virtual result, Virtual dead) {
    result.half.numbers.freeSlotOf(result.inClass);
    result.half.numbers.release(dead.inClass);
    core.countRegisters(uop, -1);
  }

  private Half halfOf(int name) {
    return name < PER_CLASS ? ints : fps;
  }

  private static void countReads(Uop uop, int change) {
    for (int operand = 0; operand < Uop.OPERANDS; operand++) {
      if (uop.source(operand) instanceof Virtual source) {
        if (source.misses()) {
          source.half.logicalReads += change;
        } else {
          source.half.reads += change;
        }
      }
    }
  }

  private static boolean misses(Tag tag) {
    return tag instanceof Virtual source && source.misses();
  }

  private static boolean isWithin(int used, int ports) {
    return ports == 0 || used <= ports;
  }
}
