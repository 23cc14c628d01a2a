package dev.weft.simcore.mechanism;

import dev.weft.simcore.pipeline.Capacity;
import dev.weft.simcore.pipeline.Seams;
import dev.weft.simcore.power.Floorplan;
import dev.weft.simcore.setting.Setting;
import dev.weft.simcore.setting.UnfitException;
import dev.weft.simcore.setting.Values;
import java.util.List;
import java.util.Map;

/**
 * A published technique, as the catalogue lists it.
 *
 * @param version raised whenever a change to it alters an existing counter
 * @param papers the catalogue's keys of the papers that it comes from
 */
public record Mechanism(
    String id,
    Slot slot,
    int version,
    List<String> papers,
    String summary,
    List<Setting> parameters,
    Example example,
    Installer installer,
    Cost cost) {

  /** One whose hardware is too small to count. */
  public Mechanism(
      String id,
      Slot slot,
      int version,
      List<String> papers,
      String summary,
      List<Setting> parameters,
      Example example,
      Installer installer) {
    this(id, slot, version, papers, summary, parameters, example, installer, (plan, values) -> {});
  }

  /**
   * A setting in which a mechanism matters.
   *
   * @param machine a preset
   * @param set changes to the preset
   * @param baseline the policy to compare with there
   */
  public record Example(String machine, Map<String, Object> set, String policy, String baseline) {}

  /**
   * Puts a new instance of a mechanism into its seam. The seams of earlier slots are filled
   * already. It throws {@link UnfitException} if the mechanism cannot work there.
   */
  public interface Installer {
    Seams install(Seams seams, Values parameters, Capacity capacity);
  }

  /** Adds a mechanism's hardware to the energy and area model, after that of earlier slots. */
  public interface Cost {
    void revise(Floorplan plan, Values parameters);
  }
}
