package dev.weft.simcore.emulator;

/** Is told of each run of instructions up to a branch or jump, as a profiler needs. */
@FunctionalInterface
public interface BlockObserver {
  void block(long startPc, int instructions);
}
