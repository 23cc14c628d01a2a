package dev.weft.simcore.machine;

import dev.weft.simcore.branch.BranchSettings;
import dev.weft.simcore.cache.CacheSettings;
import dev.weft.simcore.pipeline.CoreSettings;
import dev.weft.simcore.pipeline.RegisterSettings;
import dev.weft.simcore.pipeline.RenameSettings;
import dev.weft.simcore.pipeline.UnitSettings;
import dev.weft.simcore.setting.Setting;
import dev.weft.simcore.setting.Suggestions;
import java.util.List;
import java.util.stream.Stream;

/** Every setting of a machine. Each is declared beside the part that it controls. */
public final class MachineSettings {
  private static final List<Setting> ALL =
      Stream.of(
              CoreSettings.ALL,
              Stream.of(RegisterSettings.INT, RegisterSettings.FP, RegisterSettings.EACH)
                  .flatMap(file -> Stream.of(file.total(), file.rename()))
                  .toList(),
              RenameSettings.ALL,
              UnitSettings.ALL,
              BranchSettings.ALL,
              CacheSettings.ALL)
          .flatMap(List::stream)
          .toList();

  private MachineSettings() {}

  public static List<Setting> all() {
    return ALL;
  }

  /**
   * The setting with this key, in any letter case.
   *
   * @throws BadSettingException if there is none
   */
  public static Setting named(String key) {
    List<String> keys = ALL.stream().map(Setting::key).toList();
    return ALL.get(keys.indexOf(Suggestions.require("setting", key, keys)));
  }
}
