package dev.weft.simcore.pipeline;

/** Hears of what happens to physical registers outside any instruction's writeback. */
public interface RegisterWatcher {
  /** The renamer has put a value there itself, as when it restores one. */
  default void overwritten(RegisterClass file, int register, long value) {}

  /** Told only where there are banks. */
  default void released(RegisterClass file, int register) {}
}
