package dev.weft.simcore.machine;

import dev.weft.simcore.setting.Suggestions;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A named machine to start from. */
public record Preset(String name, String summary, Machine machine) {
  /** The preset of a spec that names none. The settings' defaults are its values. */
  public static final String DEFAULT = "smt-8wide";

  /** Those that are not for one paper's study. */
  public static List<Preset> general() {
    return GeneralMachines.ALL;
  }

  public static List<Preset> all() {
    return Stream.of(general(), PaperMachines.ALL, SurveyedProcessors.ALL)
        .flatMap(List::stream)
        .toList();
  }

  /**
   * The preset with this name, in any letter case.
   *
   * @throws BadSettingException if there is none
   */
  public static Preset named(String name) {
    List<String> names = all().stream().map(Preset::name).toList();
    return all().get(names.indexOf(Suggestions.require("machine", name, names)));
  }

  /** The default machine with changes written as {@code key=value}, of which the last counts. */
  static Preset of(String name, String summary, String changes) {
    Machine machine = Machine.of(Map.of());
    for (String change : changes.strip().split("\\s+")) {
      int equals = change.indexOf('=');
      machine =
          equals < 0
              ? machine
              : machine.with(change.substring(0, equals), change.substring(equals + 1));
    }
    return new Preset(name, summary, machine);
  }
}
