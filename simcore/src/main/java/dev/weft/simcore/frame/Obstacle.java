package dev.weft.simcore.frame;

/** Why a frame gets no window, and so runs with its own saves and restores. */
public enum Obstacle {
  SAVES_NOTHING("savesNothing"),
  /** As alloca does, and a frame of more than 4 KiB. */
  COMPUTES_SP("computesSp"),
  /** As a switch's jump table does. */
  JUMPS_INDIRECTLY("jumpsIndirectly"),
  /** As setjmp and __builtin_return_address do. */
  USES_CALLERS_VALUE("usesCallersValue"),
  LEAVES_REGISTER_CHANGED("leavesRegisterChanged"),
  TOO_LARGE("tooLarge");

  private final String key;

  Obstacle(String key) {
    this.key = key;
  }

  /** Its name in counters. */
  public String key() {
    return key;
  }
}
