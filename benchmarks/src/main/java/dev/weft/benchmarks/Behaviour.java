package dev.weft.benchmarks;

import dev.weft.experiment.report.Report;
import dev.weft.workloads.BundledWorkload;
import dev.weft.workloads.BundledWorkloads;
import java.io.IOException;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;

/**
 * What a bundled program does alone on the default machine.
 *
 * @param l2Mpki L2 misses in 1,000 instructions
 * @param phaseIpcs of the regions that are large enough to count as phases
 */
record Behaviour(
    BundledWorkload program,
    long instructions,
    double ipc,
    double l2Mpki,
    DoubleSummaryStatistics phaseIpcs) {

  private static final double MEMORY_BOUND_MPKI = 1;
  private static final double LEAST_PHASE_WEIGHT = 0.05;

  /** Regions that run different code at one speed are no phases to a policy. */
  private static final double LEAST_PHASE_CONTRAST = 1.2;

  static List<Figure> measure() throws IOException, InterruptedException {
    SuiteRun sampled = SuiteRun.sampled();
    List<Behaviour> all = BundledWorkloads.all().stream().map(each -> of(each, sampled)).toList();
    all.forEach(Behaviour::print);
    List<Figure> figures = new ArrayList<>();
    long misplaced = all.stream().filter(each -> !each.isOfItsClass()).count();
    figures.add(Figure.atMost("programs not of their listed class", misplaced, 0));
    long shortest = all.stream().mapToLong(Behaviour::instructions).min().orElseThrow();
    figures.add(Figure.atLeast("shortest program, M instructions", shortest / 1e6, 500));
    long phased = all.stream().filter(Behaviour::hasPhases).count();
    figures.add(Figure.atLeast("programs with phases", phased, all.size() / 2 + 1));
    return figures;
  }

  private static Behaviour of(BundledWorkload program, SuiteRun sampled) {
    Report.ThreadRow thread = sampled.row(program.name()).threads().get(0);
    List<Report.TupleRun> regions = sampled.row(program.name()).tuples();
    return new Behaviour(
        program,
        sampled.programLength(program.name()),
        thread.ipc(),
        Objects.requireNonNull(thread.perKiloInstruction().get("l2.misses")),
        regions.stream()
            .filter(region -> region.weights().get(0) >= LEAST_PHASE_WEIGHT)
            .mapToDouble(region -> 1 / sampled.counts(region, 0).cpi())
            .summaryStatistics());
  }

  private String measuredClass() {
    return l2Mpki >= MEMORY_BOUND_MPKI ? "MEM" : "ILP";
  }

  private boolean isOfItsClass() {
    return measuredClass().equals(program.workloadClass());
  }

  private boolean hasPhases() {
    return phaseIpcs.getMax() >= LEAST_PHASE_CONTRAST * phaseIpcs.getMin();
  }

  private void print() {
    Benchmarks.note(
        "%-9s %s %4.0fM  IPC %.3f  L2 MPKI %6.2f  %d phases, IPC %.2f to %.2f",
        program,
        measuredClass(),
        instructions / 1e6,
        ipc,
        l2Mpki,
        phaseIpcs.getCount(),
        phaseIpcs.getMin(),
        phaseIpcs.getMax());
  }
}
