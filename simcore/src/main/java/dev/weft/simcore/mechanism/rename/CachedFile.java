package dev.weft.simcore.mechanism.rename;

import dev.weft.simcore.isa.Instruction;
import dev.weft.simcore.isa.Registers;
import dev.weft.simcore.pipeline.CoreAccess;
import dev.weft.simcore.pipeline.RegisterClass;
import dev.weft.simcore.pipeline.RegisterSettings;
import dev.weft.simcore.pipeline.Statistics;
import dev.weft.simcore.pipeline.Storage;
import dev.weft.simcore.pipeline.Tag;
import dev.weft.simcore.pipeline.Uop;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A small direct-mapped physical file as a cache of a large, slow logical one (Postiff, Greene,
 * Raasch and Mudge, "Integrating Superscalar Processor Components to Implement Register Caching").
 * A result's slot is reserved until it commits, and keeps it after that until another is written
 * there. A tag is a virtual register number.
 */
final class CachedFile implements Storage {
  private static final int PER_CLASS = RegisterSettings.PER_THREAD;
  private static final int EMPTY = -1;

  private final CoreAccess core;
  private final Shape shape;
  private final Tag[] tags;

  // By tag: its place in the logical file, and whether it has left the bypass.
  private final int[] placeOf;
  private final boolean[] written;

  // By thread and logical register.
  private final Tag[] map;
  private final long[] logical;

  private final Half[] halves;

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

  /** One class's physical file, and this cycle's use of its ports. */
  private final class Half {
    private final VirtualNumbers numbers =
        new VirtualNumbers(shape.numbers, shape.slots, core.threads() * PER_CLASS);
    private final int[] slotTags = new int[shape.slots];
    private final long[] slotValues = new long[shape.slots];
    private final Statistics.Counter bypassed;
    private final Statistics.Counter hits;
    private final Statistics.Counter misses;
    private final Statistics.Counter commits;
    private int reads;
    private int logicalReads;
    private int logicalWrites;

    Half(RegisterClass file) {
      Arrays.fill(slotTags, EMPTY);
      bypassed = core.statistics().counter("bypassedReads." + file.key());
      hits = core.statistics().counter("cacheHits." + file.key());
      misses = core.statistics().counter("cacheMisses." + file.key());
      commits = core.statistics().counter("commitCopies." + file.key());
    }
  }

  CachedFile(CoreAccess core, Shape shape) {
    this.core = core;
    this.shape = shape;
    tags = IntStream.rangeClosed(0, 2 * shape.numbers).mapToObj(Tag::new).toArray(Tag[]::new);
    placeOf = new int[tags.length];
    written = new boolean[tags.length];
    map = new Tag[core.threads() * Registers.COUNT];
    logical = new long[map.length];
    halves = RegisterClass.BOTH.stream().map(Half::new).toArray(Half[]::new);

    lackingPort = core.statistics().stall("lackingPort");
    for (int place = 0; place < map.length; place++) {
      int name = place % Registers.COUNT;
      map[place] = tagOf(name, place / Registers.COUNT * PER_CLASS + name % PER_CLASS);
      placeOf[map[place].number()] = place;
      written[map[place].number()] = true;
      if (shape.slots == shape.numbers) {
        fill(map[place], 0);
      }
    }
  }

  @Override
  public void beginCycle() {
    for (Half half : halves) {
      half.reads = 0;
      half.logicalReads = 0;
      half.logicalWrites = 0;
    }
  }

  @Override
  public boolean canRename(Uop uop) {
    return halfOf(uop.rd()).numbers.canTake();
  }

  @Override
  public void rename(Uop uop) {
    Instruction instruction = uop.instruction();
    int thread = uop.thread();
    int name = uop.rd();
    uop.setSources(lookUp(uop, uop.rs1()), lookUp(uop, uop.rs2()), lookUp(uop, instruction.rs3()));
    if (name == 0) {
      uop.setDestination(Tag.ZERO, Tag.ZERO);
      return;
    }
    Half half = halfOf(name);
    Tag tag = tagOf(name, half.numbers.take());
    // A number that comes round again must not find its last value still there.
    if (shape.evictsEagerly || half.slotTags[slotOf(tag)] == tag.number()) {
      half.slotTags[slotOf(tag)] = EMPTY;
    }
    placeOf[tag.number()] = thread * Registers.COUNT + name;
    written[tag.number()] = false;
    uop.setDestination(tag, lookUp(uop, name));
    map[placeOf[tag.number()]] = tag;
    core.countRegisters(uop, 1);
  }

  /** All of an instruction's operands are read together, so it waits until the ports suffice. */
  @Override
  public boolean mayIssue(Uop uop) {
    if (shape.readPorts + shape.logicalReadPorts == 0) {
      return true;
    }
    countReads(uop, 1);
    boolean fits = true;
    for (Half half : halves) {
      fits &=
          isWithin(half.reads, shape.readPorts)
              && isWithin(half.logicalReads, shape.logicalReadPorts);
    }
    countReads(uop, -1);
    return lackingPort.unless(fits, uop.thread());
  }

