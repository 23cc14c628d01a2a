package dev.weft.experiment.report;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.weft.experiment.job.Profile;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The outcome of an experiment. It holds no time, host or experiment id, so one plan gives the same
 * report wherever it runs.
 *
 * @param baseline name of the policy with which the others are compared
 * @param rows one for each sweep point, mix and policy, in that order
 * @param tradeOffs one for each sweep point and policy, in that order
 * @param regions those chosen for each workload
 * @param outputs of each workload that ran to its end
 * @param search absent unless the spec has {@code optimize}. The rows are then those of the
 *     baseline and the finalists, each of which is named as a policy
 */
public record Report(
    String name,
    String modelVersion,
    String baseline,
    List<Row> rows,
    List<Summary> summary,
    List<TradeOff> tradeOffs,
    List<String> warnings,
    SortedMap<String, List<Profile.Region>> regions,
    SortedMap<String, ProgramOutput> outputs,
    @Nullable SearchReport search) {

  /** An older report lacks {@code tradeOffs}. */
  public Report {
    tradeOffs = Objects.requireNonNullElseGet(tradeOffs, List::of);
  }

  /** Returns the same with a search, whose warnings come first. */
  public Report with(SearchReport found, List<String> ownWarnings) {
    List<String> all = Stream.concat(ownWarnings.stream(), warnings.stream()).toList();
    return new Report(
        name, modelVersion, baseline, rows, summary, tradeOffs, all, regions, outputs, found);
  }

  /** Returns the names of the rows' policies. */
  public List<String> policies() {
    return rows.stream().map(Row::policy).distinct().toList();
  }

  /**
   * What a workload did when run whole.
   *
   * @param stdout at most 4 KiB, with a note in brackets wherever bytes are left out
   * @param stderr the same of its standard error
   * @param unsupportedSystemCalls how often each was refused with ENOSYS
   */
  public record ProgramOutput(
      long instructions,
      int exitCode,
      String stdout,
      String stderr,
      SortedMap<String, Long> unsupportedSystemCalls) {
    static ProgramOutput of(Profile run) {
      return new ProgramOutput(
          run.instructions(),
          run.exitCode(),
          run.stdout(),
          run.stderr(),
          run.unsupportedSystemCalls());
    }
  }

  /**
   * One mix under one policy at one point of the sweep.
   *
   * @param sweep each swept key's value: a number, a boolean or text
   * @param coverage the weight of its planned tuples that has results, from 0 to 1. At 0, {@code
   *     threads} and {@code metrics} are empty
   * @param partial whether coverage is below 1
   * @param starved whether a thread committed nothing in some job
   * @param metrics by key, such as {@code weightedIpc}
   * @param spread of each metric; absent unless two tuples or more were measured
   * @param tuples the jobs behind the row
   * @param core absent at a coverage of 0
   * @param energy per instruction, by structure; empty if it is unknown
   * @param area in square millimetres, by structure; empty if it is unknown
   * @param accessTime of a read of the integer register file, in ps, by the model of energy and
   *     area
   * @param statedClock the clock rate that a mechanism's paper states, over its baseline's; 1 if
   *     none does
   * @param windows absent unless the threads ran with register windows
   */
  public record Row(
      String mix,
      @JsonProperty("class") @Nullable String mixClass,
      String policy,
      Map<String, Object> sweep,
      double coverage,
      boolean partial,
      boolean starved,
      List<ThreadRow> threads,
      Map<String, Double> metrics,
      @Nullable Map<String, Spread> spread,
      List<TupleRun> tuples,
      @Nullable CoreRow core,
      SortedMap<String, Energy> energy,
      SortedMap<String, Double> area,
      @Nullable Double accessTime,
      @Nullable Double statedClock,
      @Nullable Windows windows) {

    /**
     * A generated client may turn an absent map into an empty one, and an older report lacks some.
     */
    public Row {
      spread = spread == null || spread.isEmpty() ? null : spread;
      energy = Objects.requireNonNullElseGet(energy, TreeMap::new);
      area = Objects.requireNonNullElseGet(area, TreeMap::new);
    }
  }

  /**
   * The figures of the core as a whole, which include its threads' events.
   *
   * @param ipc over the jobs' whole measured time; near {@code throughput}, which weighs each
   *     thread by itself
   * @param cycleShare the fraction of cycles in each state, such as {@code writeBufferFull}
   * @param occupancy the mean entries, such as {@code robOff}
   * @param perKiloInstruction events for each 1,000 instructions of all threads
   */
  public record CoreRow(
      double ipc,
      SortedMap<String, Double> cycleShare,
      SortedMap<String, Double> occupancy,
      SortedMap<String, Double> perKiloInstruction) {}

  /**
   * What register windows did. The saves and restores that they remove still count as committed, so
   * IPC is in the plain binary's instructions.
   *
   * @param callShare windows opened for each call; absent if there was no call
   * @param frameShare of the frames that save registers, those with a window; absent if there was
   *     none
   * @param instructionChange the instructions removed, as a negative share of the plain binary's
   */
  public record Windows(
      @Nullable Double callShare, @Nullable Double frameShare, double instructionChange) {}

  /**
   * What one structure uses, in pJ for each committed instruction.
   *
   * @param dynamic in accesses and operations, wrong paths included
   */
  public record Energy(double dynamic, double clock, double leakage) {
    /** Returns the sum of the three parts. */
    public double total() {
      return dynamic + clock + leakage;
    }

    Energy plus(Energy other) {
      return new Energy(dynamic + other.dynamic, clock + other.clock, leakage + other.leakage);
    }
  }

  /** The least and the most that a figure is in any one measured tuple. It is not an error bar. */
  public record Spread(double min, double max) {}

  /**
   * One thread of a row.
   *
   * @param ipcSpread absent unless two tuples or more were measured
   * @param aloneIpc over the same instructions, with the core to itself
   * @param regionCovered the weighted fraction of its regions that it committed
   * @param perKiloInstruction events, such as misses and mispredictions
   * @param occupancy the mean entries held in each structure
   * @param stallCpi cycles per instruction, by cause
   * @param cycleShare the fraction of its cycles in each state, such as {@code fetchStopped}
   */
  public record ThreadRow(
      String workload,
      double ipc,
      @Nullable Spread ipcSpread,
      double aloneIpc,
      double regionCovered,
      boolean starved,
      SortedMap<String, Double> perKiloInstruction,
      SortedMap<String, Double> occupancy,
      SortedMap<String, Double> stallCpi,
      SortedMap<String, Double> cycleShare) {

    /** An older report lacks {@code cycleShare}. */
    public ThreadRow {
      cycleShare = Objects.requireNonNullElseGet(cycleShare, TreeMap::new);
    }
  }

  /**
   * One mix job of a row.
   *
   * @param job its id
   * @param regions for each thread, an index into its workload's regions
   * @param weights for each thread, this job's weight in its figures
   * @param measured whether the row's figures include it
   */
  public record TupleRun(
      String job, List<Integer> regions, List<Double> weights, boolean measured) {}

  /**
   * One policy against the baseline in one metric, across mixes.
   *
   * @param mixClass the class of mixes; absent for all mixes
   * @param mixes how many were compared; partial rows are left out
   * @param ratio the geometric mean of the per-mix ratios to the baseline
   * @param low lower end of the 95% bootstrap interval; absent for a single mix
   * @param high its upper end
   * @param wins mixes in which the policy is better, which for {@code antt} and energy means lower
   */
  public record Summary(
      String policy,
      Map<String, Object> sweep,
      @JsonProperty("class") @Nullable String mixClass,
      String metric,
      int mixes,
      double ratio,
      @Nullable Double low,
      @Nullable Double high,
      int wins,
      int losses) {}

  /**
   * What one policy at one sweep point gives and costs. Figures are geometric means, all over the
   * same mixes, and are absent if they are unknown.
   *
   * @param mixes how many are in the means
   * @param partial whether a row in the means is, or with no mean, any of its rows
   * @param starved likewise
   * @param area in square millimetres
   * @param energyPerInstruction in pJ
   * @param onAreaFront whether no other point is at least as fast and as small, and better in one.
   *     A partial or starved point takes no part
   * @param onEnergyFront the same for energy
   */
  public record TradeOff(
      String policy,
      Map<String, Object> sweep,
      int mixes,
      boolean partial,
      boolean starved,
      @Nullable Double throughput,
      @Nullable Double area,
      @Nullable Double energyPerInstruction,
      boolean onAreaFront,
      boolean onEnergyFront) {}

  /** Returns text such as {@code " at iq.entries=40"}, or nothing when there is no sweep. */
  public static String sweepLabel(Map<String, Object> sweep) {
    return sweep.isEmpty()
        ? ""
        : sweep.entrySet().stream()
            .map(value -> value.getKey() + "=" + value.getValue())
            .collect(Collectors.joining(", ", " at ", ""));
  }
}
