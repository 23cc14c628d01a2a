package dev.weft.simcore.analytic;

import dev.weft.simcore.setting.Suggestions;
import java.util.Locale;
import java.util.stream.Stream;

/** The variants of the model, which differ in what becomes of requests beyond a thread's cap. */
public enum CapRule {
  /** As published. Threads under the cap lose registers too, once the caps can fill the pool. */
  ABSORPTION,
  /** Only the capped thread's requests are discarded. */
  DROP;

  /** Returns the name that users write. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Returns the rule with this id, or throws {@code BadSettingException}. */
  public static CapRule named(String id) {
    String known =
        Suggestions.require("variant", id, Stream.of(values()).map(CapRule::id).toList());
    return valueOf(known.toUpperCase(Locale.ROOT));
  }
}
