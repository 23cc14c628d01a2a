package dev.weft.simcore.mechanism.rename;

import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.simcore.pipeline.RegisterClass;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FreeRegistersTest {
  private static final int REGISTERS = 5;

  @ParameterizedTest
  @ValueSource(strings = {"fifo", "lifo", "random"})
  void registersComeInTheOrderOfAPlainList(String order) {
    ArrayDeque<Register> inUse = new ArrayDeque<>();
    for (int number = 0; number < REGISTERS; number++) {
      inUse.add(new Register(RegisterClass.INT, number, 1 + number, 0));
    }
    FreeRegisters free = new FreeRegisters(inUse.getFirst(), REGISTERS, order);
    List<Register> expected = new ArrayList<>();
    Random sameChoices = new Random(REGISTERS);

    for (int step : new Random(1).ints(2000, 0, 4).toArray()) {
      if (step < 2 && !expected.isEmpty()) {
        int chosen = order.equals("random") ? sameChoices.nextInt(expected.size()) : 0;
        Collections.swap(expected, 0, chosen);
        inUse.add(free.take());
        assertThat(inUse.getLast()).isSameAs(expected.remove(0));
      } else if (step == 2 && !inUse.isEmpty()) {
        expected.add(order.equals("lifo") ? 0 : expected.size(), inUse.getFirst());
        free.add(inUse.removeFirst());
      } else if (step == 3 && !inUse.isEmpty()) {
        expected.add(0, inUse.getLast());
        free.putBack(inUse.removeLast());
      }
      assertThat(free.size()).isEqualTo(expected.size());
    }
  }
}
