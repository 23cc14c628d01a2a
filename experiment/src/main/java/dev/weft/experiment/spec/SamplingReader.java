package dev.weft.experiment.spec;

import dev.weft.experiment.job.Stop;
import dev.weft.experiment.plan.Sampling;
import dev.weft.simcore.sampling.Checkpoint;
import dev.weft.simcore.sampling.Profiler;
import dev.weft.simcore.setting.Setting;
import dev.weft.simcore.setting.Suggestions;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Reads {@code sampling} and {@code stop}. */
final class SamplingReader {
  private static final long INTERVAL = 5_000_000;
  private static final long WARMUP = 5_000_000;
  private static final long SETTLE = 4_000_000;
  private static final long MAX_REGIONS = 6;

  /** One for every region, and two more so that the long phases are met more often. */
  private static final long TUPLES = MAX_REGIONS + 2;

  private static final long MAX_INSTRUCTIONS = 20_000_000_000L;
  private static final long LONGEST_WINDOW = 10_000_000_000L;
  private static final long LONGEST_PROGRAM = 100_000_000_000_000L;
  private static final List<String> KEYS =
      List.of("interval", "warmup", "settle", "maxRegions", "tuples", "seed");

  private SamplingReader() {}

  static Sampling read(Fields spec, Faults faults) {
    long limit = count(spec, "maxInstructions", MAX_INSTRUCTIONS, 1, LONGEST_PROGRAM);
    Node none = new Node.Entries("sampling", 1, Map.of());
    Node node = spec.node("sampling").orElse(none);
    if (node.is("none")) {
      return new Sampling(0, 0, 0, 1, 1, 1, limit, Profiler.VERSION, Checkpoint.FORMAT_VERSION);
    }
    boolean mapping =
        faults.read(node, n -> n.entries("none, or a mapping such as {interval: 5M}")).isPresent();
    Fields fields = new Fields(mapping ? node : none, faults, KEYS);
    return new Sampling(
        interval(fields),
        count(fields, "warmup", WARMUP, 0, LONGEST_WINDOW),
        count(fields, "settle", SETTLE, 0, LONGEST_WINDOW),
        (int) count(fields, "maxRegions", MAX_REGIONS, 1, 100),
        (int) count(fields, "tuples", TUPLES, 1, 10_000),
        count(fields, "seed", 1, 0, Integer.MAX_VALUE),
        limit,
        Profiler.VERSION,
        Checkpoint.FORMAT_VERSION);
  }

  static long interval(Fields fields) {
    return count(fields, "interval", INTERVAL, 1_000, LONGEST_WINDOW);
  }

  static Stop stop(Node node) {
    String rule = Suggestions.require("rule", node.word("first or all"), List.of("first", "all"));
    return Stop.valueOf(rule.toUpperCase(Locale.ROOT));
  }

  static long count(Fields fields, String key, long fallback, long min, long max) {
    Setting range = Setting.count(key, fallback, min, max, "", "");
    return fields.read(key, node -> (Long) range.parse(node.word("a number"))).orElse(fallback);
  }
}
