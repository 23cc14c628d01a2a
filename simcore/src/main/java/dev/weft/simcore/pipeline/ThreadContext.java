package dev.weft.simcore.pipeline;

import dev.weft.simcore.emulator.Decoded;
import dev.weft.simcore.emulator.GuestMemory;
import dev.weft.simcore.emulator.Hart;
import dev.weft.simcore.isa.Registers;
import dev.weft.simcore.linux.GuestProcess;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** The state that each hardware thread has to itself. */
final class ThreadContext implements Occupancy {
  static final long NO_LINE = -1;

  final int id;

  /** Stands for it in a set of threads. */
  final int bit;

  final Clock clock;
  final Window window;
  final LoadStoreQueue memoryQueue;
  final MappedPages mappedPages = new MappedPages();
  final ThreadStatistics statistics = new ThreadStatistics();
  final CycleLedger ledger;
  final Activity activity = new Activity();
  final Journal journal = new Journal(this);

  final WindowHolding frontEnd;
  final WindowHolding rob;
  final BackEndHoldings backEnd;
  final Pool loadEntries;
  final Pool storeEntries;
  final RenameCounts intResults = new RenameCounts();
  final RenameCounts fpResults = new RenameCounts();

  /** A {@link PlainRenamer}'s latest tag for each register. */
  final Tag[] registerMap = new Tag[Registers.COUNT];

  /** The thread with the next id. The host follows this faster than it loops over an array. */
  @Nullable ThreadContext next;

  /** By address, for a renamer that asks. */
  final Map<Long, Integer> lastReads = new HashMap<>();

  /** Null unless the core has register windows. */
  @Nullable CallWindows windows;

  /** The instructions that it has committed without their passing through the pipeline. */
  long elided;

  /** Null unless the policy switches banks off. */
  @Nullable RobBanks robBanks;

  @Nullable BooleanSupplier vetoed;
  int inFlightBound = Limits.NONE;

  /** Whether the policy has kept it from fetching at all since the watchdog last looked. */
  boolean wasSuspended;

  /** The first sequence number that the fetch gate does not let it fetch. */
  long fetchEnd = Long.MAX_VALUE;

  /** 1 while the fetch gate has set an end. */
  final Integral stopped;

  /** See {@link CoreAccess#letQueueEntryLinger}. */
  int lingeringEntries;

  int pendingMisses;

  GuestProcess process;

  /** Null unless prediction is perfect. */
  @Nullable Oracle oracle;

  /** The functional model, which owns committed memory and checks each commit. */
  Hart hart;

  /** The hart's. */
  GuestMemory memory;

  long fetchPc;

  /**
   * Most likely the instruction there. Looked up early, it is at hand when fetch branches on it.
   */
  Decoded upcoming = Decoded.NONE;

  long fetchAt;

  /** Its claim to fetch in this cycle, until it has had its turn. */
  long fetchClaim;

  /** The cache line in the fetch buffer, or on its way there. */
  long fetchLine = NO_LINE;

  /** The sequence number of the branch or jump fetched last, which may have committed. */
  long youngestTransfer = Uop.NONE;

  /** The branches and jumps that it has fetched and not lost. Kept only for an {@link Oracle}. */
  long transfers;

  /** The cycle at which the last squash has left the ROB. */
  long recoveredAt;

  /** Set while the ROB holds an instruction that runs alone; nothing is dispatched behind it. */
  boolean serialising;

  /** Commit stops when {@code window.head} gets here. */
  long commitLimit = Long.MAX_VALUE;

  /** {@link Core#run} returns once {@code window.head} has got this far. */
  long pauseAt = Long.MAX_VALUE;

  /** The furthest that {@code window.head} had got before a rollback. */
  long rolledBackFrom;

  boolean left;

  // Whether a policy has ever gated its fetch on those resources.
  private boolean gatedByWindow;
  private boolean gatedByBackEnd;

  ThreadContext(int id, GuestProcess process, Pools pools, Uop[] allUops, int ringSize) {
    this.id = id;
    bit = 1 << id;
    this.process = process;
    hart = process.hart();
    memory = hart.memory();
    clock = pools.clock();
    stopped = new Integral(clock);
    frontEnd = pools.holding(Resource.FRONT_END);
    rob = pools.holding(Resource.ROB);
    backEnd = pools.backEnd();
    loadEntries = pools.loadEntries();
    storeEntries = pools.storeEntries();
    Uop[] ring = new Uop[ringSize];
    Arrays.setAll(ring, slot -> new Uop(id * ringSize + slot, this));
    System.arraycopy(ring, 0, allUops, id * ringSize, ringSize);
    window = new Window(ring);
    ledger = new CycleLedger(clock, window);
    memoryQueue =
        new LoadStoreQueue(
            window,
            pools.capacity().perThread(Resource.LOAD_STORE_QUEUE),
            pools.capacity().settings().number(CoreSettings.CHECK_BYTES));
  }

