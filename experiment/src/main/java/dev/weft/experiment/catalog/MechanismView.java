package dev.weft.experiment.catalog;

import java.util.List;
import java.util.Map;

/**
 * A mechanism that a policy can use.
 *
 * @param slot the decision that it makes; a policy has at most one mechanism in each
 * @param papers short keys of the papers that describe it
 */
public record MechanismView(
    String id,
    String slot,
    List<String> papers,
    String summary,
    List<SettingView> parameters,
    Example example) {

  /** A machine on which the mechanism matters, and the policy to compare it with there. */
  public record Example(String machine, Map<String, Object> set, String policy, String baseline) {}
}
