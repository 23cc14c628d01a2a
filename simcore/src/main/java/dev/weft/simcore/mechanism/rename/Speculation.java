package dev.weft.simcore.mechanism.rename;

import dev.weft.simcore.pipeline.CoreAccess;
import dev.weft.simcore.pipeline.Uop;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Knows which instructions only a fault or a flush can still remove: those behind no unresolved
 * branch and, where loads may pass stores, behind no store whose address has yet to be checked.
 */
final class Speculation {
  private final CoreAccess core;
  private final boolean storesStartSquashes;
  private final @Nullable Consumer<Uop> onConfirmed;

  /** By thread: the unresolved instructions, numbered by their sequence. */
  private final Line[] pending;

  /** By instruction. */
  private final Line.Place[] places;

  /** Tells {@code onConfirmed}, in program order, of those that were speculative when renamed. */
  Speculation(CoreAccess core, @Nullable Consumer<Uop> onConfirmed) {
    this.core = core;
    storesStartSquashes = core.capacity().speculatesOnLoads();
    this.onConfirmed = onConfirmed;
    pending = Stream.generate(Line::new).limit(core.threads()).toArray(Line[]::new);
    places = Stream.generate(Line.Place::new).limit(core.uopIds()).toArray(Line.Place[]::new);
  }

  /** Whether the next instruction that the thread renames is speculative. */
  boolean isSpeculating(int thread) {
    return !pending[thread].isEmpty();
  }

  /** Whether any instruction from {@code sequence} on is pending. */
  boolean hasPendingFrom(int thread, long sequence) {
    return isSpeculating(thread) && pending[thread].last().number >= sequence;
  }

  void renamed(Uop uop) {
    if (uop.isGuess() || storesStartSquashes && uop.isStore()) {
      places[uop.id()].number = uop.sequence();
      pending[uop.thread()].add(places[uop.id()]);
    }
  }

  void writtenBack(Uop uop) {
    Line.Place place = places[uop.id()];
    if (!place.isWaiting()) {
      return;
    }
    int thread = uop.thread();
    Line line = pending[thread];
    boolean wasOldest = line.first() == place;
    place.leave();
    if (wasOldest && onConfirmed != null) {
      long end = line.isEmpty() ? core.renamedEnd(thread) : line.first().number + 1;
      for (long sequence = uop.sequence() + 1; sequence < end; sequence++) {
        onConfirmed.accept(core.at(thread, sequence));
      }
    }
  }

  void squashed(Uop uop) {
    if (places[uop.id()].isWaiting()) {
      places[uop.id()].leave();
    }
  }
}
