package dev.weft.simcore.catalog;

import dev.weft.simcore.machine.MachineSettings;
import dev.weft.simcore.machine.Preset;
import dev.weft.simcore.mechanism.Mechanism;
import dev.weft.simcore.setting.Setting;
import dev.weft.simcore.testing.Recorded;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** The tables of settings and mechanisms in the manual come from their declarations. */
class ReferencePagesTest {
  private static final String MARK = "<!-- ReferencePagesTest writes what follows. -->\n";

  @Test
  void settingsAreListedWithEachPresetsValue() throws IOException {
    StringBuilder text = new StringBuilder("\n| Preset | What it is |\n|---|---|\n");
    Preset.general()
        .forEach(
            preset -> text.append("| `%s` | %s |\n".formatted(preset.name(), preset.summary())));
    text.append("\n| Setting | ")
        .append(
            Preset.general().stream()
                .map(preset -> preset.name() + " | ")
                .collect(Collectors.joining()))
        .append("Range | Meaning |\n");
    text.append("|---".repeat(Preset.general().size() + 3)).append("|\n");
    for (Setting setting : MachineSettings.all()) {
      String values =
          Preset.general().stream()
              .map(preset -> preset.machine().values().get(setting.key()))
              .map(value -> value == null ? "" : setting.format(value))
              .collect(Collectors.joining(" | "));
      text.append(row(setting, values));
    }
    text.append(
        "\n## The papers' machines\n\n| Preset | What it is | Changes to `smt-8wide` |\n|---|---|---|\n");
    Map<String, Object> defaults = Preset.named(Preset.DEFAULT).machine().values();
    for (Preset preset : Preset.all().subList(Preset.general().size(), Preset.all().size())) {
      String changes =
          preset.machine().values().entrySet().stream()
              .filter(value -> !value.getValue().equals(defaults.get(value.getKey())))
              .map(
                  value ->
                      value.getKey()
                          + "="
                          + MachineSettings.named(value.getKey()).format(value.getValue()))
              .collect(Collectors.joining(", "));
      text.append("| `%s` | %s | %s |\n".formatted(preset.name(), preset.summary(), changes));
    }
    assertEndsWith("settings.md", text);
  }

  @Test
  void mechanismsAreListedWithTheirParameters() throws IOException {
    StringBuilder text = new StringBuilder();
    for (Mechanism mechanism : Catalog.standard().mechanisms()) {
      text.append(
          "\n## `%s`\n\n%s Slot: %s.\n"
              .formatted(mechanism.id(), mechanism.summary(), mechanism.slot().id()));
      if (!mechanism.parameters().isEmpty()) {
        text.append("\n| Parameter | Default | Range | Meaning |\n|---|---|---|---|\n");
        mechanism
            .parameters()
            .forEach(
                parameter ->
                    text.append(row(parameter, parameter.format(parameter.defaultValue()))));
      }
    }
    assertEndsWith("catalogue.md", text);
  }

  private static String row(Setting setting, String values) {
    String unit = setting.type() == Setting.Type.COUNT ? " " + setting.unit() : "";
    return "| `%s` | %s | %s%s | %s |\n"
        .formatted(setting.key(), values, setting.range(), unit, setting.description());
  }

  private static void assertEndsWith(String page, CharSequence generated) throws IOException {
    Path file = Recorded.ROOT.resolve("docs").resolve(page);
    String written = Files.readString(file);
    Recorded.assertCurrent(file, written.substring(0, written.indexOf(MARK)) + MARK + generated);
  }
}
