package dev.weft.simcore.mechanism.window;

import dev.weft.simcore.frame.Frame;
import dev.weft.simcore.isa.Registers;
import dev.weft.simcore.pipeline.Activation;
import dev.weft.simcore.pipeline.Capacity;
import dev.weft.simcore.pipeline.CoreAccess;
import dev.weft.simcore.pipeline.RegisterSettings;
import dev.weft.simcore.pipeline.Resource;
import dev.weft.simcore.pipeline.Statistics;
import dev.weft.simcore.pipeline.Uop;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Windows of just the integer registers that each function saves, in a circular map like the
 * Itanium's (Quiñones, Parcerisa and González, "Early Register Release for Out-of-Order Processors
 * with Register Windows"). A window that outgrows the map spills the oldest slots, and a return
 * fills its caller's.
 */
final class RotatingWindows extends BackedRenamer {
  static final int WINDOW = Long.bitCount(Frame.INTEGER_WINDOW);

  /** The integer registers that no window has, x0 among them. */
  static final int STATIC = RegisterSettings.PER_THREAD - WINDOW;

  /** The contexts that can be in flight (section 5). */
  private static final int DESCRIPTORS = 8;

  private final Shape shape;

  /** For each thread, the home that has each entry of its map. */
  private final @Nullable Home[][] entries;

  /** For each thread, its committed window and then those that instructions in flight lead to. */
  private final List<ArrayDeque<Activation>> active = new ArrayList<>();

  private final Statistics.Counter released;

  /** When slots below the active windows are spilled to free their registers. */
  enum Spilling {
    NEVER,
    ON_DEMAND,
    BLIND
  }

  /**
   * The map, and the paper's three proposals.
   *
   * @param releasesContexts whether a window's registers are freed when its closing commits
   * @param delays whether a spill waits until its entry is written again, and a fill until it is
   *     read
   */
  record Shape(int entries, boolean releasesContexts, Spilling spilling, boolean delays) {}

  RotatingWindows(CoreAccess core, Shape shape) {
    super(
        core,
        new Homes(core.threads(), Frame.INTEGER_WINDOW, true, 0),
        new Transfers.Shape(Transfers.Route.QUEUE, Transfers.Route.QUEUE, 8, 2, false, 0));
    this.shape = shape;
    entries = new Home[core.threads()][shape.entries];
    released = core.statistics().counter("contextReleases");

    for (int thread = 0; thread < core.threads(); thread++) {
      active.add(new ArrayDeque<>(List.of(Activation.ROOT)));
      for (int name = 1; name < Registers.COUNT; name++) {
        if ((Frame.INTEGER_WINDOW >>> name & 1) == 0) {
          install(homes.of(thread, name, Activation.ROOT));
        }
      }
      for (int slot = 0;
          slot < (shape.releasesContexts ? Activation.ROOT.top() : shape.entries);
          slot++) {
        entries[thread][slot] = homes.at(thread, slot);
        install(homes.at(thread, slot));
      }
    }
  }

  /** Any window's register can be spilled, so all but the static ones count as rename registers. */
  static int registers(Capacity capacity) {
    return capacity.total(Resource.INT_REGISTERS) + capacity.threads() * STATIC;
  }

  @Override
  boolean prepare(Uop uop) {
    Activation before = core.windowBefore(uop);
    Activation after = core.windowAfter(uop);
    if (after != before && active.get(uop.thread()).size() > DESCRIPTORS) {
      return false;
    }
    wantOperands(uop);
    if (shape.spilling == Spilling.BLIND) {
      spillBlindly(uop);
    }
    return (after == before
            || shape.delays
            || claimUnless(enter(after, after.depth() < before.depth(), uop), uop))
        && prepareOperands(uop);
  }

  /**
   * An entry is free as soon as its old value's spill has been started. An instruction whose
   * operands lie a whole map apart has both for a moment.
   */
  @Override
  boolean map(Home home, Uop uop) {
    if (home.slot < 0) {
      return true;
    }
    int entry = home.slot % shape.entries;
    Home other = entries[home.thread][entry];
    if (other != null && isWanted(other)) {
      return true;
    }
    if (other != null && !vacate(other, uop)) {
      return false;
    }
    entries[home.thread][entry] = home;
    return true;
  }

