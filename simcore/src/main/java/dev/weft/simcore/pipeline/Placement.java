package dev.weft.simcore.pipeline;

import dev.weft.simcore.setting.UnfitException;
import java.util.List;

/** How a renamer gives results their storage, which decides what it can be combined with. */
public enum Placement {
  ANY_REGISTER("takes any free register of one file at rename"),
  CHOSEN_REGISTER("hands particular registers on to new results"),
  AT_ISSUE("chooses a result's register only once it has been selected"),
  BUFFERS("keeps speculative and committed values in separate arrays"),
  ENTRIES("keeps results in queue entries and committed values in a file, two separate arrays"),
  EVICTION(
      "frees whichever register it can spill, in any bank, and fills registers from outside the units"),
  OWN_FILE("has a register file of its own design");

  private final String habit;

  Placement(String habit) {
    this.habit = habit;
  }

  /**
   * Refuses a mechanism unless this is among the placements that it can work with.
   *
   * @param needs what it does that the others would break
   */
  public void require(String id, String needs, List<Placement> fitting) {
    if (!fitting.contains(this)) {
      throw new UnfitException(
          id,
          "%s %s, but this core's renamer %s; keep one of the two.".formatted(id, needs, habit));
    }
  }
}
