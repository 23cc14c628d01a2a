package dev.weft.simcore.pipeline;

import dev.weft.simcore.branch.BranchUnit;
import dev.weft.simcore.branch.Prediction;
import dev.weft.simcore.cache.MemoryHierarchy;
import dev.weft.simcore.emulator.DecodedPage;
import dev.weft.simcore.emulator.GuestMemory;
import dev.weft.simcore.isa.Instruction;
import dev.weft.simcore.isa.OpClass;
import dev.weft.simcore.setting.Values;
import org.jspecify.annotations.Nullable;

/** Fetches along the predicted path, right or wrong, for the threads that the fetch order picks. */
final class FetchStage {
  private static final int CANNOT_FETCH = Integer.MAX_VALUE;

  private final Clock clock;
  private final FetchOrder order;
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
    arbiter = new Arbiter(core.threads);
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
    return clock.reached(thread.fetchAt) && thread.fetchRoom() > 0;
  }

  private void share() {
    Arbiter.Seat leader = rankThreads();
    if (leader == null) {
      return;
    }
    int slots = width;
    int turns = threadsPerCycle;
    Arbiter.Seat seat = leader;
    do {
      seat.thread.fetchRank = CANNOT_FETCH;
      slots -= fetch(seat.thread, slots);
    } while (--turns > 0 && slots > 0 && (seat = best()) != null);
    arbiter.moveToBack(leader);
    clock.progress();
  }

  /** Gives the best. */
  private Arbiter.@Nullable Seat rankThreads() {
    Arbiter.Seat seat = arbiter.first();
    do {
      ThreadContext thread = seat.thread;
      thread.fetchRank = isAble(thread) ? order.rank(thread) : CANNOT_FETCH;
      seat = seat.next;
    } while (seat != arbiter.first());
    return best();
  }

  private Arbiter.@Nullable Seat best() {
    Arbiter.Seat best = arbiter.first();
    for (Arbiter.Seat seat = best.next; seat != arbiter.first(); seat = seat.next) {
      best = seat.thread.fetchRank < best.thread.fetchRank ? seat : best;
    }
    return best.thread.fetchRank == CANNOT_FETCH ? null : best;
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
    DecodedPage page = code.decodedPage(pc);
    if (line != thread.fetchLine && !fillFetchBuffer(thread, line, instructionAt(code, page, pc))) {
      return 0;
    }
    long lineEnd = line + 1 << lineShift;
    long dispatchAt = clock.now() + depth;
    long sequence = window.tail;
    long end = sequence + room;
    Uop uop = window.at(sequence);
    do {
      uop.instruction = instructionAt(code, page, pc);
      uop.pc = pc;
      uop.sequence = sequence++;
      uop.dispatchAt = dispatchAt;
      pc += uop.instruction.length();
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
      uop = uop.younger;
    } while (sequence != end && pc - lineEnd < 0);
    int fetched = (int) (sequence - window.tail);
    window.tail = sequence;
    if (loadWatch.isOn()) {
      loadWatch.fetched(window, sequence - fetched);
    }
    thread.fetchPc = pc;
    thread.frontEnd.take(fetched);
    thread.statistics.fetched += fetched;
    return fetched;
  }

  private static Instruction instructionAt(GuestMemory code, DecodedPage page, long pc) {
    Instruction known = page.at(pc);
    return known != null ? known : code.instructionAt(pc);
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
