package dev.weft.experiment.report;

import java.util.ArrayList;
import java.util.List;

/** Lines of cells, written in left-aligned columns. */
public final class TextTable {
  private final List<List<String>> lines = new ArrayList<>();

  /** Starts with a line of headings. */
  public TextTable(String... headings) {
    add(headings);
  }

  /** Adds a line, which may have fewer cells than others. */
  public void add(String... cells) {
    lines.add(List.of(cells));
  }

  @Override
  public String toString() {
    int[] widths = new int[lines.stream().mapToInt(List::size).max().orElse(0)];
    for (List<String> line : lines) {
      for (int i = 0; i < line.size(); i++) {
        widths[i] = Math.max(widths[i], line.get(i).length());
      }
    }
    StringBuilder text = new StringBuilder();
    for (List<String> line : lines) {
      StringBuilder padded = new StringBuilder();
      for (int i = 0; i < line.size(); i++) {
        padded.append(line.get(i)).append(" ".repeat(widths[i] - line.get(i).length() + 2));
      }
      text.append(padded.toString().stripTrailing()).append('\n');
    }
    return text.toString();
  }
}
