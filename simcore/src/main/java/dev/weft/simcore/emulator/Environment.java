package dev.weft.simcore.emulator;

import java.util.Optional;

/** What a hart needs from the operating system around it. */
public interface Environment {
  /** Carries out the call that the hart's registers ask for. May throw a {@link Trap}. */
  void systemCall(Hart hart);

  /** The function that holds an address, such as {@code main+0x1c}. */
  Optional<String> symbolAt(long address);

  /** What a bad address suggests, such as a stack overflow. */
  Optional<String> explainBadAddress(long address);
}
