package dev.weft.simcore.mechanism.rename;

import dev.weft.simcore.pipeline.CoreAccess;
import dev.weft.simcore.pipeline.Uop;
import dev.weft.simcore.setting.Values;
import java.util.Objects;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** A renamer that may stand on {@link Checkpoints}, to which it passes the core's events. */
abstract class CheckpointedRenamer<V extends Value> extends ValueRenamer<V> {
  /** Null for an ideal machine, in which nothing ever faults. */
  final @Nullable Checkpoints checkpoints;

  CheckpointedRenamer(CoreAccess core, IntFunction<V> maker, @Nullable Values parameters) {
    super(core, maker);
    checkpoints =
        parameters == null ? null : new Checkpoints(core, this, parameters, this::lastToAwait);
  }

  /** The instruction after whose commit the thread's registers are whole, if no more is lost. */
  abstract long lastToAwait(int thread);

  @Override
  public void beginCycle() {
    if (checkpoints != null) {
      checkpoints.beginCycle();
    }
  }

  @Override
  public boolean mayCommit(Uop uop) {
    return checkpoints == null
        || !core.journal(uop.thread()).isRollbackWanted() && checkpoints.mayCommit(uop);
  }

  @Override
  public void committed(Uop uop) {
    if (checkpoints != null) {
      checkpoints.committed(uop);
    }
  }

  @Override
  public void recovered(int thread, long sequence) {
    if (checkpoints != null) {
      checkpoints.recovered(thread, sequence);
    }
  }

  /** What runs alone may act on the world, and so must never be run again. */
  @Override
  public void drained(int thread) {
    if (checkpoints != null) {
      checkpoints.take(thread);
    }
  }

  @Override
  public void rolledBack(int thread) {
    Objects.requireNonNull(checkpoints).rolledBack(thread);
  }

  @Override
  public void threadLeft(int thread) {
    super.threadLeft(thread);
    if (checkpoints != null) {
      checkpoints.threadLeft(thread);
    }
  }
}
