package dev.weft.simcore.mechanism.partition;

import dev.weft.simcore.mechanism.Mechanism;
import dev.weft.simcore.mechanism.Slot;
import dev.weft.simcore.pipeline.Capacity;
import dev.weft.simcore.pipeline.Limiter;
import dev.weft.simcore.pipeline.Limits;
import dev.weft.simcore.pipeline.Partitioner;
import dev.weft.simcore.pipeline.Resource;
import dev.weft.simcore.pipeline.Seams;
import dev.weft.simcore.setting.Setting;
import dev.weft.simcore.setting.UnfitException;
import dev.weft.simcore.setting.Values;
import java.util.List;
import java.util.Map;

/**
 * Lets no thread hold more than a fixed number of integer rename registers (Do and Lin, "The
 * Incorporation of Register Capping to the Model of the Rename Register File using Markov Chain",
 * section 4, after Zhang and Lin).
 */
public final class RegisterCap implements Limiter {
  private static final Setting CAP =
      Setting.count(
          "cap", 9, 1, 8192, "registers", "The most integer rename registers that a thread holds.");

  public static final Mechanism MECHANISM =
      new Mechanism(
          "reg-cap",
          Slot.REGISTER_CAP,
          1,
          List.of("001", "002"),
          "A thread at its cap of integer rename registers cannot rename, even if some are free.",
          List.of(CAP),
          new Mechanism.Example("msim-8wide", Map.of(), "reg-cap", "icount"),
          RegisterCap::install);

  private final int threads;
  private final int cap;

  private RegisterCap(int threads, int cap) {
    this.threads = threads;
    this.cap = cap;
  }

  @Override
  public void impose(Limits limits) {
    for (int thread = 0; thread < threads; thread++) {
      limits.cap(thread, Resource.INT_REGISTERS, cap);
    }
  }

  private static Seams install(Seams seams, Values parameters, Capacity capacity) {
    Partitioner partitioner = seams.partitioner();
    if (partitioner != null && partitioner.dividesRegisters()) {
      throw new UnfitException(
          "reg-cap",
          "this policy's partitioner sets each thread's limit of rename registers itself; keep one of the two.");
    }
    return seams.withLimiter(new RegisterCap(capacity.threads(), parameters.number(CAP)));
  }
}
