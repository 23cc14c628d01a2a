package org.example.queuecap;

import dev.weft.simcore.mechanism.Mechanism;
import dev.weft.simcore.mechanism.MechanismProvider;
import java.util.List;

/** Hands this jar's mechanisms to Weft. */
public final class Provider implements MechanismProvider {
  @Override
  public List<Mechanism> mechanisms() {
    return List.of(QueueCap.MECHANISM);
  }
}
