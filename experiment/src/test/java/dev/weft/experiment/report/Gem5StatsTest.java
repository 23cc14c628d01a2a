package dev.weft.experiment.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.experiment.PaperExperiment;
import dev.weft.experiment.job.Measurement.ThreadCounts;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class Gem5StatsTest {
  private static final String BEGIN = "\n---------- Begin Simulation Statistics ----------\n";
  private static final String END = "\n\n---------- End Simulation Statistics   ----------\n";

  @Test
  void runHasGem5sLayoutAndNames() {
    Map<String, Long> counters =
        Map.of("l1d.accesses", 40L, "l1d.misses", 10L, "l2.accesses", 0L, "l2.misses", 0L);

    String dump = Gem5Stats.ofRun(300, 200, counters, 0.5);

    assertThat(dump).startsWith(BEGIN).endsWith(END);
    assertThat(dump).contains("\nsimInsts" + " ".repeat(42) + "300" + " ".repeat(23) + "# ");
    assertThat(values(dump))
        .containsEntry("hostInstRate", "600")
        .containsEntry("system.cpu.numCycles", "200")
        .containsEntry("system.cpu.ipc", "1.500000")
        .containsEntry("system.cpu.dcache.overallMshrMissRate::total", "0.250000")
        .containsEntry("system.l2.overallMshrMissRate::total", "nan")
        .containsEntry("weft.thread0.l1d.misses", "10");
  }

  @Test
  void functionalRunClaimsNoCycles() {
    assertThat(values(Gem5Stats.ofRun(300, 0, Map.of(), 1)))
        .containsOnlyKeys("hostSeconds", "hostInstRate", "simInsts", "simOps");
  }

  @Test
  void eachRowIsADumpWhoseCountsKeepItsRates() {
    PaperExperiment experiment =
        new PaperExperiment()
            .workload("a", 1.0)
            .mix("aa", null, "a", "a")
            .policy("icount", 0)
            .policy("fails", 0);
    experiment.together =
        job ->
            PaperExperiment.policyOf(job).equals("fails")
                ? null
                : List.of(thread(1000, 8), thread(250, 2));

    String[] dumps = ReportFormat.GEM5.render(experiment.report()).split(BEGIN);

    assertThat(dumps).hasSize(3);
    assertThat(dumps[1]).contains("# mix aa under icount");
    assertThat(values(dumps[1]))
        .containsEntry("system.cpu.numCycles", "1000000000")
        .containsEntry("simInsts", "2500000000")
        .containsEntry("system.cpu.ipc", "2.500000")
        .containsEntry("system.cpu.commitStats1.ipc", "0.500000")
        .containsEntry("system.cpu.commit.branchMispredicts", "20000000")
        .containsEntry("weft.thread1.occupancy.rob", "30000000000")
        .containsEntry("weft.thread1.commitCycles", "200000000")
        .containsEntry("weft.thread1.stall.memory", "800000000");
    assertThat(values(dumps[2]))
        .containsEntry("weft.coverage", "0.000000")
        .doesNotContainKey("simInsts");
  }

  private static ThreadCounts thread(long instructions, long mispredictions) {
    Map<String, Long> counters =
        Map.of(
            "mispredictions",
            mispredictions,
            "occupancy.rob",
            15_000L,
            "commitCycles",
            100L,
            "stall.memory",
            400L);
    return new ThreadCounts(instructions, 500, new TreeMap<>(counters), null);
  }

  private static Map<String, String> values(String dump) {
    return dump.lines()
        .filter(line -> !line.isEmpty() && !line.startsWith("-"))
        .map(line -> line.split(" +"))
        .collect(Collectors.toMap(fields -> fields[0], fields -> fields[1]));
  }
}
