package dev.weft.simcore.pipeline;

/** Stops every stage from select to writeback at once, so that all in them keep their spacing. */
public final class Freeze {
  private final Clock clock;
  private int due;
  private long past;
  private boolean frozen;

  Freeze(Clock clock) {
    this.clock = clock;
  }

  /** Adds cycles to the freeze that starts in the next one. */
  public void extend(int cycles) {
    due += cycles;
    clock.progress();
  }

  public boolean isOn() {
    return frozen;
  }

  /** The back end's own time: the cycles so far in which it has moved. */
  public long tick() {
    return clock.now() - past;
  }

  /** Says whether the cycle that begins is frozen. */
  boolean beginCycle() {
    frozen = due > 0;
    if (frozen) {
      due--;
      past++;
      clock.progress();
    }
    return frozen;
  }
}
