package dev.weft.simcore.pipeline;

import java.util.ArrayList;
import java.util.List;

/** Puts a policy's limits where the stages find them. */
final class ThreadLimits implements Limits {
  private final Structures core;
  private final ThreadContext[] threads;
  private final List<ThreadContext> running;

  ThreadLimits(Structures core) {
    this.core = core;
    threads = core.threads;
    running = new ArrayList<>(List.of(threads));
  }

  int running() {
    return running.size();
  }

  void threadLeft(int thread) {
    running.remove(threads[thread]);
  }

  @Override
  public void gateFetch(int thread, Resource resource, int entries) {
    threads[thread].gateFetch(resource, entries);
  }

  @Override
  public void boundInFlight(int thread, int instructions) {
    threads[thread].inFlightBound = instructions;
    threads[thread].wasSuspended |= instructions == 0;
  }

  @Override
  public void cap(int thread, Resource resource, int entries) {
    threads[thread].holding(resource).cap(entries);
  }

  @Override
  public void vetoFetch(FetchVeto veto) {
    core.loadWatch.turnOn();
    for (ThreadContext thread : threads) {
      thread.vetoed = () -> veto.stops(thread, running);
    }
  }

  @Override
  public void powerRob(int thread, int bankEntries, int entries) {
    RobBanks banks = threads[thread].robBanks;
    if (banks == null) {
      banks = cutIntoBanks(thread, bankEntries);
    }
    banks.resize(entries);
  }

  private RobBanks cutIntoBanks(int thread, int bankEntries) {
    if (core.clock.now() > 0) {
      throw new IllegalStateException("a policy must ask for ROB banks before the first cycle");
    }
    List<ThreadContext> users =
        core.capacity.isShared(Resource.ROB) ? List.of(threads) : List.of(threads[thread]);
    int entries = core.capacity.perThread(Resource.ROB);
    RobBanks banks = new RobBanks(core.clock, users, entries, bankEntries, core.uops.length);
    users.forEach(user -> user.robBanks = banks);
    return banks;
  }
}
