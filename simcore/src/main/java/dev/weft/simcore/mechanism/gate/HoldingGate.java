package dev.weft.simcore.mechanism.gate;

import dev.weft.simcore.pipeline.FetchControl;
import dev.weft.simcore.pipeline.FetchGate;
import dev.weft.simcore.pipeline.Uop;

/** A gate that lets a thread go again when the loads that hold it have ended. */
abstract class HoldingGate implements FetchGate {
  final Holds holds;

  HoldingGate(FetchControl control, int threads, Holds.LastThread lastThread) {
    holds = new Holds(control, threads, lastThread);
  }

  @Override
  public void ended(Uop load) {
    holds.release(load);
  }

  @Override
  public void threadLeft(int thread) {
    holds.threadLeft(thread);
  }
}
