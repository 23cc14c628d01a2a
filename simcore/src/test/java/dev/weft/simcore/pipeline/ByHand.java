package dev.weft.simcore.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.simcore.emulator.Hart;
import dev.weft.simcore.isa.Registers;
import dev.weft.simcore.isa.Semantics;
import dev.weft.simcore.linux.GuestProcess;
import dev.weft.simcore.linux.Launch;
import dev.weft.simcore.testing.Bench;
import dev.weft.simcore.testing.Guests;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Takes a few instructions through a core's mechanisms one step at a time, as a paper's worked
 * example does. The stages do not run, so the test decides what happens when. Instructions are
 * numbered from 0, and only integer arithmetic has a result.
 */
public final class ByHand {
  private final Structures core;
  private final Escort escort;
  private final ThreadContext thread;
  private final Window window;

  /** One thread, whose register xN starts as N. */
  public ByHand(Bench bench) {
    GuestProcess process = GuestProcess.start(Launch.of(Guests.assembly("nop")));
    core = new Structures(bench.configuration().seams(1), List.of(process));
    escort = core.escort;
    thread = core.threads[0];
    window = thread.window;
    for (int register = 1; register < Registers.COUNT; register++) {
      core.registers.setCommitted(0, register, register);
    }
    escort.monitors.drained(0);
  }

  /** Puts instructions, separated by semicolons, behind those fetched so far. */
  public ByHand fetch(String source) {
    Hart hart = GuestProcess.start(Launch.of(Guests.assembly(".option norvc\n" + source))).hart();
    for (int index = 0; index < source.split(";").length; index++) {
      Uop uop = window.nextToFetch;
      long pc = hart.pc() + 4L * index;
      uop.become(hart.memory().instructionAt(pc), pc, window.tail);
      window.fetchedThrough(uop);
    }
    return this;
  }

  /** Fetches and dispatches instructions, none of which may stall. */
  public ByHand dispatch(String source) {
    fetch(source);
    while (window.dispatched < window.tail) {
      assertThat(tryDispatch()).as("instruction %s dispatches", window.dispatched).isTrue();
    }
    return this;
  }

  public boolean tryDispatch() {
    Uop uop = window.nextToDispatch;
    if (!escort.interlocks.mayDispatch(uop) || uop.rd() != 0 && !escort.canRename(uop)) {
      return false;
    }
    escort.rename(uop);
    if (uop.destination != Tag.ZERO) {
      core.issueQueue.withhold(uop.destination);
    }
    uop.age = window.dispatched;
    window.dispatched++;
    window.nextToDispatch = uop.younger;
    return true;
  }

  /** Whether it has its operands, and the interlocks let it go. */
  public boolean canIssue(int index) {
    return IntStream.range(0, Uop.OPERANDS)
            .allMatch(operand -> escort.awaited(uop(index), operand).isReadyBy(core.clock.now()))
        && escort.interlocks.mayIssue(uop(index));
  }

  public ByHand issue(int... indices) {
    for (int index : indices) {
      assertThat(canIssue(index) && escort.operands.arbitrate(uop(index)))
          .as("instruction %s can issue", index)
          .isTrue();
      start(uop(index));
    }
    return this;
  }

  /** Runs one issue stage with these candidates, and gives those that go. */
  public List<Integer> select(int... indices) {
    List<Integer> issued = new ArrayList<>();
    for (int index : indices) {
      if (canIssue(index) && escort.operands.arbitrate(uop(index))) {
        start(uop(index));
        issued.add(index);
      }
    }
    escort.monitors.endIssue();
    return issued;
  }

  /**
   * The cycle to which the mechanisms put off an instruction that would finish in {@code cycle}.
   */
  public long finishesAfter(int index, long cycle) {
    return escort.interlocks.bookResult(uop(index), cycle);
  }

  private void start(Uop uop) {
    long first = escort.read(uop, 0);
    long second = escort.read(uop, 1);
    uop.result =
        uop.isIntegerArithmetic() ? Semantics.integer(uop.instruction, uop.pc, first, second) : 0;
    escort.issued(uop);
    if (uop.isStore()) {
      escort.take(uop, 1);
    }
  }

  /** Puts a result on the bypass. */
  public ByHand produce(int... indices) {
    for (int index : indices) {
      Uop uop = uop(index);
      if (uop.destination != Tag.ZERO) {
        uop.destination.setValue(uop.result);
        escort.monitors.produced(uop);
        core.issueQueue.valueReady(uop.destination, core.clock.now());
      }
    }
    return this;
  }

  public ByHand writeBack(int... indices) {
    Arrays.stream(indices).forEach(index -> escort.monitors.writtenBack(uop(index)));
    return this;
  }

  /** Takes each from issue to writeback. */
  public ByHand execute(int... indices) {
    Arrays.stream(indices).forEach(index -> issue(index).produce(index).writeBack(index));
    return this;
  }

  public boolean tryCommit() {
    Uop uop = window.oldest;
    if (!escort.interlocks.mayCommit(uop)) {
      return false;
    }
    window.removeOldest();
    escort.commit(uop);
    return true;
  }

  /** Commits the oldest instructions, up to and including this one. */
  public ByHand commitThrough(int index) {
    while (window.head <= index) {
      assertThat(tryCommit()).as("instruction %s commits", window.head).isTrue();
    }
    return this;
  }

  public ByHand squashFrom(int index) {
    for (; window.dispatched > index; window.dispatched--) {
      escort.undo(window.at(window.dispatched - 1));
    }
    window.cutAt(index);
    escort.monitors.recovered(0, index);
    return this;
  }

  public ByHand cycles(int cycles) {
    for (int cycle = 0; cycle < cycles; cycle++) {
      escort.operands.endCycle();
      core.clock.progress();
      core.clock.advance(Long.MAX_VALUE);
      core.access.freeze().beginCycle();
      escort.monitors.beginCycle();
    }
    return this;
  }

  public Uop uop(int index) {
    return window.at(index);
  }

  public long result(int index) {
    return uop(index).result;
  }

  public long firstFlushable(int index) {
    return escort.interlocks.firstFlushable(0, index);
  }

  public boolean isFrozen() {
    return core.access.freeze().isOn();
  }

  public Statistics statistics() {
    return core.access.statistics();
  }

  public Renamer renamer() {
    return escort.renamer;
  }

  /** The registers of both classes that the thread holds beyond its own. */
  public int held() {
    return thread.held(Resource.INT_REGISTERS) + thread.held(Resource.FP_REGISTERS);
  }

  public long counter(String name) {
    Map<String, Long> counters = new HashMap<>();
    core.access.statistics().report(0, counters);
    return counters.get(name);
  }
}
