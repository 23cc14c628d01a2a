package dev.weft.experiment.plan;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.weft.experiment.job.Core;
import dev.weft.experiment.job.Model;
import dev.weft.experiment.job.Profile;
import dev.weft.experiment.job.Stop;
import dev.weft.experiment.job.Workload;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A validated spec with every name and default resolved. Stored as JSON, it gives the same jobs and
 * the same report whatever later becomes of the presets and bundled programs.
 *
 * @param modelVersion of the simulator that the plan was made for
 * @param workloads those that the mixes use, by name
 * @param variants every policy at every point of the sweep
 * @param baseline name of the policy with which the others are compared
 * @param warnings about the spec itself, for the report
 * @param imported the regions of those workloads that bring their own
 * @param technology every coefficient of the energy model. No job depends on them, and without them
 *     the report has no energy or area
 * @param search absent unless the spec has {@code optimize}; {@code variants} is then the baseline
 *     alone
 */
public record Plan(
    String name,
    String modelVersion,
    SortedMap<String, Workload> workloads,
    List<Mix> mixes,
    List<Variant> variants,
    String baseline,
    Sampling sampling,
    Stop stop,
    List<String> warnings,
    SortedMap<String, List<Profile.Region>> imported,
    SortedMap<String, Double> technology,
    @Nullable Search search) {

  /** A stored plan may lack {@code imported} and {@code technology}. */
  public Plan {
    imported = Objects.requireNonNullElseGet(imported, TreeMap::new);
    technology = Objects.requireNonNullElseGet(technology, TreeMap::new);
  }

  /** Workloads that run together, one for each hardware thread. */
  public record Mix(
      String name, @JsonProperty("class") @Nullable String mixClass, List<String> threads) {}

  /**
   * A policy at one point of the sweep.
   *
   * @param preset the machine that its core's settings started from
   * @param sweep each swept key's value: a number, a boolean or text
   * @param alone the core on which its alone runs are made
   * @param settleNeeded by thread count, the cycles that the policy needs to adapt; 0 if it keeps
   *     no such state
   */
  public record Variant(
      String policy,
      String preset,
      SortedMap<String, Object> sweep,
      Core core,
      Core alone,
      SortedMap<Integer, Long> settleNeeded) {}

  /** Returns one of the {@link #workloads}. */
  public Workload workload(String name) {
    return Objects.requireNonNull(workloads.get(name), name);
  }

  /** Returns the variants, and then those of a search's candidates. */
  public List<Variant> everyVariant() {
    List<Variant> all = new ArrayList<>(variants);
    if (search != null) {
      search.candidates().forEach(candidate -> all.add(candidate.variant()));
    }
    return all;
  }

  /**
   * Returns the plan whose {@link #cells} are the rows of a report with these policies: for a
   * search, a plain one of the baseline and the named candidates, and otherwise this one.
   */
  public Plan showing(Collection<String> policies) {
    Set<String> shown = new HashSet<>(policies);
    shown.add(baseline);
    return search == null
        ? this
        : with(
            workloads,
            mixes,
            everyVariant().stream().filter(each -> shown.contains(each.policy())).toList());
  }

  /** What one row of the report is about. */
  public record Cell(Mix mix, Variant variant) {}

  /** Returns the policies at each point of the sweep. */
  public Map<Map<String, Object>, List<Variant>> points() {
    return variants.stream()
        .collect(Collectors.groupingBy(Variant::sweep, LinkedHashMap::new, Collectors.toList()));
  }

  /** Returns the cells in the order of the report's rows. */
  public List<Cell> cells() {
    List<Cell> cells = new ArrayList<>();
    for (List<Variant> policies : points().values()) {
      mixes.forEach(mix -> policies.forEach(variant -> cells.add(new Cell(mix, variant))));
    }
    return cells;
  }

  /** Returns the versions that a worker must have to run the jobs. */
  public Model model() {
    Map<String, Integer> timing = new HashMap<>();
    for (Variant variant : everyVariant()) {
      timing.putAll(variant.alone().versions());
      timing.putAll(variant.core().versions());
    }
    return Model.of(timing, sampling.profileVersion(), sampling.checkpointFormat());
  }

  /** Returns the hashes of the programs and their inputs. */
  public SortedSet<String> blobs() {
    SortedSet<String> hashes = new TreeSet<>();
    workloads.values().forEach(workload -> hashes.addAll(workload.blobs()));
    return hashes;
  }

  /** Returns the cycles for which a mix settles; 0 where that cannot change the result. */
  public long settle(Variant variant, int threads) {
    return variant.settleNeeded().getOrDefault(threads, 0L) == 0 ? 0 : sampling.settle();
  }

  /** Returns the most jobs that the plan can come to, however its workloads cluster. */
  public long maxJobs() {
    long references = variants.stream().map(Variant::alone).distinct().count();
    long whole =
        sampling
            .allowing(imported.values())
            .maxJobs(workloads.size(), mixes, everyVariant().size(), references);
    return search == null ? whole : Math.min(whole, search.budget());
  }

  /** Returns a plan of only the jobs that must end before one row's tuples are known. */
  public Plan preparing(Mix mix, Variant variant) {
    SortedMap<String, Workload> used = new TreeMap<>(workloads);
    used.keySet().retainAll(mix.threads());
    return with(used, List.of(), List.of(firstOfBaseline(), variant));
  }

  /**
   * Returns the same way of measuring, for other work and with no search. Some variant must be the
   * baseline.
   */
  public Plan with(SortedMap<String, Workload> workloads, List<Mix> mixes, List<Variant> variants) {
    return new Plan(
        name,
        modelVersion,
        workloads,
        mixes,
        variants,
        baseline,
        sampling,
        stop,
        warnings,
        imported,
        technology,
        null);
  }

  /** Returns the variant from whose alone runs every policy's tuples are drawn. */
  public Variant firstOfBaseline() {
    return variants.stream()
        .filter(each -> each.policy().equals(baseline))
        .findFirst()
        .orElseThrow();
  }
}
