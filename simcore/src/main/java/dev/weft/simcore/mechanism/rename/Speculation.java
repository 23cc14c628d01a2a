package dev.weft.simcore.mechanism.rename;

import dev.weft.simcore.pipeline.CoreAccess;
import dev.weft.simcore.pipeline.Uop;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * Knows which instructions only a fault or a flush can still remove: those behind no unresolved
 * branch and, where loads may pass stores, behind no store whose address has yet to be checked.
 */
final class Speculation {
  private final boolean storesStartSquashes;
  private final Consumer<Uop> onConfirmed;
  private final boolean[] pending;

  /** For each thread, all that follow its oldest pending instruction. */
  private final List<ArrayDeque<Uop>> unconfirmed = new ArrayList<>();

  /** For each thread, the pending ones, and some that have since resolved before the youngest. */
  private final List<ArrayDeque<Uop>> guesses = new ArrayList<>();

  /** Tells {@code onConfirmed}, in program order, of those that were speculative when renamed. */
  Speculation(CoreAccess core, Consumer<Uop> onConfirmed) {
    storesStartSquashes = core.capacity().speculatesOnLoads();
    this.onConfirmed = onConfirmed;
    pending = new boolean[core.uopIds()];
    for (int thread = 0; thread < core.threads(); thread++) {
      unconfirmed.add(new ArrayDeque<>());
      guesses.add(new ArrayDeque<>());
    }
  }

  /** Whether the next instruction that the thread renames is speculative. */
  boolean isSpeculating(int thread) {
    return !guesses.get(thread).isEmpty();
  }

  /** Whether any instruction from {@code sequence} on is pending. */
  boolean hasPendingFrom(int thread, long sequence) {
    return isSpeculating(thread) && guesses.get(thread).getLast().sequence() >= sequence;
  }

  void renamed(Uop uop) {

    if (isSpeculating(uop.thread())) {
      unconfirmed.get(uop.thread()).addLast(uop);
    }
    if (uop.isGuess() || storesStartSquashes && uop.instruction().isStore()) {
      pending[uop.id()] = true;
      guesses.get(uop.thread()).addLast(uop);
    }
  }

  void writtenBack(Uop uop) {
    if (!pending[uop.id()]) {
      return;
    }
    pending[uop.id()] = false;
    ArrayDeque<Uop> open = guesses.get(uop.thread());
    dropResolved(open);
    long oldestPending = open.isEmpty() ? Long.MAX_VALUE : open.getFirst().sequence();
    ArrayDeque<Uop> waiting = unconfirmed.get(uop.thread());
    while (!waiting.isEmpty() && waiting.getFirst().sequence() <= oldestPending) {
      onConfirmed.accept(waiting.removeFirst());
    }
  }

  void squashed(Uop uop) {
    ArrayDeque<Uop> waiting = unconfirmed.get(uop.thread());
    if (waiting.peekLast() == uop) {
      waiting.removeLast();
    }
    pending[uop.id()] = false;
    dropResolved(guesses.get(uop.thread()));
  }

  private void dropResolved(ArrayDeque<Uop> open) {
    while (!open.isEmpty() && !pending[open.getLast().id()]) {
      open.removeLast();
    }
    while (!open.isEmpty() && !pending[open.getFirst().id()]) {
      open.removeFirst();
    }
  }
}
