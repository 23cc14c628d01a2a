package dev.weft.simcore.mechanism.file;

import dev.weft.simcore.pipeline.CoreAccess;
import dev.weft.simcore.pipeline.Statistics;
import dev.weft.simcore.pipeline.Tag;
import dev.weft.simcore.pipeline.Uop;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * The entries that wait for a second operand on an instruction's behalf: RingScalar's first parts,
 * and RingBOOM's dummy micro-operations. One competes for its column's select by age, and wakes its
 * instruction for the next cycle.
 */
final class Relays {
  private final CoreAccess core;
  private final RingSteering steering;
  private final int perCycle;
  private final Statistics.Counter count;

  /** By instruction: what it waits for in place of its second operand. */
  private final Tag[] signals;

  /** For each column, the instructions whose relays are in it, oldest first. */
  private final List<List<Uop>> waiting = new ArrayList<>();

  private final List<Uop> fired = new ArrayList<>();
  private int crossings;

  Relays(CoreAccess core, RingSteering steering, RingDesign design) {
    this.core = core;
    this.steering = steering;
    perCycle = design.layout().relaysPerCycle();
    count = core.statistics().counter("relays");
    signals = Stream.generate(() -> new Tag(0)).limit(core.uopIds()).toArray(Tag[]::new);
    for (int column = 0; column < design.columns(); column++) {
      waiting.add(new ArrayList<>());
    }
  }

  void beginCycle() {
    for (int index = 0; index < fired.size(); index++) {
      core.wake(signalOf(fired.get(index)));
    }
    fired.clear();
    crossings = 0;
  }

  void add(Uop uop) {
    core.withhold(signalOf(uop));
    waiting.get(steering.relayColumnOf(uop)).add(uop);
  }

  Tag signalOf(Uop uop) {
    return signals[uop.id()];
  }

  /** Selects a column's oldest ready relay, if it is older than {@code age}, and says whether. */
  boolean select(int column, long age) {
    List<Uop> relays = waiting.get(column);
    for (int index = 0; index < relays.size() && relays.get(index).age() <= age; index++) {
      Uop uop = relays.get(index);
      if (uop.source(1).isReady()) {
        // A store's data goes to the store queue, and needs no crossbar. A loser blocks its column.
        if (uop.instruction().isStore() || ++crossings <= perCycle) {
          fired.add(relays.remove(index));
          steering.relayLeft(column);
          count.add(uop.thread());
        }
        core.progress();
        return true;
      }
    }
    return false;
  }

  void squashed(Uop uop) {
    int column = steering.relayColumnOf(uop);
    if (column != RingSteering.NONE && !fired.remove(uop) && waiting.get(column).remove(uop)) {
      steering.relayLeft(column);
    }
  }
}
