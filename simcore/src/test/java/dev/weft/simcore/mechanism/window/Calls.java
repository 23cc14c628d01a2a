package dev.weft.simcore.mechanism.window;

import dev.weft.simcore.simulation.ThreadResult;
import dev.weft.simcore.testing.Bench;
import dev.weft.simcore.testing.Guests;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Small programs of functions that keep to the calling convention. */
final class Calls {
  static final String EXIT = "li a7, 93; ecall; .rept 300; nop; .endr";

  private Calls() {}

  /** One that saves the first so many of ra, s0, s1 and so on. */
  static String function(String name, int slots, String body) {
    return "%s: addi sp, sp, -112; %s; %s; %s; addi sp, sp, 112; ret\n"
        .formatted(name, each(slots, "sd %s, %d(sp)"), body, each(slots, "ld %s, %d(sp)"));
  }

  /** Writes as many. */
  static String writing(int slots) {
    return each(slots, "li %s, %d");
  }

  /** Calls the function named a, with no wrong path and next to no wait for memory. */
  static ThreadResult run(String policy, String parameters, String... functions) {
    return Bench.of("branch.perfect=true memory.latency=1")
        .under(policy, parameters.split(" "))
        .run(Guests.assembly("jal a; " + EXIT + "\n" + String.join("", functions)));
  }

  private static String each(int slots, String form) {
    return IntStream.range(0, slots)
        .mapToObj(slot -> form.formatted(slot == 0 ? "ra" : "s" + (slot - 1), 8 * slot))
        .collect(Collectors.joining("; "));
  }
}
