package dev.weft.experiment.plugin;

import java.util.Collection;
import java.util.List;

/**
 * A plug-in's mechanism as a part of the model. Where a bundled mechanism's version is kept under
 * its id, this one's is kept under {@code id@hash}. So the jar is in the identity of just the jobs
 * that use it, and a worker with another jar lacks a part that they need.
 *
 * @param jar the SHA-256 of the jar, or its first digits
 */
public record PluginPart(String mechanism, String jar) {
  private static final int DIGITS_SHOWN = 12;

  /** Picks the plug-ins' parts out of the keys of some model versions. */
  public static List<PluginPart> among(Collection<String> keys) {
    return keys.stream()
        .map(key -> key.split("@", 2))
        .filter(halves -> halves.length == 2)
        .map(halves -> new PluginPart(halves[0], halves[1]))
        .toList();
  }

  /** Returns the key of its version. */
  public String key() {
    return mechanism + "@" + jar;
  }

  /** Returns it with as much of the hash as people need. */
  public PluginPart brief() {
    return new PluginPart(mechanism, jar.substring(0, Math.min(jar.length(), DIGITS_SHOWN)));
  }

  /** Tells an operator which jar it is. */
  public String describe() {
    return "the plug-in jar of " + mechanism + " whose SHA-256 begins " + brief().jar;
  }
}
