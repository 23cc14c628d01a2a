package dev.weft.simcore.trace;

import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.simcore.simulation.Simulation;
import dev.weft.simcore.simulation.SimulationResult;
import dev.weft.simcore.simulation.StopRule;
import dev.weft.simcore.simulation.TraceWindow;
import dev.weft.simcore.testing.Bench;
import dev.weft.simcore.testing.Guests;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class KanataTest {
  private static SimulationResult run(TraceWindow window, byte[]... programs) {
    return new Simulation(
            Bench.of("l1i.perfect=true tlb.missLatency=0").configuration(),
            Stream.of(programs).map(Bench::whole).toList(),
            StopRule.FIRST,
            0)
        .run(window, () -> false);
  }

  private static List<String> lines(SimulationResult result) throws IOException {
    StringBuilder text = new StringBuilder();
    Kanata.write(result.trace(), text);
    return text.toString().lines().toList();
  }

  @Test
  void stagesFallWhereTheSettingsPutThem() throws IOException {
    // Fetched at 1, after the redirect that starts a thread; dispatched 4 later; the multiply takes
    // 3.
    byte[] program =
        Guests.assembly(
            ".option norvc\n.balign 64\nmul a0, a1, a1\nadd a2, a0, a0\nj 1f\n1: li a7, 93\necall");
    List<String> firstTwo =
        lines(run(new TraceWindow(0, 2), program)).stream()
            .filter(line -> !line.matches("[ILSR]\t2\t.*|L.*"))
            .map(line -> line.replace('\t', ' '))
            .toList();
    assertThat(firstTwo)
        .containsExactly(
            "Kanata 0004",
            "C= 1",
            "I 0 0 0",
            "S 0 0 F",
            "I 1 1 0",
            "S 1 0 F",
            "C 4",
            "S 0 0 Q",
            "S 1 0 Q",
            "C 1",
            "S 0 0 X",
            "C 1",
            "C 2",
            "S 0 0 W",
            "S 1 0 X",
            "W 1 0 0",
            "C 1",
            "S 1 0 W",
            "C 2",
            "R 0 0 0",
            "C 1",
            "R 1 1 0");
  }

  @Test
  void everyInstructionIsIntroducedInOrderAndRetiredOrFlushedOnce() throws IOException {
    Set<String> inFlight = new HashSet<>();
    Set<String> threads = new HashSet<>();
    Set<String> endings = new HashSet<>();
    int introduced = 0;
    for (String line :
        lines(run(new TraceWindow(500, 3000), Bench.stress(300), Bench.stress(150)))) {
      String[] fields = line.split("\t");
      switch (fields[0]) {
        case "Kanata", "C=", "C" -> assertThat(Long.parseLong(fields[1])).isPositive();
        case "I" -> {
          assertThat(fields[1]).isEqualTo(String.valueOf(introduced++));
          inFlight.add(fields[1]);
          threads.add(fields[3]);
        }
        case "R" -> {
          assertThat(inFlight.remove(fields[1])).isTrue();
          endings.add(fields[3]);
        }
        default -> assertThat(inFlight).contains(fields[1]);
      }
    }
    assertThat(inFlight).isEmpty();
    assertThat(threads).containsExactlyInAnyOrder("0", "1");
    assertThat(endings).containsExactlyInAnyOrder("0", "1");
  }

  @Test
  void tracingChangesNoFigure() {
    assertThat(run(new TraceWindow(0, 5000), Bench.stress(300)).threads())
        .isEqualTo(run(TraceWindow.NONE, Bench.stress(300)).threads());
  }
}
