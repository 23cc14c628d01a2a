package dev.weft.cli.console;

import dev.weft.experiment.report.Report;
import dev.weft.experiment.report.ReportFormat;
import java.io.PrintWriter;
import java.util.Locale;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** How commands print a report. */
public final class ReportOutput {
  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "table (default), json, csv, latex, gem5 or svg.")
  public ReportFormat format = ReportFormat.TABLE;

  @Option(
      names = "--show-output",
      description = "Also print each workload's exit code and output, on standard error.")
  boolean showOutput;

  /** Only the table shows warnings where a reader will see them, so the others repeat them. */
  public void print(Report report, CommandLine command) {
    command.getOut().print(format.render(report));
    command.getOut().flush();
    if (format != ReportFormat.TABLE) {
      report.warnings().forEach(warning -> command.getErr().println("warning: " + warning));
    }
    if (showOutput) {
      report.outputs().forEach((name, output) -> show(name, output, command.getErr()));
    }
  }

  private static void show(String workload, Report.ProgramOutput output, PrintWriter err) {
    err.printf(
        Locale.ROOT,
        "%n%s: exit code %d after %,d instructions%n",
        workload,
        output.exitCode(),
        output.instructions());
    output.stdout().lines().forEach(line -> err.println("  stdout| " + Output.printable(line)));
    output.stderr().lines().forEach(line -> err.println("  stderr| " + Output.printable(line)));
    output
        .unsupportedSystemCalls()
        .forEach((call, count) -> err.println("  unsupported system call " + call + ": " + count));
  }
}
