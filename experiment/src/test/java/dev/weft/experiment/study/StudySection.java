package dev.weft.experiment.study;

import dev.weft.experiment.study.StudyResult.Claim;
import dev.weft.experiment.study.StudyResult.Verdict;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * One study's page under docs/studies.
 *
 * @param modelVersion of this build
 * @param result the committed one, or null
 * @param explanations by claim id
 */
record StudySection(
    Study study, String modelVersion, StudyResult result, Map<String, Explanation> explanations) {

  String markdown() {
    String head =
        "# %s: %s\n\n%s.\n\n%s [studies.md](../studies.md) gives the method.\n\n"
            .formatted(study.name(), study.title(), study.paper(), study.definition().about());
    if (result == null || !result.size().equals("full")) {
      return head + "This study is not yet run at full size.\n";
    }
    StringBuilder page = new StringBuilder(head).append(status()).append("\n\n## Claims\n\n");
    result.claims().forEach(claim -> page.append(claim(claim)));
    page.append("\n## Figures\n\n").append(table(StudyText.cells(result.figures())));
    page.append(paragraphs(StudyText.notes(result.figures())));
    for (StudyResult.Table table : result.tables()) {
      page.append("\n## ").append(StudyText.caption(table)).append("\n\n");
      page.append(table(StudyText.cells(table))).append(paragraphs(table.notes()));
    }
    return page.toString();
  }

  /** Its line in the list of studies. */
  String row() {
    String held =
        result == null
            ? "Not yet run"
            : StudyText.tally(result).replace(" claims hold", "").replaceFirst("\\.$", "");
    return "| [%s](studies/%1$s.md) | %s | %s |\n".formatted(study.name(), study.title(), held);
  }

  private String status() {
    String status = "Model version " + result.modelVersion() + ". " + StudyText.tally(result);
    if (!result.modelVersion().equals(modelVersion)) {
      status += " **These results are of another model version; this is " + modelVersion + ".**";
    }
    if (!result.fingerprint().equals(study.fingerprint(Study.Size.FULL))) {
      status += " **The study's specs or formulas have changed since.**";
    }
    return status + (result.partial() ? " **Some jobs failed.**" : "");
  }

  private String claim(Claim claim) {
    StringBuilder text = new StringBuilder("- " + claim.says());
    text.append(" **").append(capital(claim.verdict().words())).append(".**");
    text.append(claim.where() == null ? "" : " With `" + claim.where() + "`:").append('\n');
    for (StudyResult.Check check : claim.checks()) {
      text.append(
          "  - `%s`: %s, %s\n"
              .formatted(check.criterion(), StudyText.sides(check), StudyText.answer(check)));
    }
    claim.notes().forEach(note -> text.append("  - ").append(note).append('\n'));
    Explanation why = explanations.get(claim.id());
    if (why != null) {
      String cause = why.cause() == null ? "" : "Cause: " + why.cause() + ". ";
      text.append("  - ").append(cause).append(why.text().strip()).append('\n');
    } else if (claim.verdict() == Verdict.FAILS) {
      text.append("  - Not yet explained.\n");
    }
    return text.toString();
  }

  private static String capital(String words) {
    return Character.toUpperCase(words.charAt(0)) + words.substring(1);
  }

  private static String paragraphs(List<String> notes) {
    return notes.stream().map(note -> "\n" + note + "\n").collect(Collectors.joining());
  }

  private static String table(List<List<String>> cells) {
    List<String> lines =
        cells.stream()
            .map(line -> line.stream().map(cell -> cell.replace("|", "\\|")))
            .map(line -> line.collect(Collectors.joining(" | ", "| ", " |\n")))
            .collect(Collectors.toList());
    lines.add(1, "|---".repeat(cells.get(0).size()) + "|\n");
    return String.join("", lines);
  }
}