  /** The stalled thread's oldest slot, or else that of the thread with most to spill. */
  @Override
  @Nullable Cell victim(int pool, Uop uop) {
    if (pool != 0 || shape.spilling == Spilling.NEVER) {
      return pool == 0 && isDrained() ? stalest(home -> true) : null;
    }
    Cell victim = oldestBelowActive(uop.thread(), uop);
    for (int thread = 0, most = 0;
        thread < entries.length && (victim == null || victim.home.thread != uop.thread());
        thread++) {
      Cell candidate = oldestBelowActive(thread, uop);
      if (candidate != null && lowerActive(thread, uop) - candidate.home.slot >= most) {
        most = lowerActive(thread, uop) - candidate.home.slot;
        victim = candidate;
      }
    }
    // A squashed window may have claimed a register again, or a callee read one from far below.
    return victim != null
        ? victim
        : stalest(home -> isDrained() || shape.releasesContexts && !isActive(home));
  }

  /** The paper knows only where the unspilled slots begin, and so stores even one just filled. */
  @Override
  boolean needsSpill(Cell cell) {
    return !isClosed(cell.home) && (cell.dirty || cell.home.spilled);
  }

  @Override
  public void dispatched(Uop uop) {
    if (core.windowAfter(uop) != core.windowBefore(uop)) {
      active.get(uop.thread()).addLast(core.windowAfter(uop));
    }
  }

  /** Slots that a younger window in flight has claimed again keep their registers. */
  @Override
  public void committed(Uop uop) {
    Activation closed = core.windowBefore(uop);
    if (core.windowAfter(uop) == closed) {
      return;
    }
    active.get(uop.thread()).removeFirst();
    if (core.windowAfter(uop).depth() > closed.depth()) {
      return;
    }
    int upperActive = 0;
    for (Activation window : active.get(uop.thread())) {
      upperActive = Math.max(upperActive, window.top());
    }
    for (int slot = closed.base(); slot < closed.top(); slot++) {
      Home home = homes.at(uop.thread(), slot);
      home.spilled = false;
      if (shape.releasesContexts && slot >= upperActive) {
        released.addIf(uop.thread(), home.committed != null);
        discard(home);
      }
    }
  }

  @Override
  public void squashed(Uop uop) {
    if (core.windowAfter(uop) != core.windowBefore(uop)) {
      active.get(uop.thread()).removeLast();
    }
  }

  /** Without context release, the closed windows keep their registers here as after any return. */
  @Override
  public void windowsDropped(int thread) {
    if (shape.releasesContexts) {
      super.windowsDropped(thread);
    }
    active.get(thread).clear();
    active.get(thread).add(Activation.ROOT);
  }

  /** Gives every slot of a window its entry and, on a return, its value. */
  private boolean enter(Activation window, boolean returning, Uop uop) {
    for (int slot = window.base(); slot < window.top(); slot++) {
      want(homes.at(uop.thread(), slot));
    }
    for (int slot = window.base(); slot < window.top(); slot++) {
      Home home = homes.at(uop.thread(), slot);
      if (!map(home, uop) || returning && home.spilled && !bringIn(home, uop, 0)) {
        return false;
      }
    }
    return true;
  }

  private boolean vacate(Home home, Uop uop) {
    Cell cell = home.committed;
    if (home.writers > 0 || cell != null && !cell.evicting && !cell.isAvailable()) {
      return false;
    }
    if (isClosed(home)) {
      discard(home);
      return true;
    }
    if (isActive(home) && uop.sequence() != core.oldest(uop.thread())) {
      return false; // The windows in flight span more than the map, until some commit.
    }
    return cell == null || cell.evicting || evict(cell, uop);
  }

  private void spillBlindly(Uop uop) {
    Cell cell = oldestBelowActive(uop.thread(), uop);
    while (cell != null && evict(cell, uop)) {
      cell = oldestBelowActive(uop.thread(), uop);
    }
  }

  private @Nullable Cell oldestBelowActive(int thread, Uop uop) {
    int end = lowerActive(thread, uop);
    for (int slot = Math.max(0, end - shape.entries); slot < end; slot++) {
      Home home = homes.at(thread, slot);
      if (home.committed != null && home.isIdle() && !isWanted(home)) {
        return home.committed;
      }
    }
    return null;
  }

  private @Nullable Cell stalest(Predicate<Home> among) {
    for (Cell cell = recency.fresher; cell != recency; cell = cell.fresher) {
      Home home = cell.home;
      if (home.slot >= 0 && home.isIdle() && !isWanted(home) && among.test(home)) {
        return cell;
      }
    }
    return null;
  }

  private boolean isActive(Home home) {
    return active.get(home.thread).stream()
        .anyMatch(window -> home.slot >= window.base() && home.slot < window.top());
  }

  private boolean isClosed(Home home) {
    return home.slot >= active.get(home.thread).getFirst().top();
  }

  private int lowerActive(int thread, Uop uop) {
    int lowest = thread == uop.thread() ? core.windowAfter(uop).base() : Integer.MAX_VALUE;
    for (Activation window : active.get(thread)) {
      lowest = Math.min(lowest, window.base());
    }
    return lowest;
  }
}
