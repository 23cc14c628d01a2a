package dev.weft.simcore.pipeline;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The mechanism in each of a core's seams.
 *
 * @param renamer makes the renamer, which unlike a policy belongs to one core
 * @param partitioner null if the threads take what they can
 */
public record Seams(
    FetchOrder fetchOrder, @Nullable Partitioner partitioner, Supplier<Renamer> renamer) {
  public Seams withFetchOrder(FetchOrder order) {
    return new Seams(order, partitioner, renamer);
  }

  public Seams withPartitioner(Partitioner divider) {
    return new Seams(fetchOrder, divider, renamer);
  }

  public Seams withRenamer(Supplier<Renamer> maker) {
    return new Seams(fetchOrder, partitioner, maker);
  }
}
