package dev.weft.simcore.emulator;

import dev.weft.simcore.isa.FloatUnit;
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
  static final int RUNS_BEFORE_TRANSLATION = 4000;

  /** A region returns this often, which lets the JIT replace it without entering a running loop. */
  private static final int SLICE = 1 << 14;

  private final Hart hart;
  private final GuestMemory memory;
  private final long[] registers;
  private final FloatUnit floatUnit;
  private final BlockInterpreter blocks;
  private long hot = RUNS_BEFORE_TRANSLATION;

  FastForward(Hart hart, GuestMemory memory, long[] registers, FloatUnit floatUnit) {
    this.hart = hart;
    this.memory = memory;
    this.registers = registers;
    this.floatUnit = floatUnit;
    blocks = new BlockInterpreter(registers, floatUnit, memory);
  }

  void translateAfter(long runs) {
    hot = runs;
  }

  long run(long max, @Nullable BlockProfile profile) {
    memory.translations().setCounting(profile != null);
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
    Region region = block.region;
    boolean done;
    if (block.length >= left || !Rounding.isValid(hart.frm())) {
      done = false;
    } else if (region != null
        && region.plan.instructions() <= left
        && (profile == null || profile.isAtStartOf(block.start))) {
      done = runRegion(region, (int) Math.min(left, SLICE), profile);
    } else {
      done = interpret(block, profile);
    }
    if (!done) {
      step(profile);
    }
  }

  /** Gives false if it stopped before an instruction that must be stepped. */
  private boolean runRegion(Region region, int budget, @Nullable BlockProfile profile) {
    region.useRoundingMode(hart.frm());
    long next = region.run(registers, budget, memory.readable().pages(), memory.writable().pages());
    int inWholeNodes = budget - region.budgetLeft;
    if (profile != null) {
      profile.entered(region);
    }
    if ((next & 1) == 0) {
      moveTo(next, inWholeNodes, profile);
      return true;
    }
    RegionPlan.Site site = region.plan.site((int) (next >> 1));
    boolean atEnd = site.index() == site.node().block().length;
    int inPartOfANode = atEnd ? 0 : site.index();
    hart.moveTo(site.pc(), inWholeNodes + inPartOfANode);
    if (profile != null) {
      profile.begin(site.node().place().basicBlock());
      profile.ran(inPartOfANode);
    }
    return atEnd;
  }

  private boolean interpret(Block block, @Nullable BlockProfile profile) {
    block.hasBegunBasicBlock |= profile == null || profile.isAtStartOf(block.start);
    long next = blocks.run(block, hart.frm());
    boolean stopped = next == BlockInterpreter.STOPPED;
    int completed = stopped ? blocks.completed() : block.length;
    if (profile != null) {
      profile.ran(completed);
    }
    if (stopped) {
      hart.moveTo(block.pcAt(completed), completed);
    } else {
      moveTo(next, completed, profile);
    }
    boolean whole = completed == block.length && completed > 0;
    if (whole
        && block.record(hart.pc()) >= hot
        && block.region == null
        && block.hasBegunBasicBlock) {
      memory.translations().translate(memory, block, floatUnit);
    }
    return !stopped || whole;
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

  /** Goes to where a branch or jump has led. */
  private void moveTo(long target, int instructions, @Nullable BlockProfile profile) {
    hart.moveTo(target, instructions);
    if (profile != null) {
      profile.begin(target);
    }
  }
}
