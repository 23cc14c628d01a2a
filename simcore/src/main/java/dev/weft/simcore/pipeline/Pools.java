package dev.weft.simcore.pipeline;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Hands each thread its part of a shared structure, and the whole of a private one. */
final class Pools {
  private final Clock clock;
  private final Capacity capacity;
  private final Map<Resource, List<WindowHolding>> sharers = new EnumMap<>(Resource.class);
  private final Map<String, Pool> sharedEntries = new HashMap<>();
  private @Nullable BackEndHoldings lastBackEnd;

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

  WindowHolding holding(Resource resource) {
    WindowHolding made = new WindowHolding(capacity.perThread(resource));
    if (capacity.isShared(resource) && capacity.threads() > 1) {
      List<WindowHolding> users = sharers.computeIfAbsent(resource, key -> new ArrayList<>());
      users.add(made);
      WindowHolding.pool(users);
    }
    return made;
  }

  BackEndHoldings backEnd() {
    BackEndHoldings made = new BackEndHoldings(clock, capacity);
    if (lastBackEnd != null) {
      lastBackEnd.shareWith(made);
    }
    lastBackEnd = made;
    return made;
  }

  Pool loadEntries() {
    return queueEntries("loads", capacity.loadEntries());
  }

  Pool storeEntries() {
    return queueEntries("stores", capacity.storeEntries());
  }

  private Pool queueEntries(String kind, int entries) {
    return capacity.isShared(Resource.LOAD_STORE_QUEUE)
        ? sharedEntries.computeIfAbsent(kind, key -> new Pool(entries))
        : new Pool(entries);
  }
}
