package dev.weft.simcore.catalog;

import dev.weft.simcore.mechanism.Mechanism;
import dev.weft.simcore.mechanism.Slot;
import dev.weft.simcore.mechanism.fetch.Icount;
import dev.weft.simcore.pipeline.Seams;
import dev.weft.simcore.power.Floorplan;
import dev.weft.simcore.setting.BadSettingException;
import dev.weft.simcore.setting.Setting;
import dev.weft.simcore.setting.Suggestions;
import dev.weft.simcore.setting.Values;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A set of mechanisms, at most one in each slot, with their parameters. Immutable. */
public final class Policy {
  private final Map<Slot, Use> bySlot;

  private record Use(Mechanism mechanism, Values parameters) {
    static Use byDefault(Mechanism mechanism) {
      return new Use(mechanism, Values.defaults(mechanism.parameters()));
    }
  }

  private Policy(Map<Slot, Use> bySlot) {
    this.bySlot = bySlot;
  }

  /**
   * These mechanisms with their default parameters. Fetch is by ICOUNT unless one says otherwise.
   *
   * @throws BadSettingException if two need the same slot
   */
  public static Policy of(List<Mechanism> mechanisms) {
    Map<Slot, Use> bySlot = new EnumMap<>(Slot.class);
    for (Mechanism mechanism : mechanisms) {
      Use rival = bySlot.put(mechanism.slot(), Use.byDefault(mechanism));
      if (rival != null) {
        throw new BadSettingException(
            "\"%s\" and \"%s\" both need the %s slot, which holds one mechanism; keep one, or list them as separate policies."
                .formatted(rival.mechanism().id(), mechanism.id(), mechanism.slot().id()));
      }
    }
    bySlot.putIfAbsent(Slot.FETCH_ORDER, Use.byDefault(Icount.MECHANISM));
    return new Policy(bySlot);
  }

  /** Its mechanisms in the order of their slots, the default fetch order included. */
  public List<Mechanism> mechanisms() {
    return bySlot.values().stream().map(Use::mechanism).toList();
  }

  /** Whether it has the mechanism with this id, in any letter case. */
  public boolean uses(String id) {
    return find(id).isPresent();
  }

  /**
   * This policy with one parameter of one of its mechanisms read from {@code text}.
   *
   * @throws BadSettingException if it has no such mechanism or parameter, or the value cannot be
   *     used
   */
  public Policy with(String id, String parameter, String text) {
    Use use =
        find(id)
            .orElseThrow(
                () ->
                    new BadSettingException(
                        "the policy "
                            + this
                            + " does not use \""
                            + id
                            + "\"; add it to the policy to set its parameters."));
    List<Setting> parameters = use.mechanism().parameters();
    List<String> keys = parameters.stream().map(Setting::key).toList();
    Setting setting =
        parameters.get(
            keys.indexOf(
                Suggestions.require(use.mechanism().id() + " parameter", parameter, keys)));
    Map<Slot, Use> changed = new EnumMap<>(bySlot);
    changed.put(
        use.mechanism().slot(), new Use(use.mechanism(), use.parameters().with(setting, text)));
    return new Policy(changed);
  }

  /** Every parameter's value, by mechanism id and key. */
  public SortedMap<String, SortedMap<String, Object>> values() {
    SortedMap<String, SortedMap<String, Object>> values = new TreeMap<>();
    bySlot.values().forEach(use -> values.put(use.mechanism().id(), use.parameters().asMap()));
    return values;
  }

  /** This policy, with a mechanism added if its slot is empty. */
  Policy orElse(Mechanism mechanism) {
    Map<Slot, Use> filled = new EnumMap<>(bySlot);
    filled.putIfAbsent(mechanism.slot(), Use.byDefault(mechanism));
    return new Policy(filled);
  }

  void revise(Floorplan plan) {
    bySlot.values().forEach(use -> use.mechanism().cost().revise(plan, use.parameters()));
  }

  Seams install(Seams defaults) {
    Seams seams = defaults;
    for (Use use : bySlot.values()) {
      seams = use.mechanism().installer().install(seams, use.parameters(), seams.capacity());
    }
    return seams;
  }

  private Optional<Use> find(String id) {
    return bySlot.values().stream()
        .filter(use -> use.mechanism().id().equalsIgnoreCase(id.strip()))
        .findFirst();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Policy policy && values().equals(policy.values());
  }

  @Override
  public int hashCode() {
    return values().hashCode();
  }

  @Override
  public String toString() {
    return mechanisms().stream().map(Mechanism::id).collect(Collectors.joining("+"));
  }
}
