package dev.weft.cli;

import static dev.weft.cli.Invocation.weft;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The manual's links lead somewhere, its commands exist, and its specs are valid. */
class ManualTest {
  private static final Path ROOT = Path.of(System.getProperty("weft.root"));
  private static final Pattern BLOCK = Pattern.compile("(?ms)^ *```(\\w*)\\n(.*?)^ *```$");
  private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#]*)(?:#([^)]*))?\\)");
  private static final Pattern WORD = Pattern.compile("'[^']*'|\"[^\"]*\"|\\S+");

  static Stream<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.walk(ROOT.resolve("docs"))) {
      return Stream.concat(
          Stream.of("README.md", "CONTRIBUTING.md").map(ROOT::resolve),
          docs.filter(file -> file.toString().endsWith(".md")).toList().stream());
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void linksLeadToPagesAndHeadings(Path page) throws IOException {
    for (MatchResult link : LINK.matcher(prose(page)).results().toList()) {
      Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
      assertThat(target).exists();
      if (link.group(2) != null) {
        assertThat(anchors(target)).as(link.group()).contains(link.group(2));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void wholeSpecsAreValid(Path page, @TempDir Path directory) throws IOException {
    for (String yaml : blocks(page, "yaml")) {
      if (yaml.matches("(?sm)(?=.*^mixes:)(?=.*^policies:).*")) {
        Invocation plan = weft("plan", Files.writeString(directory.resolve("spec.yaml"), yaml));
        assertThat(plan.code()).as(yaml + plan.err()).isZero();
      }
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void commandsHaveTheOptionsThatTheyAreGiven(Path page) throws IOException {
    for (List<String> words : commands(page)) {
      assertThatCode(() -> Weft.commandLine().parseArgs(words.toArray(String[]::new)))
          .as("%s", words)
          .doesNotThrowAnyException();
    }
  }

  @Test
  void theTutorialRunsAsWritten() throws IOException {
    Path page = ROOT.resolve("docs/tutorial.md");
    assertThat(ROOT.resolve("examples/tutorial.yaml")).hasContent(blocks(page, "yaml").get(0));
    StringBuilder printed = new StringBuilder();
    for (List<String> words : commands(page)) {
      if (!Set.of("serve", "submit").contains(words.get(0))) {
        Invocation done =
            weft(
                words.stream()
                    .map(word -> word.startsWith("examples/") ? ROOT.resolve(word) : word)
                    .toArray());
        assertThat(done.code()).as(done.err()).isZero();
        printed.append(done.out());
      }
    }
    assertThat(printed).contains("throughput", "weightedIpc", "fairness");
  }

  private static List<List<String>> commands(Path page) throws IOException {
    return blocks(page, "sh").stream()
        .flatMap(block -> block.replace("\\\n", " ").lines())
        .map(String::strip)
        .filter(line -> line.startsWith("./weft "))
        .map(
            line ->
                WORD.matcher(line)
                    .results()
                    .map(MatchResult::group)
                    .skip(1)
                    .takeWhile(word -> !word.matches("[#|<>&].*"))
                    .toList())
        .toList();
  }

  private static List<String> blocks(Path page, String language) throws IOException {
    return BLOCK
        .matcher(Files.readString(page))
        .results()
        .filter(block -> block.group(1).equals(language))
        .map(block -> block.group(2))
        .toList();
  }

  private static List<String> anchors(Path page) throws IOException {
    return prose(page)
        .lines()
        .filter(line -> line.matches("#+ .*"))
        .map(
            line ->
                line.replaceFirst("#+ ", "")
                    .toLowerCase(Locale.ROOT)
                    .replaceAll("[^\\w -]", "")
                    .replace(' ', '-'))
        .toList();
  }

  private static String prose(Path page) throws IOException {
    return BLOCK.matcher(Files.readString(page)).replaceAll("");
  }
}