  @Override
  public void issued(Uop uop) {
    countReads(uop, 1);
  }

  @Override
  public long read(Tag tag) {
    if (tag == Tag.ZERO) {
      return 0;
    }
    int thread = placeOf[tag.number()] / Registers.COUNT;
    Half half = halfOf(tag);
    if (!written[tag.number()]) {
      half.bypassed.add(thread);
      return tag.value();
    }
    (misses(tag) ? half.misses : half.hits).add(thread);
    return misses(tag) ? logical[placeOf[tag.number()]] : half.slotValues[slotOf(tag)];
  }

  /** Any number of misses cost one cycle. */
  @Override
  public long bookResult(Uop uop, long earliest) {
    boolean missed = misses(uop.source(0)) || misses(uop.source(1)) || misses(uop.source(2));
    return earliest + shape.delay + (missed ? 1 : 0);
  }

  @Override
  public void writtenBack(Uop uop) {
    if (uop.destination() != Tag.ZERO) {
      written[uop.destination().number()] = true;
      fill(uop.destination(), uop.destination().value());
    }
  }

  @Override
  public boolean mayCommit(Uop uop) {
    return uop.destination() == Tag.ZERO
        || lackingPort.unless(
            isWithin(halfOf(uop.destination()).logicalWrites + 1, shape.logicalWritePorts),
            uop.thread());
  }

  /** The tag stands for the ROB's copy of the result. */
  @Override
  public void commit(Uop uop) {
    Tag tag = uop.destination();
    if (tag != Tag.ZERO) {
      logical[placeOf[tag.number()]] = tag.value();
      halfOf(tag).logicalWrites++;
      halfOf(tag).commits.add(uop.thread());
      leave(uop, uop.replaced());
    }
  }

  @Override
  public void undo(Uop uop) {
    if (uop.destination() != Tag.ZERO) {
      map[placeOf[uop.destination().number()]] = uop.replaced();
      leave(uop, uop.destination());
    }
  }

  @Override
  public long committed(int thread, int register) {
    return logical[thread * Registers.COUNT + register];
  }

  @Override
  public void setCommitted(int thread, int register, long value) {
    Tag tag = map[thread * Registers.COUNT + register];
    tag.setValue(value);
    logical[placeOf[tag.number()]] = value;
    if (!misses(tag)) {
      fill(tag, value);
    }
  }

  @Override
  public void threadLeft(int thread) {
    for (int name = 0; name < Registers.COUNT; name++) {
      halfOf(name).numbers.release(numberOf(map[thread * Registers.COUNT + name]));
    }
  }

  @Override
  public int registersInUse() {
    return halves[0].numbers.taken() + halves[1].numbers.taken();
  }

  @Override
  public Tag lookUp(Uop uop, int register) {
    return register == 0 ? Tag.ZERO : map[uop.thread() * Registers.COUNT + register];
  }

  private int slotOf(Tag tag) {
    return numberOf(tag) % shape.slots;
  }

  /** Frees the instruction's own slot, contents intact, and the number of a value that is dead. */
  private void leave(Uop uop, Tag dead) {
    VirtualNumbers numbers = halfOf(dead).numbers;
    numbers.freeSlotOf(numberOf(uop.destination()));
    numbers.release(numberOf(dead));
    core.countRegisters(uop, -1);
  }

  private void countReads(Uop uop, int change) {
    for (int operand = 0; operand < Uop.OPERANDS; operand++) {
      Tag tag = uop.source(operand);
      if (misses(tag)) {
        halfOf(tag).logicalReads += change;
      } else if (tag != Tag.ZERO) {
        halfOf(tag).reads += change;
      }
    }
  }

  private boolean misses(Tag tag) {
    return tag != Tag.ZERO
        && written[tag.number()]
        && halfOf(tag).slotTags[slotOf(tag)] != tag.number();
  }

  private void fill(Tag tag, long value) {
    halfOf(tag).slotTags[slotOf(tag)] = tag.number();
    halfOf(tag).slotValues[slotOf(tag)] = value;
  }

  private Tag tagOf(int name, int number) {
    return tags[1 + RegisterClass.of(name).ordinal() * shape.numbers + number];
  }

  private int numberOf(Tag tag) {
    return tag.number() - 1 - (tag.number() > shape.numbers ? shape.numbers : 0);
  }

  private Half halfOf(Tag tag) {
    return halves[tag.number() > shape.numbers ? 1 : 0];
  }

  private Half halfOf(int name) {
    return halves[RegisterClass.of(name).ordinal()];
  }

  private static boolean isWithin(int used, int ports) {
    return ports == 0 || used <= ports;
  }
}
