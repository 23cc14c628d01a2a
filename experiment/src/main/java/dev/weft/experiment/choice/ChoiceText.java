package dev.weft.experiment.choice;

import dev.weft.experiment.choice.MixChoice.ChosenMix;
import dev.weft.experiment.choice.MixChoice.MixSet;
import dev.weft.experiment.json.Json;
import dev.weft.experiment.report.Report;
import dev.weft.experiment.report.TextTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes a choice of mixes for a terminal, and for a spec. */
public final class ChoiceText {
  private static final Pattern PLAIN_IN_YAML =
      Pattern.compile("(?!(?i:null|true|false|yes|no|on|off)$)[A-Za-z][\\w.+-]*");

  private ChoiceText() {}

  /** Returns each set's clusters and how well they stand for it, then the {@code mixes:} block. */
  public static String table(MixChoice choice) {
    List<String> parts = new ArrayList<>();
    parts.add(
        "Chosen by the results of " + choice.policy() + Report.sweepLabel(choice.sweep()) + "\n");
    choice.sets().forEach(set -> parts.add(table(set)));
    parts.add(choice.yaml());
    return String.join("\n", parts);
  }

  private static String table(MixSet set) {
    TextTable table = new TextTable("mix", "weight", "throughput", "stands for");
    for (ChosenMix mix : set.chosen()) {
      table.add(
          mix.mix(),
          format("%.3f", mix.weight()),
          format("%.3f", mix.throughput()),
          String.join(", ", mix.members()));
    }
    return format(
            "%d-thread mixes: %d of %d. Statistics: %d, in %d components with %.1f%% of the variance\n",
            set.threads(),
            set.chosen().size(),
            set.mixes(),
            set.statistics().size(),
            set.components(),
            100 * set.variance())
        + table
        + format(
            "Mean throughput: %.3f of all; of the chosen, %s weighted and %s unweighted\n",
            set.meanThroughput(),
            against(set.weightedThroughput(), set.meanThroughput()),
            against(set.unweightedThroughput(), set.meanThroughput()));
  }

  static String yaml(List<MixSet> sets) {
    return sets.stream()
        .flatMap(set -> set.chosen().stream())
        .map(mix -> format("  - %s  # weight %.3f\n", item(mix), mix.weight()))
        .collect(Collectors.joining("", "mixes:\n", ""));
  }

  private static String item(ChosenMix mix) {
    List<String> fields = new ArrayList<>();
    // A name that a spec made from the workloads can be longer than one that it would accept.
    if (!mix.mix().equals(String.join("+", mix.workloads()))) {
      fields.add("name: " + scalar(mix.mix()));
    }
    if (mix.mixClass() != null) {
      fields.add("class: " + scalar(mix.mixClass()));
    }
    String threads =
        mix.workloads().stream()
            .map(ChoiceText::scalar)
            .collect(Collectors.joining(", ", "[", "]"));
    return fields.isEmpty()
        ? threads
        : "{" + String.join(", ", fields) + ", threads: " + threads + "}";
  }

  private static String scalar(String text) {
    return PLAIN_IN_YAML.matcher(text).matches() ? text : Json.write(text);
  }

  private static String against(double estimate, double truth) {
    return format("%.3f (%+.1f%%)", estimate, 100 * (estimate / truth - 1));
  }

  private static String format(String format, Object... values) {
    return String.format(Locale.ROOT, format, values);
  }
}
