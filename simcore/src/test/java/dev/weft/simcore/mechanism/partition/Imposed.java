package dev.weft.simcore.mechanism.partition;

import dev.weft.simcore.pipeline.FetchVeto;
import dev.weft.simcore.pipeline.Limiter;
import dev.weft.simcore.pipeline.Limits;
import dev.weft.simcore.pipeline.Partitioner;
import dev.weft.simcore.pipeline.Resource;
import dev.weft.simcore.testing.Bench;
import java.util.Collection;
import java.util.EnumMap;
import java.util.Map;
import java.util.TreeMap;

/** The limits that a partitioner imposes. */
final class Imposed implements Limits {
  final Map<Integer, Integer> inFlight = new TreeMap<>();
  final Map<Resource, Map<Integer, Integer>> gates = new EnumMap<>(Resource.class);
  final Map<Resource, Map<Integer, Integer>> caps = new EnumMap<>(Resource.class);
  final Map<Integer, Integer> poweredRob = new TreeMap<>();
  FetchVeto veto;

  Imposed(Limiter limiter) {
    limiter.impose(this);
  }

  static Partitioner partitioner(String id, int threads, String changes, String... parameters) {
    return Bench.of(changes).under(id, parameters).configuration().seams(threads).partitioner();
  }

  static Collection<Integer> bounds(Partitioner partitioner) {
    return new Imposed(partitioner).inFlight.values();
  }

  static Collection<Integer> gates(Partitioner partitioner, Resource resource) {
    return new Imposed(partitioner).gates.get(resource).values();
  }

  @Override
  public void gateFetch(int thread, Resource resource, int entries) {
    gates.computeIfAbsent(resource, key -> new TreeMap<>()).put(thread, entries);
  }

  @Override
  public void boundInFlight(int thread, int instructions) {
    inFlight.put(thread, instructions);
  }

  @Override
  public void cap(int thread, Resource resource, int entries) {
    caps.computeIfAbsent(resource, key -> new TreeMap<>()).put(thread, entries);
  }

  @Override
  public void vetoFetch(FetchVeto imposed) {
    veto = imposed;
  }

  @Override
  public void powerRob(int thread, int bankEntries, int entries) {
    poweredRob.put(thread, entries);
  }
}