  @Override
  public int inFrontEnd() {
    return frontEnd.held();
  }

  @Override
  public int inIssueQueue() {
    return backEnd.held(Entries.ISSUE_QUEUE);
  }

  @Override
  public int held(Resource resource) {
    return holding(resource).held();
  }

  @Override
  public boolean usedFpWithin(int cycles) {
    return !clock.reached(fpResults.renamedAt + cycles);
  }

  @Override
  public boolean hasPendingMiss() {
    return pendingMisses > 0;
  }

  /** The instructions that it has committed, each counted once however often it was rolled back. */
  long committed() {
    return Math.max(window.head, rolledBackFrom) + elided;
  }

  /** It counts as committed, and so brings the points at which the thread stops nearer. */
  void countElided() {
    elided++;
    commitLimit--;
    pauseAt--;
  }

  /** Tells the clock when a stage may next have work for it. */
  void awaitOwnTimes() {
    clock.reached(fetchAt);
    clock.reached(recoveredAt);
    clock.reached(window.nextToDispatch.dispatchAt);
    clock.reached(window.oldest.commitAt);
  }

  void switchTo(GuestProcess other) {
    process = other;
    hart = other.hart();
    memory = hart.memory();
    forgetCode();
  }

  /** Drops what is known of its code, which may have changed. */
  void forgetCode() {
    lastReads.clear();
    if (windows != null) {
      windows.forgetProofs();
    }
  }

  Holding holding(Resource resource) {
    return switch (resource) {
      case FRONT_END -> frontEnd;
      case ROB -> rob;
      case ISSUE_QUEUE -> backEnd.issueQueue;
      case LOAD_STORE_QUEUE -> backEnd.loadStoreQueue;
      case INT_REGISTERS -> backEnd.intRegisters;
      case FP_REGISTERS -> backEnd.fpRegisters;
    };
  }

  /**
   * Adds what it holds to its occupancy, for this cycle and as many more as make {@code cycles}.
   */
  void endCycle(long cycles) {
    frontEnd.endCycle(cycles);
    rob.endCycle(cycles);
    backEnd.endCycle(cycles);
  }

  boolean isMapped(long address) {
    return mappedPages.contains(memory, address);
  }

  /** Where the instruction's result is counted, if it has one. */
  RenameCounts resultsLike(Uop uop) {
    return uop.rd() < Registers.FIRST_FLOAT ? intResults : fpResults;
  }

  void fetchFrom(long pc, Decoded instruction) {
    fetchPc = pc;
    upcoming = instruction;
  }

  /** All ones or none. Some threads can have work before their oldest instruction has finished. */
  long ifMayCommitIn(long cycle) {
    return serialising || windows != null
        ? -1
        : Unbranched.ifNegative(
            window.head - window.dispatched & ~(cycle - window.oldest.commitAt));
  }

  /** All ones if it then has an instruction at the end of the front end, otherwise none. */
  long ifMayDispatchIn(long cycle) {
    long sinceDue = cycle - window.nextToDispatch.dispatchAt;
    return Unbranched.ifNegative(window.dispatched - window.tail & ~sinceDue);
  }

  /** Negative unless {@link #frontEndRoom} is positive, and sooner known. */
  long frontEndMargin() {
    return frontEnd.margin() | inFlightMargin() | fetchEnd - 1 - window.tail;
  }

  /** All ones if the margin is negative or the policy keeps it from fetching, otherwise none. */
  long ifKeptFromFetching(long margin) {
    long margins = margin;
    if (gatedByWindow) {
      margins |= frontEnd.gateMargin() | rob.gateMargin();
    }
    if (gatedByBackEnd) {
      margins |= backEnd.gateMargin();
    }
    long ifKept = Unbranched.ifNegative(margins);
    return vetoed != null && ifKept == 0 && vetoed.getAsBoolean() ? -1 : ifKept;
  }

  /** Negative if it has as many in flight as its policy allows. */
  int inFlightMargin() {
    return inFlightBound - 1 - window.inFlight();
  }

  /** How many instructions it may fetch, once it has been let through the gates. */
  int frontEndRoom() {
    int room = Math.min(frontEnd.room(), inFlightBound - window.inFlight());
    return fetchEnd == Long.MAX_VALUE ? room : (int) Unbranched.min(room, fetchEnd - window.tail);
  }

  void gateFetch(Resource resource, int entries) {
    Holding gated = holding(resource);
    gated.gateFetchAt(entries);
    gatedByWindow |= gated instanceof WindowHolding;
    gatedByBackEnd |= !(gated instanceof WindowHolding);
  }

  /** Whether it has committed as far as it may: to its limit, or to the end of its program. */
  boolean isHeld() {
    return window.head == commitLimit || hart.exited();
  }
}
