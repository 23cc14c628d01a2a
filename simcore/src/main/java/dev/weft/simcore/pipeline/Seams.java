package dev.weft.simcore.pipeline;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The mechanism in each of a core's seams. Immutable: each {@code with} gives a changed copy. */
public final class Seams {
  private FetchOrder fetchOrder;
  private Supplier<Renamer> renamer;
  private @Nullable Function<FetchControl, FetchGate> fetchGate;
  private @Nullable Partitioner partitioner;
  private List<Limiter> limiters = List.of();
  private @Nullable StoreAdmission storeAdmission;

  /** The two that no core can do without. The threads take what they can of everything else. */
  public Seams(FetchOrder fetchOrder, Supplier<Renamer> renamer) {
    this.fetchOrder = fetchOrder;
    this.renamer = renamer;
  }

  public FetchOrder fetchOrder() {
    return fetchOrder;
  }

  /** Makes the renamer, which unlike a partitioner belongs to one core. */
  public Supplier<Renamer> renamer() {
    return renamer;
  }

  /** Makes the gate, which belongs to one core too. */
  public @Nullable Function<FetchControl, FetchGate> fetchGate() {
    return fetchGate;
  }

  public @Nullable Partitioner partitioner() {
    return partitioner;
  }

  /** Limits that never change. */
  public List<Limiter> limiters() {
    return limiters;
  }

  public @Nullable StoreAdmission storeAdmission() {
    return storeAdmission;
  }

  public Seams withFetchOrder(FetchOrder order) {
    return changed(copy -> copy.fetchOrder = order);
  }

  public Seams withRenamer(Supplier<Renamer> maker) {
    return changed(copy -> copy.renamer = maker);
  }

  public Seams withFetchGate(Function<FetchControl, FetchGate> maker) {
    return changed(copy -> copy.fetchGate = maker);
  }

  public Seams withPartitioner(Partitioner divider) {
    return changed(copy -> copy.partitioner = divider);
  }

  /** Adds one. */
  public Seams withLimiter(Limiter limiter) {
    List<Limiter> more = Stream.concat(limiters.stream(), Stream.of(limiter)).toList();
    return changed(copy -> copy.limiters = more);
  }

  public Seams withStoreAdmission(StoreAdmission admission) {
    return changed(copy -> copy.storeAdmission = admission);
  }

  private Seams changed(Consumer<Seams> change) {
    Seams copy = new Seams(fetchOrder, renamer);
    copy.fetchGate = fetchGate;
    copy.partitioner = partitioner;
    copy.limiters = limiters;
    copy.storeAdmission = storeAdmission;
    change.accept(copy);
    return copy;
  }
}
