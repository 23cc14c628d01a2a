package dev.weft.experiment.plugin;

import dev.weft.simcore.catalog.Catalog;
import dev.weft.simcore.mechanism.Mechanism;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The jars on a plug-in path, and the catalogue with their mechanisms in it. Immutable. */
public final class Plugins {
  /** The environment variable that holds the path. */
  public static final String VARIABLE = "WEFT_PLUGINS";

  private static @Nullable Plugins installed;

  private final List<Plugin> jars;
  private final Map<String, Plugin> byMechanism = new HashMap<>();

  private Plugins(List<Plugin> jars) {
    this.jars = jars;
    for (Plugin jar : jars) {
      jar.mechanisms().forEach(mechanism -> claim(mechanism.id(), jar));
    }
  }

  /**
   * Returns those of this process, which are read once and never change.
   *
   * @throws BadPluginException if one cannot be used
   */
  public static synchronized Plugins installed() {
    if (installed == null) {
      installed = on(Objects.requireNonNullElse(System.getenv(VARIABLE), ""));
    }
    return installed;
  }

  /**
   * Reads jars and directories of jars, separated as in {@code PATH}. Copies count as one.
   *
   * @throws BadPluginException if one cannot be used
   */
  public static Plugins on(String path) {
    Map<String, Plugin> byHash = new LinkedHashMap<>();
    Stream.of(path.split(File.pathSeparator))
        .filter(entry -> !entry.isBlank())
        .flatMap(entry -> jarsAt(Path.of(entry)).stream())
        .map(Plugin::new)
        .forEach(jar -> byHash.putIfAbsent(jar.hash(), jar));
    return new Plugins(List.copyOf(byHash.values()));
  }

  /** Returns the bundled mechanisms, followed by the plug-ins'. */
  public Catalog catalog() {
    return Catalog.standard().with(jars.stream().flatMap(it -> it.mechanisms().stream()).toList());
  }

  /** Returns versions by id, but with each plug-in's under the key of its {@link PluginPart}. */
  public SortedMap<String, Integer> withHashes(Map<String, Integer> versions) {
    SortedMap<String, Integer> keyed = new TreeMap<>();
    versions.forEach(
        (id, version) -> {
          Plugin jar = byMechanism.get(id);
          keyed.put(jar == null ? id : jar.part(id).key(), version);
        });
    return keyed;
  }

  /** Tells whether the mechanism is here, from that very jar. */
  public boolean has(PluginPart part) {
    Plugin jar = byMechanism.get(part.mechanism());
    return jar != null && jar.hash().equals(part.jar());
  }

  /** Says what went wrong and in which jar, if a plug-in's code was running at the time. */
  public Optional<String> blame(Throwable failure) {
    return jars.stream().flatMap(jar -> jar.blame(failure).stream()).findFirst();
  }

  private void claim(String id, Plugin jar) {
    Plugin rival = byMechanism.put(id, jar);
    boolean bundled =
        Catalog.standard().mechanisms().stream().map(Mechanism::id).anyMatch(id::equals);
    if (bundled || rival != null || List.of("core", "profile", "checkpoint").contains(id)) {
      throw new BadPluginException(
          jar.path(),
          "declares \"%s\", an id that %s has already; give it another."
              .formatted(id, rival == null ? "Weft" : rival.path()));
    }
  }

  private static List<Path> jarsAt(Path entry) {
    if (Files.isRegularFile(entry)) {
      return List.of(entry);
    }
    if (!Files.isDirectory(entry)) {
      throw new BadPluginException(
          entry, "is no jar or directory; list those that exist, separated by colons.");
    }
    try (Stream<Path> files = Files.list(entry)) {
      return files.filter(file -> file.toString().endsWith(".jar")).sorted().toList();
    } catch (IOException e) {
      throw new BadPluginException(entry, "cannot be listed: " + e);
    }
  }
}
