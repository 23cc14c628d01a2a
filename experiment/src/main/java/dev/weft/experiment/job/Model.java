package dev.weft.experiment.job;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.weft.experiment.blob.Sha256;
import dev.weft.experiment.json.Json;
import dev.weft.experiment.plugin.Plugins;
import dev.weft.simcore.sampling.Checkpoint;
import dev.weft.simcore.sampling.Profiler;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The version of each part of the simulator that can decide a result: those that a worker has, or
 * those that a plan needs.
 */
public record Model(SortedMap<String, Integer> versions) {
  private static final int KEY_LENGTH = 12;

  /** Returns the model of this build, with every mechanism in it. */
  public static Model present() {
    SortedMap<String, Integer> versions = new TreeMap<>();
    versions.put("core", dev.weft.simcore.pipeline.Core.MODEL_VERSION);
    Plugins.installed()
        .catalog()
        .mechanisms()
        .forEach(each -> versions.put(each.id(), each.version()));
    return of(
        Plugins.installed().withHashes(versions), Profiler.VERSION, Checkpoint.FORMAT_VERSION);
  }

  /** Joins the versions of the core and its mechanisms with those of sampling. */
  public static Model of(Map<String, Integer> timing, int profile, int checkpointFormat) {
    SortedMap<String, Integer> versions = new TreeMap<>(timing);
    versions.put("profile", profile);
    versions.put("checkpoint", checkpointFormat);
    return new Model(versions);
  }

  /** Returns a short name that differs whenever a version does. */
  public String key() {
    return Sha256.of(Json.canonical(versions).getBytes(UTF_8)).substring(0, KEY_LENGTH);
  }
}
