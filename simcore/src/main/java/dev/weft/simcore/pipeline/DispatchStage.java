package dev.weft.simcore.pipeline;

import dev.weft.simcore.setting.Values;
import org.jspecify.annotations.Nullable;

/**
 * Renames instructions in order and gives them their ROB and queue entries. A blocked thread holds
 * up no other.
 */
final class DispatchStage {
  private final Clock clock;
  private final Arbiter arbiter;
  private final RollCall rollCall;
  private final Census census;
  private final @Nullable ThreadContext only;
  private final Entrance entrance;
  private final Tracer tracer;
  private final int width;

  DispatchStage(Values values, Structures core) {
    clock = core.clock;
    entrance = Entrance.of(values, core);
    tracer = core.tracer;
    arbiter = new Arbiter(core.threads);
    only = arbiter.only();
    rollCall = core.rollCall;
    census = core.census;
    width = values.number(CoreSettings.WIDTH);
  }

  void run() {
    if (only == null) {
      share();
    } else if (dispatch(only, width) > 0) {
      clock.progress();
    }
  }

  private void share() {
    int slots = width;
    long line = arbiter.lineUp(rollCall.mayDispatch());
    for (; line != 0 && slots > 0; line = Arbiter.withoutFirst(line)) {
      ThreadContext thread = arbiter.firstOf(line);
      int dispatched = dispatch(thread, slots);
      if (dispatched > 0) {
        slots -= dispatched;
        arbiter.moveToBack(thread);
        clock.progress();
      }
    }
  }

  private int dispatch(ThreadContext thread, int slots) {
    Window window = thread.window;
    long first = window.dispatched;
    int offered = Math.min(slots, (int) (window.tail - first));
    if (offered == 0 || thread.serialising || !clock.hasCome(thread.recoveredAt)) {
      return 0;
    }
    int room = thread.rob.room();
    int count = entrance.enter(thread, Math.min(offered, room));
    Uop uop = window.nextToDispatch;
    if (count < offered && clock.hasCome(uop.dispatchAt)) {
      if (count >= room) {
        thread.ledger.refuse(Resource.ROB);
        census.noteRobRefused();
      } else if (uop.runsAlone()) {
        enterAlone(thread, uop);
        window.nextToDispatch = uop.younger;
        count++;
      } else {
        entrance.noteRefusal(uop);
      }
    }
    if (window.isRobEmpty()) {
      thread.ledger.dispatchTriedEmptyRob(count);
    }
    if (count == 0) {
      return 0;
    }
    window.dispatched += count;
    thread.frontEnd.release(count);
    thread.rob.take(count);
    if (thread.robBanks != null) {
      thread.robBanks.enter(thread, first, first + count);
    }
    thread.statistics.dispatched += count;
    if (tracer.isOn()) {
      tracer.dispatched(window, first);
    }
    return count;
  }

  private static void enterAlone(ThreadContext thread, Uop uop) {
    uop.commitAt = Clock.NEVER;
    uop.delayedBy(CycleUse.SERIALISING);
    thread.serialising = true;
  }
}
