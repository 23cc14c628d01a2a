package dev.weft.simcore.pipeline;

import dev.weft.simcore.branch.BranchUnit;
import dev.weft.simcore.branch.Prediction;
import dev.weft.simcore.cache.MemoryHierarchy;
import dev.weft.simcore.emulator.GuestMemory;
import dev.weft.simcore.isa.Instruction;
import dev.weft.simcore.isa.OpClass;
import dev.weft.simcore.setting.Values;

/** Fetches along the predicted path, right or wrong, for the threads that the fetch order picks. */
final class FetchStage {
  private static final int CANNOT_FETCH = Integer.MAX_VALUE;

  private final Clock clock;
  private final FetchOrder order;
  private final Arbiter arbiter;
  private final BranchUnit branches;
  private final MemoryHierarchy memory;
  private final int width;
  private final int threadsPerCycle;
  private final int depth;
  private final int decodeBubble;
  private final int lineShift;
  private final int[] ranks;

  FetchStage(Values values, Structures core, FetchOrder order) {
    this.order = order;
    clock = core.clock;
    branches = core.branches;
    memory = core.memory;
    arbiter = new Arbiter(core.threads);
    width = values.number(CoreSettings.WIDTH);
    threadsPerCycle = Math.min(values.number(CoreSettings.FETCH_THREADS), arbiter.size());
    depth = values.number(CoreSettings.DEPTH);
    decodeBubble = values.number(CoreSettings.DECODE_BUBBLE);
    lineShift = Integer.numberOfTrailingZeros(memory.lineBytes());
    ranks = new int[arbiter.size()];
  }

  void run() {
    for (int place = 0; place < ranks.length; place++) {
      ThreadContext thread = arbiter.at(place);
      ranks[place] =
          clock.reached(thread.fetchAt) && thread.fetchRoom() > 0
              ? order.rank(thread)
              : CANNOT_FETCH;
    }
    int leader = Uop.NONE;
    int slots = width;
    for (int turn = 0; turn < threadsPerCycle && slots > 0; turn++) {
      int place = takeBest();
      if (place == Uop.NONE) {
        break;
      }
      ThreadContext thread = arbiter.at(place);
      slots -= fetch(thread, Math.min(slots, thread.frontEnd.room()));
      leader = turn == 0 ? place : leader;
    }
    if (leader != Uop.NONE) {
      arbiter.moveToBack(leader);
      clock.progress();
    }
  }

  private int takeBest() {
    int best = 0;
    for (int place = 1; place < ranks.length; place++) {
      best = ranks[place] < ranks[best] ? place : best;
    }
    if (ranks[best] == CANNOT_FETCH) {
      return Uop.NONE;
    }
    ranks[best] = CANNOT_FETCH;
    return best;
  }

  /** Fetches from one cache line, up to a taken branch. */
  private int fetch(ThreadContext thread, int slots) {
    int room = Math.min(slots, thread.inFlightBound - thread.window.inFlight());
    long line = thread.fetchPc >>> lineShift;
    if (room == 0 || (line != thread.fetchLine && !fillFetchBuffer(thread, line))) {
      return 0;
    }
    GuestMemory code = thread.hart.memory();
    Window window = thread.window;
    long dispatchAt = clock.now() + depth;
    long pc = thread.fetchPc;
    int fetched = 0;
    boolean goesOn;
    do {
      Instruction instruction = code.instructionAt(pc);
      Uop uop = window.append();
      uop.become(pc, instruction);
      uop.dispatchAt = dispatchAt;
      if (uop.isControl()) {
        pc = predict(thread, uop);
        goesOn = !uop.transfer.prediction.taken();
      } else {
        pc += instruction.length();
        goesOn = !stopsAtIllegal(thread, instruction);
      }
    } while (++fetched < room && goesOn && pc >>> lineShift == line);
    thread.fetchPc = pc;
    thread.frontEnd.take(fetched);
    thread.statistics.fetched += fetched;
    return fetched;
  }

  /** Starts reading a line, and says whether it is there at once. */
  private boolean fillFetchBuffer(ThreadContext thread, long line) {
    thread.fetchLine = line;
    if (thread.hart.memory().instructionAt(thread.fetchPc).opClass() == OpClass.ILLEGAL) {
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
  private static boolean stopsAtIllegal(ThreadContext thread, Instruction instruction) {
    boolean illegal = instruction.opClass() == OpClass.ILLEGAL;
    if (illegal) {
      thread.fetchAt = Clock.NEVER;
    }
    return illegal;
  }

  /** The address to fetch after a branch or jump. */
  private long predict(ThreadContext thread, Uop uop) {
    Prediction prediction = uop.transfer.prediction;
    long next = branches.predict(thread.id, uop.pc, uop.instruction, prediction);
    Oracle oracle = thread.oracle;
    if (oracle != null) {
      next = oracle.after(uop.sequence, next);
      branches.overrule(uop.pc, uop.instruction, prediction, next);
    } else if (prediction.targetFromDecode()) {
      thread.fetchAt = clock.now() + 1 + decodeBubble;
      thread.statistics.decodeRedirects++;
    }
    uop.transfer.predictedPc = next;
    return next;
  }
}
