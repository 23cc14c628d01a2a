package dev.weft.experiment.spec;

import dev.weft.experiment.blob.BlobStore;
import dev.weft.experiment.job.Profile.Region;
import dev.weft.simcore.sampling.SimPointFiles;
import dev.weft.simcore.setting.Suggestions;
import dev.weft.simcore.text.BadTextException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;

/** The regions that workloads bring with them, in SimPoint's files. */
final class ImportedRegions {
  static final String KEY = "simpoints";
  private static final List<String> KEYS = List.of("points", "weights", "interval");

  private final BlobStore blobs;
  private final Faults faults;
  private final SortedMap<String, List<Region>> byWorkload = new TreeMap<>();

  ImportedRegions(BlobStore blobs, Faults faults) {
    this.blobs = blobs;
    this.faults = faults;
  }

  static boolean isFile(String key) {
    return Suggestions.match(key, List.of("points", "weights")).isPresent();
  }

  /** Reads a workload's {@code simpoints}; {@code blob} gives the hash that a node names. */
  void add(String workload, Node node, Function<Node, String> blob) {
    faults
        .read(node, mapping -> regions(mapping, blob))
        .flatMap(regions -> regions)
        .ifPresent(regions -> byWorkload.put(workload, regions));
  }

  void add(String workload, List<Region> regions) {
    if (!regions.isEmpty()) {
      byWorkload.put(workload, regions);
    }
  }

  SortedMap<String, List<Region>> of(Collection<String> workloads) {
    SortedMap<String, List<Region>> used = new TreeMap<>(byWorkload);
    used.keySet().retainAll(workloads);
    return used;
  }

  private Optional<List<Region>> regions(Node node, Function<Node, String> blob) {
    Fields fields = new Fields(node, faults, KEYS);
    Optional<String> points =
        fields.require("points", "./a.simpoints").flatMap(file -> faults.read(file, blob));
    Optional<String> weights =
        fields.require("weights", "./a.weights").flatMap(file -> faults.read(file, blob));
    Optional<Long> interval =
        fields
            .require("interval", "100M, if the files were made with that; they do not record it.")
            .map(given -> SamplingReader.interval(fields));
    if (points.isEmpty() || weights.isEmpty() || interval.isEmpty()) {
      return Optional.empty();
    }
    long length = interval.get();
    try (InputStream indexes = blobs.open(points.get());
        InputStream shares = blobs.open(weights.get())) {
      return Optional.of(
          SimPointFiles.read(indexes, shares).stream()
              .map(pick -> new Region(pick.index() * length, length, pick.weight()))
              .toList());
    } catch (BadTextException e) {
      throw node.fault(String.valueOf(e.getMessage()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
