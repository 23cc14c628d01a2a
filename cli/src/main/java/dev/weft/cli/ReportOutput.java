package dev.weft.cli;

import dev.weft.experiment.report.Report;
import dev.weft.experiment.report.ReportFormat;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** How {@code run} and {@code submit} print a report. */
final class ReportOutput {
  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "table (default), json, csv or gem5.")
  ReportFormat format = ReportFormat.TABLE;

  /** Only the table shows warnings where a reader will see them, so the others repeat them. */
  void print(Report report, CommandLine command) {
    command.getOut().print(format.render(report));
    command.getOut().flush();
    if (format != ReportFormat.TABLE) {
      report.warnings().forEach(warning -> command.getErr().println("warning: " + warning));
    }
  }
}
