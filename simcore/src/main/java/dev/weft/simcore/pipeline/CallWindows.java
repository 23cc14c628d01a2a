package dev.weft.simcore.pipeline;

import dev.weft.simcore.frame.Frame;
import dev.weft.simcore.frame.FrameProof;
import dev.weft.simcore.frame.Obstacle;
import dev.weft.simcore.isa.Registers;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * Runs one thread of an ordinary binary with register windows. Fetch opens a window where a proved
 * {@link Frame} starts, passes over its saves and restores, and closes it at its end.
 *
 * <p>The functional model stays the plain machine, and runs the elided instructions as they are
 * passed at commit. So they count as committed, a region is the same work with windows and without,
 * and the commit check compares the windowed run with the plain one.
 */
final class CallWindows {
  /** A thread that goes deeper gives up those that it has. */
  private static final int MOST_WINDOWS = 1 << 16;

  final WindowCheck check;
  private final ThreadContext thread;
  private final long windowed;
  private final Map<Long, FrameProof.Outcome> proofs = new HashMap<>();

  // By place in the thread's ring: the window before each instruction, and after.
  private final Activation[] before;
  private final Activation[] after;

  private Activation fetching = Activation.ROOT;
  private Activation committed = Activation.ROOT;

  private long calls;
  private long opened;
  private long flushes;
  private final long[] obstacles = new long[Obstacle.values().length];

  CallWindows(ThreadContext thread, long windowed) {
    this.thread = thread;
    this.windowed = windowed;
    check = new WindowCheck(thread, windowed);
    before = new Activation[thread.window.capacity()];
    after = new Activation[before.length];
  }

  /** The first address from {@code pc} on that is to be fetched. */
  long skip(long pc) {
    long next = pc;
    while (fetching.roleAt(next) == Frame.Role.ELIDED) {
      next += thread.hart.memory().instructionAt(next).length();
    }
    return next;
  }

  void fetched(Uop uop) {
    before[placeOf(uop.sequence)] = fetching;
    Frame.Role role = fetching.roleAt(uop.pc);
    if (role == Frame.Role.POP) {
      fetching = fetching.caller();
    } else if (role == Frame.Role.OUTSIDE && Frame.mayStartAt(uop.instruction)) {
      Frame frame = proofAt(uop.pc).frame();
      fetching = frame == null ? fetching : new Activation(frame, fetching);
    }
    after[placeOf(uop.sequence)] = fetching;
  }

  Activation before(Uop uop) {
    return before[placeOf(uop.sequence)];
  }

  Activation after(Uop uop) {
    return after[placeOf(uop.sequence)];
  }

  Activation committed() {
    return committed;
  }

  /** Before the instructions from {@code sequence} on are removed. */
  void squash(long sequence) {
    fetching = sequence < thread.window.tail ? before[placeOf(sequence)] : fetching;
    check.squash(sequence);
  }

  /**
   * Commits the elided instructions before the oldest one, and says whether the thread may go on.
   */
  boolean catchUp() {
    while (committed.roleAt(thread.hart.pc()) == Frame.Role.ELIDED && !thread.isHeld()) {
      check.elided(thread.hart.step());
      thread.countElided();
    }
    return !thread.isHeld();
  }

  /**
   * Commits an instruction in the functional model.
   *
   * @return false if the thread must start again from there, without its windows
   */
  boolean commit(Uop uop) {
    boolean agrees = check.step(uop);
    Activation next = after(uop);
    if (next.depth() > committed.depth()) {
      check.opened(uop.instruction);
      opened++;
      agrees &= next.depth() < MOST_WINDOWS;
    } else if (next.depth() < committed.depth()) {
      agrees &= check.closed();
    } else if (uop.rd() == Registers.SP) {
      agrees &= check.isWithinFrame();
      countObstacle(uop);
    }
    calls += uop.instruction.isCall() ? 1 : 0;
    flushes += agrees ? 0 : 1;
    committed = next;
    return agrees;
  }

  /** Gives up every window. The frames that had them find their saves on the stack. */
  void reset() {
    fetching = Activation.ROOT;
    committed = Activation.ROOT;
    check.reset();
  }

  /** The program may have rewritten its code. */
  void forgetProofs() {
    proofs.clear();
  }

  void report(Map<String, Long> counters) {
    counters.put("calls", calls);
    counters.put("windows", opened);
    counters.put("windowFlushes", flushes);
    counters.put("elided", thread.elided);
    for (Obstacle obstacle : Obstacle.values()) {
      counters.put("unwindowed." + obstacle.key(), obstacles[obstacle.ordinal()]);
    }
  }

  private void countObstacle(Uop uop) {
    if (Frame.mayStartAt(uop.instruction) && committed.roleAt(uop.pc) == Frame.Role.OUTSIDE) {
      Optional.ofNullable(proofAt(uop.pc).obstacle()).ifPresent(why -> obstacles[why.ordinal()]++);
    }
  }

  private FrameProof.Outcome proofAt(long pc) {
    return proofs.computeIfAbsent(pc, push -> FrameProof.of(thread.hart.memory(), push, windowed));
  }

  private int placeOf(long sequence) {
    return (int) sequence & before.length - 1;
  }
}
