package dev.weft.simcore.mechanism.file;

import dev.weft.simcore.mechanism.Mechanism;
import dev.weft.simcore.mechanism.Slot;
import dev.weft.simcore.pipeline.CoreAccess;
import dev.weft.simcore.pipeline.Interlock;
import dev.weft.simcore.pipeline.Uop;
import java.util.List;
import java.util.Map;

/** Issues each thread's instructions in program order. The rest of the pipeline is unchanged. */
public final class InOrder implements Interlock {
  public static final Mechanism MECHANISM =
      new Mechanism(
          "in-order",
          Slot.ISSUE_ORDER,
          2,
          List.of("017"),
          "No instruction issues before an older one of its thread. Renaming and speculation stay.",
          List.of(),
          new Mechanism.Example("banked-4wide", Map.of(), "in-order", "icount"),
          (seams, parameters, capacity) -> seams.withMonitor(InOrder::new));

  private final CoreAccess core;
  private final long[] next;

  private InOrder(CoreAccess core) {
    this.core = core;
    next = new long[core.threads()];
  }

  @Override
  public boolean mayIssue(Uop uop) {
    return uop.sequence() == next[uop.thread()];
  }

  @Override
  public void issued(Uop uop) {
    next[uop.thread()]++;
  }

  @Override
  public void recovered(int thread, long sequence) {
    next[thread] = Math.min(next[thread], sequence);
  }

  @Override
  public void drained(int thread) {
    next[thread] = core.oldest(thread);
  }

  @Override
  public void rolledBack(int thread) {
    drained(thread);
  }
}
