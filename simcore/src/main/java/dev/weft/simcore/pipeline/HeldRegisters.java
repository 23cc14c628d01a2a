package dev.weft.simcore.pipeline;

/** One thread's registers of one class, as the statistics and the SMT policies see them. */
public interface HeldRegisters {
  /** Counts registers taken, or given back if negative. */
  void count(int registers);
}
