package dev.weft.simcore.pipeline;

import dev.weft.simcore.cache.MemoryHierarchy;
import dev.weft.simcore.cache.VolatileLines;
import dev.weft.simcore.cache.WriteBuffer;
import dev.weft.simcore.frame.LastReads;
import dev.weft.simcore.isa.OpClass;
import dev.weft.simcore.setting.Values;
import java.util.Arrays;

/** What the mechanisms behind dispatch can see of their core, and do to it. */
public final class CoreAccess {
  private final Clock clock;
  private final Capacity capacity;
  private final ThreadContext[] threads;
  private final IssueQueue issueQueue;
  private final MemoryHierarchy memory;
  private final Statistics statistics;
  private final Freeze freeze;
  private final SpareAccesses spareAccesses;
  private final RegisterFiles files;
  private final int banks;

  /** By class of instruction. */
  private final int[] latencies;

  private boolean journalsAreUsed;
  private RegisterWatcher watcher = new RegisterWatcher() {};

  CoreAccess(
      Clock clock,
      Seams seams,
      ThreadContext[] threads,
      IssueQueue issueQueue,
      FunctionalUnits units,
      MemoryHierarchy memory,
      WriteBuffer writeBuffer) {
    latencies =
        Arrays.stream(OpClass.values())
            .mapToInt(
                each -> units.latency(each) + (each == OpClass.LOAD ? memory.hitLatency() : 0))
            .toArray();
    this.clock = clock;
    capacity = seams.capacity();
    files = seams.files();
    banks = seams.banks();
    freeze = new Freeze(clock);
    spareAccesses = new SpareAccesses(clock, units, memory, writeBuffer);
    this.threads = threads;
    this.issueQueue = issueQueue;
    this.memory = memory;
    statistics = new Statistics(clock, threads.length);
  }

  public Capacity capacity() {
    return capacity;
  }

  public RegisterFiles files() {
    return files;
  }

  public Values settings() {
    return capacity.settings();
  }

  public int threads() {
    return threads.length;
  }

  /** One more than the greatest {@link Uop#id}. */
  public int uopIds() {
    return threads.length * threads[0].window.capacity();
  }

  public Statistics statistics() {
    return statistics;
  }

  public long now() {
    return clock.now();
  }

  /** Whether a cycle has come. If not, the core does not skip it. */
  public boolean reached(long cycle) {
    return clock.reached(cycle);
  }

  /** Says that something has changed outside any event, so that the next cycle may differ. */
  public void progress() {
    clock.progress();
  }

  /** The sequence number of the thread's oldest instruction that has not committed. */
  public long oldest(int thread) {
    return threads[thread].window.head;
  }

  /** One more than the sequence number of its youngest renamed one. Not during dispatch. */
  public long renamedEnd(int thread) {
    return threads[thread].window.dispatched - (threads[thread].serialising ? 1 : 0);
  }

  /** The one with an {@link Uop#id}, whether in flight or not. */
  public Uop uop(int id) {
    int capacity = threads[0].window.capacity();
    return threads[id / capacity].window.at(id % capacity);
  }

  /** An instruction in flight. */
  public Uop at(int thread, long sequence) {
    return threads[thread].window.at(sequence);
  }

  /**
   * The time from an instruction's issue to that of a consumer, unless it is a load that misses.
   */
  public int latencyOf(Uop uop) {
    return latencies[uop.classIndex()];
  }

  /** Counts registers that an instruction's result has taken, or given back if negative. */
  public void countRegisters(Uop uop, int registers) {
    uop.context.backEnd.take(registers * Entries.forResultOf(uop));
  }

  /**
   * Whether a policy's cap lets an instruction's thread take no more registers of its result's
   * class.
   */
  public boolean isAtRegisterCap(Uop uop) {
    return uop.context.backEnd.isAtCap(Entries.forResultOf(uop));
  }

  /** A thread's count of the registers of a class that it holds beyond its own. */
  public HeldRegisters registersHeld(int thread, RegisterClass file) {
    BackEndHoldings holdings = threads[thread].backEnd;
    long one = Entries.register(file);
    return registers -> holdings.take(registers * one);
  }

  /** Lets an instruction that is being dispatched keep its issue-queue entry until it commits. */
  public void keepQueueEntry(Uop uop) {
    uop.keepsQueueEntry = true;
  }

  /**
   * Lets an instruction that has issued keep its entry only until {@link #freeLingeringEntries}.
   */
  public void letQueueEntryLinger(Uop uop) {
    uop.keepsQueueEntry = false;
    uop.context.lingeringEntries += uop.inIssueQueue ? 0 : 1;
  }

  public void freeLingeringEntries() {
    for (ThreadContext thread : threads) {
      thread.backEnd.release(thread.lingeringEntries * Entries.ISSUE_QUEUE);
      thread.lingeringEntries = 0;
    }
  }

  public Freeze freeze() {
    return freeze;
  }

  /** See {@link Seams#withBanks}. */
  public int banks() {
    return banks;
  }

  /** The one part that the renamer tells of its registers. */
  public RegisterWatcher registerWatcher() {
    return watcher;
  }

  public void watchRegisters(RegisterWatcher only) {
    watcher = only;
  }

  /** Makes later consumers wait for a tag that nothing waits for now. */
  public void withhold(Tag tag) {
    issueQueue.withhold(tag);
  }

  /** Lets the consumers of a withheld tag issue from this cycle on. Only before the issue stage. */
  public void wake(Tag tag) {
    issueQueue.valueReady(tag, clock.now());
    clock.progress();
  }

  /** The same from the next cycle on, during the issue stage. */
  public void wakeForNextCycle(Tag tag) {
    issueQueue.valueReady(tag, clock.now() + 1);
    clock.progress();
  }

  public SpareAccesses spareAccesses() {
    return spareAccesses;
  }

  /**
   * The entries that a thread can still take as it comes to an instruction that is being
   * dispatched.
   */
  public int roomBefore(Uop uop, Resource resource) {
    // Dispatch takes a group's ROB and issue-queue entries at its end.
    long uncounted =
        resource == Resource.LOAD_STORE_QUEUE ? 0 : uop.sequence - uop.context.window.dispatched;
    return uop.context.holding(resource).room() - (int) uncounted;
  }

  public boolean hasUnresolvedStoreBefore(int thread, long sequence) {
    return threads[thread].memoryQueue.oldestUnresolvedStore() < sequence;
  }

  /** The register window in which an instruction's registers are named. */
  public Activation windowBefore(Uop uop) {
    return uop.context.windows == null ? Activation.ROOT : uop.context.windows.before(uop);
  }

  /** Another than that, if it opens or closes one. */
  public Activation windowAfter(Uop uop) {
    return uop.context.windows == null ? Activation.ROOT : uop.context.windows.after(uop);
  }

  public Activation committedWindow(int thread) {
    CallWindows windows = threads[thread].windows;
    return windows == null ? Activation.ROOT : windows.committed();
  }

  /** The operands that an instruction is the last to read, as {@link LastReads} finds them. */
  public int lastReadsOf(Uop uop) {
    ThreadContext thread = uop.context;
    return thread.lastReads.computeIfAbsent(uop.pc, pc -> LastReads.of(thread.hart.memory(), pc));
  }

  public Journal journal(int thread) {
    journalsAreUsed = true;
    return threads[thread].journal;
  }

  boolean hasJournals() {
    return journalsAreUsed;
  }

  public VolatileLines volatileLines() {
    return memory.volatileLines();
  }
}
