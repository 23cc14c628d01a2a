package dev.weft.simcore.pipeline;

import dev.weft.simcore.branch.BranchUnit;
import dev.weft.simcore.cache.MemoryHierarchy;
import dev.weft.simcore.emulator.Decoded;
import dev.weft.simcore.isa.Instruction;
import dev.weft.simcore.isa.OpClass;
import dev.weft.simcore.setting.Values;
import org.jspecify.annotations.Nullable;

/** Fetches along the predicted path, right or wrong, for the threads that the fetch order picks. */
final class FetchStage {
  /** Added to the claim of a thread that cannot fetch. No rank comes near half of it. */
  private static final long NO_CLAIM = 1L << 56;

  /** After these, fetch may do something else than go on to the next address. */
  private static final int DIVERTING = OpClass.CONTROL_TRANSFERS | OpClass.ILLEGALS;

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
    } else if (clock.hasCome(only.fetchAt)) {
      int room = only.frontEndRoom();
      if (only.ifKeptFromFetching(room - 1) == 0) {
        clock.progress();
        fetch(only, Math.min(width, room));
      }
    }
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
      slots -= fetch(thread, Math.min(slots, thread.frontEndRoom()));
    } while (--turns > 0 && slots > 0 && (thread = claimant(bestClaim())) != null);
    arbiter.moveToBack(leader);
    clock.progress();
  }

  /**
   * Gives each thread its claim, and returns the best. A claim is one number, so that the least
   * wins: a rank, and then the thread's place in the arbiter's order.
   */
  private long rankThreads() {
    long best = NO_CLAIM;
    for (ThreadContext thread = threads[0]; thread != null; thread = thread.next) {
      long ifUnable =
          ~clock.ifCome(thread.fetchAt) | thread.ifKeptFromFetching(thread.frontEndMargin());
      long claim = (long) order.rank(thread) << Arbiter.PLACE_BITS | arbiter.placeOf(thread);
      thread.fetchClaim = claim + (NO_CLAIM & ifUnable);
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
    return claim >= NO_CLAIM / 2 ? null : arbiter.at(claim);
  }

  /** Fetches from one cache line, up to a taken branch. */
  private int fetch(ThreadContext thread, int room) {
    if (thread.windows != null) {
      thread.fetchPc = thread.windows.skip(thread.fetchPc);
    }
    if (room <= 0) {
      return 0;
    }
    Decoded first = thread.upcoming.refreshed(thread.memory, thread.fetchPc);
    long line = thread.fetchPc >>> lineShift;
    if (line != thread.fetchLine && !fillFetchBuffer(thread, line, first)) {
      return 0;
    }
    Window window = thread.window;
    long firstSequence = window.tail;
    window.fetchedThrough(fetchGroup(thread, first, firstSequence + room));
    int fetched = (int) (window.tail - firstSequence);
    thread.frontEnd.take(fetched);
    thread.statistics.fetched += fetched;
    if (loadWatch.isOn()) {
      loadWatch.fetched(window, firstSequence);
    }
    return fetched;
  }

  /** Fills the window up to a sequence number at most, and gives the last that it fetched. */
  private Uop fetchGroup(ThreadContext thread, Decoded first, long end) {
    CallWindows windows = thread.windows;
    long dispatchAt = clock.now() + depth;
    long lineEnd = thread.fetchLine + 1 << lineShift;
    long sequence = thread.window.tail;
    long pc = thread.fetchPc;
    Decoded instruction = first;
    for (Uop uop = thread.window.nextToFetch; ; uop = uop.younger) {
      uop.become(instruction, pc, sequence++);
      uop.dispatchAt = dispatchAt;
      pc += instruction.length();
      if (windows != null) {
        windows.fetched(uop);
      }
      if (instruction.isAmong(DIVERTING) && diverts(thread, uop)) {
        return uop;
      }
      if (windows != null) {
        pc = windows.skip(pc);
      }
      instruction = instruction.followedBy(thread.memory, pc);
      if (sequence == end || pc >= lineEnd) {
        thread.fetchFrom(pc, instruction);
        return uop;
      }
    }
  }

  /** Starts reading a line, and says whether it is there at once. */
  private boolean fillFetchBuffer(ThreadContext thread, long line, Instruction first) {
    thread.fetchLine = line;
    if (first.isAmong(OpClass.ILLEGALS)) {
      return true; // A wild jump faults in the TLB and brings nothing in.
    }
    thread.fetchAt = memory.fetch(thread.id, thread.fetchPc, clock.now());
    if (thread.fetchAt > clock.now()) {
      thread.ledger.missedInstruction();
      return false;
    }
    return true;
  }

  /** Nothing follows an illegal instruction: either it is squashed or the program ends there. */
  private boolean diverts(ThreadContext thread, Uop uop) {
    if (!uop.isControl()) {
      thread.fetchAt = Clock.NEVER;
      thread.fetchPc = uop.pc + uop.instruction.length();
      return true;
    }
    Transfer transfer = uop.transfer;
    long next = branches.predict(thread.id, uop.pc, uop.instruction, transfer);
    if (thread.oracle != null) {
      next = thread.oracle.after(thread.transfers++, next);
      branches.overrule(uop.pc, uop.instruction, transfer, next);
    } else if (transfer.targetFromDecode()) {
      thread.fetchAt = clock.now() + 1 + decodeBubble;
      thread.statistics.decodeRedirects++;
    }
    thread.activity.predictions++;
    transfer.predictedPc = next;
    transfer.previous = thread.youngestTransfer;
    thread.youngestTransfer = uop.sequence;
    if (transfer.taken()) {
      thread.fetchFrom(next, uop.instruction.jumpsTo(thread.memory, next));
      return true;
    }
    return false;
  }
}
