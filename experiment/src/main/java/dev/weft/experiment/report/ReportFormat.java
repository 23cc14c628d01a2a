package dev.weft.experiment.report;

import dev.weft.experiment.json.Json;

/** The forms in which a report is written out. */
public enum ReportFormat {
  /** The main figures, aligned for reading. */
  TABLE,
  /** The whole report. */
  JSON,
  /** One line for each row, with every metric. */
  CSV,
  /** One dump for each row, in the layout of gem5's stats.txt. */
  GEM5,
  /** The main figures, as a table for a paper. */
  LATEX,
  /** Plots of throughput against area and energy, with their Pareto fronts. */
  SVG;

  /** Returns the report as text that ends in a newline. */
  public String render(Report report) {
    return switch (this) {
      case TABLE -> TableFormat.render(report);
      case JSON -> Json.pretty(report);
      case CSV -> CsvFormat.render(report);
      case LATEX -> LatexFormat.render(report);
      case SVG -> SvgFormat.render(report);
      case GEM5 -> Gem5Stats.render(report);
    };
  }
}
