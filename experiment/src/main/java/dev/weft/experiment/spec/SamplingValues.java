package dev.weft.experiment.spec;

import dev.weft.experiment.plan.Sampling;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A spec's sampling keys, with their defaults and ranges, for commands that have no spec. */
public final class SamplingValues {
  private static final String LIMIT = "maxInstructions";

  private SamplingValues() {}

  /**
   * Reads the keys of {@code sampling}, and {@code maxInstructions}.
   *
   * @throws InvalidSpecException with each bad value's key as its path
   */
  public static Sampling read(Map<String, String> values) {
    Map<String, Node> sampling = new LinkedHashMap<>();
    Map<String, Node> spec = new LinkedHashMap<>();
    values.forEach(
        (key, value) ->
            (key.equals(LIMIT) ? spec : sampling).put(key, new Node.Text(key, 1, value)));
    spec.put("sampling", new Node.Entries("sampling", 1, sampling));
    Faults faults = new Faults();
    Fields fields = new Fields(new Node.Entries("", 1, spec), faults, List.of("sampling", LIMIT));
    Sampling read = SamplingReader.read(fields, faults);
    faults.throwIfAny();
    return read;
  }
}
