package dev.weft.experiment.catalog;

import dev.weft.experiment.blob.Sha256;
import dev.weft.experiment.plugin.Plugins;
import dev.weft.simcore.machine.MachineSettings;
import dev.weft.simcore.machine.Preset;
import dev.weft.simcore.mechanism.Mechanism;
import dev.weft.simcore.setting.BadSettingException;
import dev.weft.simcore.setting.Setting;
import dev.weft.simcore.setting.Suggestions;
import dev.weft.workloads.BundledMix;
import dev.weft.workloads.BundledMixes;
import dev.weft.workloads.BundledWorkload;
import dev.weft.workloads.BundledWorkloads;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The lists of what a spec can name. */
public final class Catalogs {
  private static final List<String> MIX_EXAMPLES =
      List.of("standard", "8-thread", "MEM", "MIX.4", "ILP.2.1");

  private Catalogs() {}

  /** Returns every mechanism. */
  public static List<MechanismView> mechanisms() {
    return Plugins.installed().catalog().mechanisms().stream().map(Catalogs::view).toList();
  }

  /** Returns every machine preset. */
  public static List<MachineView> machines() {
    return Preset.all().stream().map(Catalogs::view).toList();
  }

  /** Returns every bundled program. */
  public static List<WorkloadView> workloads() {
    return BundledWorkloads.all().stream().map(Catalogs::view).toList();
  }

  /** Returns every bundled mix. */
  public static List<MixView> mixes() {
    return BundledMixes.all().stream().map(Catalogs::view).toList();
  }

  /**
   * Returns the bundled mix, or the group of them, with this name in any letter case.
   *
   * @throws BadSettingException if there is none
   */
  public static List<MixView> mixes(String name) {
    List<String> known = BundledMixes.names();
    if (Suggestions.closest(name, known).isEmpty()) {
      throw new BadSettingException(
          Suggestions.unknown("mix or group", name, MIX_EXAMPLES) + " weft mixes lists them all.");
    }
    return BundledMixes.named(Suggestions.require("mix or group", name, known)).stream()
        .map(Catalogs::view)
        .toList();
  }

  /** Finds a bundled program by its name in any letter case. */
  public static Optional<BundledWorkload> bundled(String name) {
    return Suggestions.match(name, bundledNames()).flatMap(BundledWorkloads::named);
  }

  /** Returns the names of the bundled programs. */
  public static List<String> bundledNames() {
    return BundledWorkloads.all().stream().map(BundledWorkload::name).toList();
  }

  private static MechanismView view(Mechanism mechanism) {
    Mechanism.Example example = mechanism.example();
    return new MechanismView(
        mechanism.id(),
        mechanism.slot().id(),
        mechanism.papers(),
        mechanism.summary(),
        mechanism.parameters().stream().map(each -> view(each, each.defaultValue())).toList(),
        new MechanismView.Example(
            example.machine(), new TreeMap<>(example.set()), example.policy(), example.baseline()));
  }

  private static MachineView view(Preset preset) {
    Map<String, Object> values = preset.machine().values();
    return new MachineView(
        preset.name(),
        preset.summary(),
        MachineSettings.all().stream().map(each -> view(each, values.get(each.key()))).toList());
  }

  private static WorkloadView view(BundledWorkload workload) {
    return new WorkloadView(
        workload.name(),
        workload.workloadClass(),
        workload.summary(),
        List.of(),
        Sha256.of(workload.program()));
  }

  private static MixView view(BundledMix mix) {
    return new MixView(mix.name(), mix.mixClass(), mix.threads(), mix.groups());
  }

  private static SettingView view(Setting setting, @Nullable Object value) {
    boolean number = setting.defaultValue() instanceof Number;
    return new SettingView(
        setting.key(),
        setting.type().name().toLowerCase(Locale.ROOT),
        setting.unit(),
        number ? setting.min() : null,
        number ? setting.max() : null,
        setting.choices(),
        setting.range(),
        value,
        setting.description());
  }
}
