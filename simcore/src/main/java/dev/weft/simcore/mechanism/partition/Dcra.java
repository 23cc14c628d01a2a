package dev.weft.simcore.mechanism.partition;

import dev.weft.simcore.mechanism.Mechanism;
import dev.weft.simcore.mechanism.Slot;
import dev.weft.simcore.pipeline.Capacity;
import dev.weft.simcore.pipeline.FetchVeto;
import dev.weft.simcore.pipeline.Limits;
import dev.weft.simcore.pipeline.Occupancy;
import dev.weft.simcore.pipeline.Partitioner;
import dev.weft.simcore.pipeline.Resource;
import dev.weft.simcore.setting.Setting;
import dev.weft.simcore.setting.Values;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Lets the threads that are waiting on a cache miss have more than an equal share, and no more than
 * that (Cazorla, Ramirez, Valero and Fernandez, "Dynamically Controlled Resource Allocation in SMT
 * Processors").
 */
public final class Dcra implements Partitioner, FetchVeto {
  private static final Setting RESTRAINT =
      Setting.count(
          "restraint",
          4,
          0,
          1024,
          "threads",
          "Each fast thread lends a slow one 1 / (active threads + this) of an equal share. 0 is the basic form; 4 suits 300-cycle memory.");
  private static final Setting ACTIVITY =
      Setting.count(
          "activityCycles",
          256,
          1,
          1_000_000,
          "cycles",
          "How long after its last floating-point result a thread still has a share of those registers.");

  public static final Mechanism MECHANISM =
      new Mechanism(
          "dcra",
          Slot.PARTITIONER,
          1,
          List.of("000"),
          "A thread with a pending cache miss stops fetching above its share of a queue or register file, which the other threads enlarge.",
          List.of(RESTRAINT, ACTIVITY),
          new Mechanism.Example("smt-8wide", Map.of(), "dcra", "icount"),
          (seams, parameters, capacity) -> seams.withPartitioner(new Dcra(parameters, capacity)));

  private final int activityCycles;
  private final Divided[] resources;

  /** A shared resource, with a slow thread's share by the number of fast and of slow threads. */
  private static final class Divided {
    private final Resource resource;
    private final int[][] shares;

    Divided(Resource resource, Capacity capacity, int restraint) {
      this.resource = resource;
      shares = new int[capacity.threads() + 1][capacity.threads() + 1];
      for (int fast = 0; fast < shares.length; fast++) {
        for (int slow = 1; slow < shares.length; slow++) {
          shares[fast][slow] = slowShare(capacity.total(resource), fast, slow, restraint);
        }
      }
    }
  }

  private Dcra(Values parameters, Capacity capacity) {
    activityCycles = parameters.number(ACTIVITY);
    resources =
        Stream.of(
                Resource.ISSUE_QUEUE,
                Resource.LOAD_STORE_QUEUE,
                Resource.INT_REGISTERS,
                Resource.FP_REGISTERS)
            .filter(capacity::isShared)
            .map(resource -> new Divided(resource, capacity, parameters.number(RESTRAINT)))
            .toArray(Divided[]::new);
  }

  static int slowShare(int entries, int fast, int slow, int restraint) {
    double active = fast + slow;
    return (int) Math.round(entries / active * (1 + fast / (active + restraint)));
  }

  @Override
  public boolean stops(Occupancy thread, List<? extends Occupancy> running) {
    if (!thread.hasPendingMiss()) {
      return false;
    }
    for (Divided divided : resources) {
      if (isActive(thread, divided) && thread.held(divided.resource) > share(divided, running)) {
        return true;
      }
    }
    return false;
  }

  @Override
  public void impose(Limits limits) {
    limits.vetoFetch(this);
  }

  /** No part is any thread's for longer than a cycle. */
  @Override
  public double share(int thread) {
    return 1;
  }

  @Override
  public void threadLeft(int thread) {}

  @Override
  public boolean dividesRegisters() {
    return true;
  }

  private int share(Divided divided, List<? extends Occupancy> running) {
    int fast = 0;
    int slow = 0;
    for (int index = 0; index < running.size(); index++) {
      Occupancy each = running.get(index);
      if (isActive(each, divided)) {
        slow += each.hasPendingMiss() ? 1 : 0;
        fast += each.hasPendingMiss() ? 0 : 1;
      }
    }
    return divided.shares[fast][slow];
  }

  private boolean isActive(Occupancy thread, Divided divided) {
    return divided.resource != Resource.FP_REGISTERS || thread.usedFpWithin(activityCycles);
  }
}
