package dev.weft.simcore.pipeline;

import dev.weft.simcore.branch.BranchUnit;
import dev.weft.simcore.branch.Prediction;
import dev.weft.simcore.cache.MemoryHierarchy;
import dev.weft.simcore.emulator.Decoded;
import dev.weft.simcore.emulator.GuestMemory;
import dev.weft.simcore.isa.Instruction;
import dev.weft.simcore.isa.OpClass;
import dev.weft.simcore.setting.Values;
import org.jspecify.annotations.Nullable;

/** Fetches along the predicted path, right or wrong, for the threads that the fetch order picks. */
final class FetchStage {
  private static final long NO_CLAIM = (long) Integer.MAX_VALUE << Short.SIZE;

  private final Clock clock;
  private final FetchOrder order;
  private final ThreadContext[] threads;
  private final Arbiter arbiter;
  private final @Nullable ThreadContext only;
  private final BranchUnit branches;
  private final MemoryHierarchy memory;
  private final LoadWatch loadWatch;
  private final int width;
  private final int threadsPerCycle;
  private final int depth;
  private final int decodeBubble;
  private final int lineShift;

  FetchStage(Values values, Structures core, FetchOrder order) {
    this.order = order;
    clock = core.clock;
    branches = core.branches;
    memory = core.memory;
    loadWatch = core.loadWatch;
    threads = core.threads;
    arbiter = new Arbiter(threads);
    only = arbiter.only();
    width = values.number(CoreSettings.WIDTH);
    threadsPerCycle = Math.min(values.number(CoreSettings.FETCH_THREADS), core.threads.length);
    depth = values.number(CoreSettings.DEPTH);
    decodeBubble = values.number(CoreSettings.DECODE_BUBBLE);
    lineShift = Integer.numberOfTrailingZeros(memory.lineBytes());
  }

  void run() {
    if (only == null) {
      share();
    } else if (isAble(only)) {
      fetch(only, width);
      clock.progress();
    }
  }

  private boolean isAble(ThreadContext thread) {
    return clock.reached(thread.fetchAt) && thread.ifRoomToFetch() != 0;
  }

  private void share() {
    ThreadContext leader = claimant(rankThreads());
    if (leader == null) {
      return;
    }
    int slots = width;
    int turns = threadsPerCycle;
    ThreadContext thread = leader;
    do {
      thread.fetchClaim = NO_CLAIM;
      slots -= fetch(thread, slots);
    } while (--turns > 0 && slots > 0 && (thread = claimant(bestClaim())) != null);
    arbiter.moveToBack(leader);
    clock.progress();
  }

  /**
   * Gives each thread its claim, and returns the best. A claim is one number, so that the least
   * wins: a rank, then a byte for the thread's place in the arbiter's queue, then one for its id.
   */
  private long rankThreads() {
    long best = NO_CLAIM;
    int place = 0;
    for (long waiting = arbiter.queue(); waiting != 0; waiting = Arbiter.rest(waiting)) {
      ThreadContext thread = arbiter.firstOf(waiting);
      long ifAble = clock.ifReached(thread.fetchAt) & thread.ifRoomToFetch();
      long claim = (long) order.rank(thread) << Short.SIZE | place++ << Byte.SIZE | thread.id;
      thread.fetchClaim = claim & ifAble | NO_CLAIM & ~ifAble;
      best = Unbranched.min(best, thread.fetchClaim);
    }
    return best;
  }

  private long bestClaim() {
    long best = NO_CLAIM;
    for (ThreadContext thread : threads) {
      best = Unbranched.min(best, thread.fetchClaim);
    }
    return best;
  }

  private @Nullable ThreadContext claimant(long claim) {
    return claim == NO_CLAIM ? null : threads[(byte) claim];
  }

  /** Fetches from one cache line, up to a taken branch. */
  private int fetch(ThreadContext thread, int slots) {
    Window window = thread.window;
    int room = Math.min(slots, thread.frontEndRoom());
    CallWindows windows = thread.windows;
    if (windows != null) {
      thread.fetchPc = windows.skip(thread.fetchPc);
    }
    long pc = thread.fetchPc;
    long line = pc >>> lineShift;
    if (room <= 0) {
      return 0;
    }
    GuestMemory code = thread.hart.memory();
    Decoded instruction = code.instructionAt(pc, thread.upcoming);
    if (line != thread.fetchLine && !fillFetchBuffer(thread, line, instruction)) {
      return 0;
    }
    long dispatchAt = clock.now() + depth;
    long sequence = window.tail;
    long end = sequence + room;
    Uop uop = window.nextToFetch;
    while (true) {
      uop.become(instruction, pc, sequence++);
      uop.dispatchAt = dispatchAt;
      pc += instruction.length();
      if (windows != null) {
        windows.fetched(uop);
      }
      if (uop.mayDivertFetch() && !fallsThrough(thread, uop)) {
        pc = uop.isControl() ? uop.transfer.predictedPc : pc;
        break;
      }
      if (windows != null) {
        pc = windows.skip(pc);
      }
      if (sequence == end || pc >>> lineShift != line) {
        break;
      }
      uop = uop.younger;
      instruction = instruction.followedBy(code, pc);
    }
    int fetched = (int) (sequence - window.tail);
    window.fetchedThrough(uop);
    if (loadWatch.isOn()) {
      loadWatch.fetched(window, sequence - fetched);
    }
    thread.fetchFrom(pc);
    thread.frontEnd.take(fetched);
    thread.statistics.fetched += fetched;
    return fetched;
  }

  /** Starts reading a line, and says whether it is there at once. */
  private boolean fillFetchBuffer(ThreadContext thread, long line, Instruction first) {
    thread.fetchLine = line;
    if (first.opClass() == OpClass.ILLEGAL) {
      return true; // A wild jump faults in the TLB and brings nothing in.
    }
    thread.fetchAt = memory.fetch(thread.id, thread.fetchPc, clock.now());
    if (thread.fetchAt > clock.now()) {
      thread.statistics.afterInstructionMiss = thread.window.tail;
      return false;
    }
    return true;
  }

  /** Nothing follows an illegal instruction: either it is squashed or the program ends there. */
  private boolean fallsThrough(ThreadContext thread, Uop uop) {
    if (!uop.isControl()) {
      thread.fetchAt = Clock.NEVER;
      return false;
    }
    predict(thread, uop);
    return !uop.transfer.prediction.taken();
  }

  private void predict(ThreadContext thread, Uop uop) {
    Prediction prediction = uop.transfer.prediction;
    long next = branches.predict(thread.id, uop.pc, uop.instruction, prediction);
    Oracle oracle = thread.oracle;
    if (oracle != null) {
      next = oracle.after(thread.transfers++, next);
      branches.overrule(uop.pc, uop.instruction, prediction, next);
    } else if (prediction.targetFromDecode()) {
      thread.fetchAt = clock.now() + 1 + decodeBubble;
      thread.statistics.decodeRedirects++;
    }
    thread.activity.predictions++;
    uop.transfer.predictedPc = next;
    uop.transfer.previous = thread.youngestTransfer;
    thread.youngestTransfer = uop.sequence;
  }
}
