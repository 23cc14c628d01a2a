package dev.weft.cli.console;

import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;

/** Standard output, and the wording of what goes there. */
public final class Output {
  private static final DateTimeFormatter MINUTE = DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm");

  private Output() {}

  public static void print(CommandSpec command, String text) {
    command.commandLine().getOut().print(text);
    command.commandLine().getOut().flush();
  }

  /** Others' escape sequences must not reach the terminal. */
  public static String printable(String line) {
    return line.replaceAll("[\\p{Cc}&&[^\\t]]", "?");
  }

  public static String duration(double seconds) {
    if (seconds < 100) {
      return (long) Math.ceil(seconds) + " s";
    }
    return seconds < 6000
        ? Math.round(seconds / 60) + " min"
        : String.format(Locale.ROOT, "%.1f h", seconds / 3600);
  }

  /** In the local time zone. */
  public static String time(@Nullable OffsetDateTime time) {
    return time == null ? "" : MINUTE.format(time.atZoneSameInstant(ZoneId.systemDefault()));
  }
}
