package dev.weft.simcore.pipeline;

import java.util.HashMap;
import java.util.Map;

/**
 * Hands each thread its {@link Holding}s: on one pool for a shared structure, on a new one for a
 * private one.
 */
final class Pools {
  private final Clock clock;
  private final Capacity capacity;
  private final Map<String, Holding.Pool> shared = new HashMap<>();

  Pools(Clock clock, Capacity capacity) {
    this.clock = clock;
    this.capacity = capacity;
  }

  Clock clock() {
    return clock;
  }

  Capacity capacity() {
    return capacity;
  }

  Holding holding(Resource resource) {
    return new Holding(clock, pool(resource.key(), resource, capacity.perThread(resource)));
  }

  RegisterHolding registers(RegisterClass file) {
    Resource resource = file.resource();
    return new RegisterHolding(clock, pool(resource.key(), resource, capacity.total(resource)));
  }

  Holding.Pool loadEntries() {
    return pool("loads", Resource.LOAD_STORE_QUEUE, capacity.loadEntries());
  }

  Holding.Pool storeEntries() {
    return pool("stores", Resource.LOAD_STORE_QUEUE, capacity.storeEntries());
  }

  private Holding.Pool pool(String name, Resource resource, int entries) {
    return capacity.isShared(resource)
        ? shared.computeIfAbsent(name, key -> new Holding.Pool(entries))
        : new Holding.Pool(entries);
  }
}
