package dev.weft.experiment.plugin;

import static java.util.Objects.requireNonNull;

import dev.weft.experiment.blob.Sha256;
import dev.weft.simcore.machine.MachineSettings;
import dev.weft.simcore.machine.Preset;
import dev.weft.simcore.mechanism.Mechanism;
import dev.weft.simcore.mechanism.MechanismProvider;
import dev.weft.simcore.setting.BadSettingException;
import dev.weft.simcore.setting.Setting;
import dev.weft.simcore.setting.UnfitException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** One jar and the mechanisms that it declares. */
final class Plugin {
  /** It stands in policies, between signs that mean something there, and in model versions. */
  private static final String ID = "[a-z][a-z0-9-]{0,39}";

  private static final int DEEPEST_CAUSE = 10;

  private final Path path;
  private final String hash;
  private final String name;
  private final List<Mechanism> mechanisms = new ArrayList<>();

  /**
   * Reads a jar and asks it for its mechanisms.
   *
   * @throws BadPluginException if it gives none, or one that is unsound
   */
  Plugin(Path path) {
    this.path = path;
    try {
      byte[] jar = Files.readAllBytes(path);
      hash = Sha256.of(jar);
      name = path.getFileName() + " (SHA-256 " + part("").brief().jar() + ")";
      load(new JarInMemory(name, jar));
    } catch (IOException | IllegalArgumentException e) {
      throw new BadPluginException(path, "cannot be read as a jar: " + e);
    }
  }

  Path path() {
    return path;
  }

  String hash() {
    return hash;
  }

  List<Mechanism> mechanisms() {
    return List.copyOf(mechanisms);
  }

  PluginPart part(String mechanism) {
    return new PluginPart(mechanism, hash);
  }

  /** Says what went wrong, if it happened in this jar's code or in a call from it. */
  Optional<String> blame(Throwable failure) {
    return causes(failure)
        .filter(each -> ownFrame(each).isPresent())
        .findFirst()
        .map(this::complaint);
  }

  private void load(ClassLoader loader) {
    try {
      for (MechanismProvider provider : ServiceLoader.load(MechanismProvider.class, loader)) {
        if (provider.getClass().getClassLoader() != loader) {
          throw new BadSettingException(
              provider.getClass().getName() + " is on Weft's own class path; take it off that.");
        }
        for (Mechanism mechanism : provider.mechanisms()) {
          check(mechanism);
          mechanisms.add(guarded(mechanism));
        }
      }
    } catch (BadSettingException e) {
      throw new BadPluginException(path, "cannot be used: " + e.getMessage());
    } catch (Exception | ServiceConfigurationError | LinkageError | AssertionError e) {
      Throwable root = causes(e).reduce(e, (outer, inner) -> inner);
      throw new BadPluginException(path, "cannot be loaded: " + describe(root));
    }
    if (mechanisms.isEmpty()) {
      throw new BadPluginException(
          path,
          "declares no mechanism; name a provider of some in its META-INF/services/"
              + MechanismProvider.class.getName()
              + ". A library goes inside the jar that uses it.");
    }
  }

  private static void check(Mechanism mechanism) {
    String id = requireNonNull(mechanism.id(), "a mechanism has no id");
    if (!id.matches(ID)) {
      throw new BadSettingException(
          "the id \"%s\" must be a small letter and up to 39 more, or digits or hyphens."
              .formatted(id));
    }
    if (MachineSettings.all().stream().anyMatch(setting -> setting.key().startsWith(id + "."))) {
      throw new BadSettingException(
          "the id \"%s\" begins the keys of some machine settings; choose another.".formatted(id));
    }
    Mechanism.Example example = requireNonNull(mechanism.example(), id + " has no example");
    try {
      Preset.named(example.machine()).machine().with(example.set());
    } catch (BadSettingException e) {
      throw new BadSettingException("the example of " + id + ": " + e.getMessage());
    }
    Set<String> keys = new HashSet<>();
    for (Setting parameter : mechanism.parameters()) {
      if (!keys.add(parameter.key().toLowerCase(Locale.ROOT))) {
        throw new BadSettingException(id + " has two parameters called " + parameter.key() + ".");
      }
      try {
        parameter.parse(parameter.defaultValue().toString());
      } catch (BadSettingException e) {
        throw new BadSettingException(
            "the default of " + id + "." + parameter.key() + ": " + e.getMessage());
      }
    }
  }

  /** A copy that says where it comes from, and whose faults are reported as the jar's. */
  private Mechanism guarded(Mechanism given) {
    String id = given.id();
    Mechanism.Example example = given.example();
    return new Mechanism(
        id,
        requireNonNull(given.slot(), id + " has no slot"),
        given.version(),
        List.copyOf(given.papers()),
        requireNonNull(given.summary(), id + " has no summary") + " From " + name + ".",
        List.copyOf(given.parameters()),
        new Mechanism.Example(
            example.machine(),
            Map.copyOf(example.set()),
            requireNonNull(example.policy(), id + "'s example has no policy"),
            requireNonNull(example.baseline(), id + "'s example has no baseline")),
        (seams, parameters, capacity) ->
            guard(() -> given.installer().install(seams, parameters, capacity)),
        (plan, parameters) ->
            guard(
                () -> {
                  given.cost().revise(plan, parameters);
                  return plan;
                }));
  }

  private <T> T guard(Supplier<T> call) {
    try {
      return requireNonNull(call.get(), "its installer returned null");
    } catch (UnfitException refusal) {
      throw refusal;
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
      throw new BadSettingException(complaint(e));
    }
  }

  private String complaint(Throwable failure) {
    return "the plug-in " + name + " failed: " + describe(failure);
  }

  private String describe(Throwable failure) {
    String where =
        ownFrame(failure)
            .map(
                at ->
                    " at %s.%s(%s:%d)"
                        .formatted(
                            at.getClassName(),
                            at.getMethodName(),
                            at.getFileName(),
                            at.getLineNumber()))
            .orElse("");
    boolean misbuilt = failure instanceof LinkageError || failure instanceof ClassNotFoundException;
    return failure
        + where
        + (misbuilt
            ? ". Build it for this release of Weft and this Java, with its libraries inside."
            : "");
  }

  private Optional<StackTraceElement> ownFrame(Throwable failure) {
    return Stream.of(failure.getStackTrace())
        .filter(frame -> name.equals(frame.getClassLoaderName()))
        .findFirst();
  }

  private static Stream<Throwable> causes(Throwable failure) {
    return Stream.iterate(failure, each -> each != null, Throwable::getCause).limit(DEEPEST_CAUSE);
  }
}
