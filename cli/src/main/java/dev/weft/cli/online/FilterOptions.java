package dev.weft.cli.online;

import dev.weft.cli.console.BadInputException;
import java.io.IOException;
import java.io.PrintWriter;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that choose among experiments. */
final class FilterOptions {
  private static final int LARGEST_PAGE = 1000;

  interface Pages<T> {
    List<T> get(int page, int size) throws IOException;
  }

  @Option(names = "--group", paramLabel = "NAME", description = "Only this group's.")
  @Nullable String group;

  @Option(names = "--owner", paramLabel = "NAME", description = "Only this user's.")
  @Nullable String owner;

  @Option(names = "--tag", paramLabel = "TAG", description = "Only those with this tag.")
  @Nullable String tag;

  @Option(names = "--workload", paramLabel = "NAME", description = "Only those that run it.")
  @Nullable String workload;

  @Option(names = "--mechanism", paramLabel = "ID", description = "Only those that use it.")
  @Nullable String mechanism;

  @Option(
      names = "--state",
      paramLabel = "STATE",
      description = "queued, running, succeeded, failed or cancelled.")
  @Nullable String state;

  @Option(
      names = "--since",
      paramLabel = "YYYY-MM-DD",
      description = "Submitted then or later, in UTC.")
  @Nullable LocalDate since;

  @Option(
      names = "--until",
      paramLabel = "YYYY-MM-DD",
      description = "Submitted then or earlier, in UTC.")
  @Nullable LocalDate until;

  @Option(names = "--text", paramLabel = "TEXT", description = "A part of the name or of a tag.")
  @Nullable String text;

  @Option(
      names = "--limit",
      paramLabel = "N",
      description = "The most to list (default: ${DEFAULT-VALUE}).")
  int limit = 100;

  /** Gathers pages up to the limit, and says so if there are more. */
  <T> List<T> gather(Pages<T> pages, PrintWriter err) throws IOException {
    BadInputException.requirePositive("--limit", limit);
    int size = (int) Math.min(limit + 1L, LARGEST_PAGE);
    List<T> items = new ArrayList<>();
    for (int page = 0; items.size() == page * size && items.size() <= limit; page++) {
      items.addAll(pages.get(page, size));
    }
    if (items.size() > limit) {
      err.println("warning: these are the newest " + limit + "; --limit gives more");
    }
    return items.subList(0, Math.min(limit, items.size()));
  }
}
