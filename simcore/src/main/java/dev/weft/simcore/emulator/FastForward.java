package dev.weft.simcore.emulator;

import dev.weft.simcore.isa.FloatUnit;
import dev.weft.simcore.isa.Instruction;
import dev.weft.simcore.isa.OpClass;
import dev.weft.simcore.isa.Rounding;
import org.jspecify.annotations.Nullable;

/**
 * Runs a hart as fast as it can go: hot code as regions, other code in blocks, and the rest a step
 * at a time.
 */
final class FastForward {
  /**
   * By then the edges around a block are well known, and translating it costs less than it has
   * already.
   */
  static final int RUNS_BEFORE_TRANSLATION = 2000;

  /** A block is translated again, with more care, after this many times as many needless stops. */
  private static final int PATIENCE = 32;

  private final Hart hart;
  private final GuestMemory memory;
  private final CodeCache translations;
  private final long[] registers;
  private final FloatUnit floatUnit;
  private final BlockInterpreter blocks;
  private long hot = RUNS_BEFORE_TRANSLATION;

  FastForward(Hart hart, GuestMemory memory, long[] registers, FloatUnit floatUnit) {
    this.hart = hart;
    this.memory = memory;
    this.registers = registers;
    this.floatUnit = floatUnit;
    translations = memory.translations();
    blocks = new BlockInterpreter(hart, memory, registers, floatUnit);
  }

  void translateAfter(long runs) {
    hot = runs;
  }

  long run(long max, @Nullable BlockProfile profile) {
    translations.setCounting(profile != null);
    long first = hart.instructions();
    try {
      for (long left = max;
          left > 0 && !hart.exited();
          left = max - (hart.instructions() - first)) {
        advance(left, profile);
      }
    } finally {
      if (profile != null) {
        profile.finish();
      }
    }
    return hart.instructions() - first;
  }

  private void advance(long left, @Nullable BlockProfile profile) {
    Block block = memory.blockAt(hart.pc());
    boolean done = false;
    if (block.length > 0 && block.length < left && Rounding.isValid(hart.frm())) {
      Place place = block.within(profile == null ? block.start : profile.basicBlock());
      Region region = place.region;
      done =
          region != null && region.reach < left && !translations.followTables(memory)
              ? runRegions(region, place.entry, left, profile)
              : interpret(place, profile);
    }
    if (!done) {
      step(profile);
    }
  }

  /** Gives false if it stopped before an instruction that must be stepped. */
  private boolean runRegions(Region first, int entry, long left, @Nullable BlockProfile profile) {
    RegionChain chain = translations.chain(memory);
    chain.context.use(hart, floatUnit);
    chain.context.copyFrom(registers);
    long next = chain.run(first, entry, left, profile);
    chain.context.copyTo(registers);
    hart.moveTo(next, chain.executed());
    RegionPlan.Site stop = chain.stop();
    if (stop == null && profile != null) {
      profile.begin(next);
    }
    return stop == null || resumeAt(stop, profile);
  }

  private boolean resumeAt(RegionPlan.Site stop, @Nullable BlockProfile profile) {
    boolean atEnd = stop.index() == stop.node().block().length;
    int inPartOfANode = atEnd ? 0 : stop.index();
    hart.moveTo(stop.pc(), inPartOfANode);
    if (profile != null) {
      profile.begin(stop.node().place().basicBlock);
      profile.ran(inPartOfANode);
    }
    if (!atEnd && isInTables(stop.instruction())) {
      noteNeedlessStop(stop.node().block());
    }
    return atEnd;
  }

  private boolean isInTables(Instruction access) {
    PageTable table = access.opClass() == OpClass.LOAD ? memory.readable() : memory.writable();
    return table.find(registers[access.rs1()] + access.imm(), access.accessSize()) != null;
  }

  private void noteNeedlessStop(Block block) {
    if (++block.needlessStops / PATIENCE >= hot) {
      block.expectLess();
      translations.forget(block);
    }
  }

  private boolean interpret(Place place, @Nullable BlockProfile profile) {
    Block block = place.block;
    long next = blocks.run(block, hart.frm());
    boolean stopped = next == BlockInterpreter.STOPPED;
    int completed = stopped ? blocks.completed() : block.length;
    hart.moveTo(stopped ? block.pcAt(completed) : next, completed);
    if (profile != null) {
      profile.ran(completed);
      if (!stopped) {
        profile.begin(next);
      }
    }
    if (completed < block.length) {
      return false;
    }
    place.record(hart.pc());
    if (place.runs() >= hot && place.region == null) {
      translations.translate(memory, place);
    }
    return true;
  }

  private void step(@Nullable BlockProfile profile) {
    boolean transferred = hart.step().isControlTransfer();
    if (profile != null) {
      profile.ran(1);
      if (transferred) {
        profile.begin(hart.pc());
      }
    }
  }
}
