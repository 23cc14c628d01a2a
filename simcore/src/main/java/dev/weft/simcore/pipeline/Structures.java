package dev.weft.simcore.pipeline;

import dev.weft.simcore.branch.BranchUnit;
import dev.weft.simcore.cache.MemoryHierarchy;
import dev.weft.simcore.cache.WriteBuffer;
import dev.weft.simcore.linux.GuestProcess;
import dev.weft.simcore.setting.Values;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The hardware that more than one stage touches. */
final class Structures {
  final Clock clock = new Clock();
  final Capacity capacity;
  final ThreadContext[] threads;

  /** Every thread's instructions, by id. */
  final Uop[] uops;

  final CoreAccess access;
  final CommittedRegisters registers;
  final @Nullable Escort escort;
  final BranchUnit branches;
  final MemoryHierarchy memory;
  final WriteBuffer writeBuffer;
  final IssueQueue issueQueue;
  final @Nullable ReadyParts readyParts;
  final FunctionalUnits units;
  final MemoryOrdering ordering;
  final Completions completions;
  final LoadWatch loadWatch;
  final RollCall rollCall;
  final Census census;
  final Tracer tracer;

  Structures(Seams seams, List<GuestProcess> processes) {
    capacity = seams.capacity();
    Values values = capacity.settings();
    Pools pools = new Pools(clock, capacity);
    int ringSize =
        Window.ringSize(capacity.perThread(Resource.FRONT_END) + capacity.perThread(Resource.ROB));
    Uop[] all = new Uop[ringSize * processes.size()];
    uops = all;
    threads = new ThreadContext[processes.size()];
    Arrays.setAll(threads, id -> new ThreadContext(id, processes.get(id), pools, all, ringSize));

    for (ThreadContext thread : threads) {
      thread.next = thread.id + 1 < threads.length ? threads[thread.id + 1] : null;
      thread.windows = seams.windowed() == 0 ? null : new CallWindows(thread, seams.windowed());
    }
    branches = new BranchUnit(values, threads.length);
    memory = new MemoryHierarchy(values);
    writeBuffer = new WriteBuffer(values, memory, threads.length);
    issueQueue = new IssueQueue(threads);
    ordering =
        capacity.speculatesOnLoads()
            ? new StoreSets(values, threads.length)
            : MemoryOrdering.CONSERVATIVE;
    units = new FunctionalUnits(values);
    access = new CoreAccess(clock, seams, threads, issueQueue, units, memory, writeBuffer);
    Renamer renamer = seams.renamer().apply(access);
    escort = Escort.of(seams, access, renamer);
    registers = escort == null ? new PlainRenamer(capacity, threads, uops) : renamer;
    QueueOrder order = escort == null ? null : escort.operands.queueOrder();
    readyParts =
        order == null ? null : new ReadyParts(order, !capacity.speculatesOnLoads(), threads[0]);
    issueQueue.ready.isOrdered = order == null;
    completions = new Completions(values, clock, escort, uops);
    loadWatch = new LoadWatch(clock, uops, memory);
    rollCall = new RollCall(capacity, threads[0]);
    census = new Census(clock, threads, writeBuffer, rollCall);
    tracer = new Tracer(values, clock, completions, uops.length);
  }
}
