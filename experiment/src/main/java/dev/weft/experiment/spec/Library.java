package dev.weft.experiment.spec;

import dev.weft.experiment.job.Profile;
import dev.weft.experiment.job.Workload;
import java.util.List;
import java.util.Optional;

/** Workloads that a server keeps, which a spec names as {@code group/name}. */
@FunctionalInterface
public interface Library {
  /** What there is without a server. */
  Library EMPTY = name -> Optional.empty();

  /**
   * A workload as a spec's {@code workloads} would declare it. Whoever may name it gets it whole,
   * and cannot give its files to another program.
   *
   * @param regions imported from SimPoint's files; empty if it is to be profiled
   */
  record Entry(Workload workload, List<Profile.Region> regions) {}

  /** Finds a workload by its name in lower case. */
  Optional<Entry> find(String name);
}
