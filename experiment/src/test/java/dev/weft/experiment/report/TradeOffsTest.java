package dev.weft.experiment.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.weft.experiment.json.Json;
import dev.weft.experiment.report.Report.Row;
import dev.weft.experiment.report.Report.ThreadRow;
import dev.weft.experiment.report.Report.TradeOff;
import java.io.ByteArrayInputStream;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

class TradeOffsTest {
  /** A row to be, whole and at the baseline's clock until a test says otherwise. */
  private static final class Draft {
    private final String policy;
    private final double throughput;
    private final double area;
    private final double energy;
    private String mix = "m";
    private Map<String, Object> sweep = Map.of();
    private double coverage = 1;
    private boolean starved;
    private double clock = 1;

    Draft(String policy, double throughput, double area, double energy) {
      this.policy = policy;
      this.throughput = throughput;
      this.area = area;
      this.energy = energy;
    }

    Draft in(String name) {
      mix = name;
      return this;
    }

    Draft at(long entries) {
      sweep = Map.of("iq.entries", entries);
      return this;
    }

    Draft covering(double weight) {
      coverage = weight;
      return this;
    }

    Draft starving() {
      starved = true;
      return this;
    }

    Draft clocked(double ratio) {
      clock = ratio;
      return this;
    }

    Row row() {
      TreeMap<String, Double> none = new TreeMap<>();
      ThreadRow thread =
          new ThreadRow("w", throughput, null, 9, 1, starved, none, none, none, none);
      return new Row(
          mix,
          null,
          policy,
          sweep,
          coverage,
          coverage < 1,
          starved,
          coverage == 0 ? List.of() : List.of(thread),
          coverage == 0
              ? Map.of()
              : Map.of("throughput", throughput, "energyPerInstruction", energy),
          null,
          List.of(),
          null,
          new TreeMap<>(),
          new TreeMap<>(Map.of("rob", area / 4, "rest", 3 * area / 4)),
          250.0,
          clock,
          null);
    }
  }

  @Test
  void eachFrontHoldsThePointsThatNoOtherDominates() {
    Report report =
        report(
            design("fastest", 5, 9, 1),
            design("its twin", 5, 9, 1),
            design("as fast but larger", 5, 10, 2),
            design("below the hull", 2, 5, 3),
            design("worse in both", 1.5, 6, 3),
            design("smallest", 1, 1, 3),
            design("as small but slower", 0.5, 1, 0.5));

    assertThat(named(report, TradeOff::onAreaFront))
        .containsExactly("fastest", "its twin", "below the hull", "smallest");
    assertThat(named(report, TradeOff::onEnergyFront))
        .containsExactly("fastest", "its twin", "as small but slower");
  }

  @Test
  void anUnsoundPointIsOnNoFrontAndDisplacesNothing() {
    Report report =
        report(
            design("partial", 9, 1, 1).covering(0.5),
            design("starved", 9, 1, 1).starving(),
            design("unmeasured", 9, 1, 1).covering(0),
            design("sound", 1, 2, 2));

    assertThat(named(report, TradeOff::onAreaFront)).containsExactly("sound");
    assertThat(named(report, TradeOff::onEnergyFront)).containsExactly("sound");
    assertThat(report.tradeOffs())
        .extracting(TradeOff::throughput)
        .containsExactly(9.0, 9.0, null, 1.0);
    assertThat(ReportFormat.TABLE.render(report))
        .containsPattern("\nstarved +9.000 +1.000 +1.000 +starved\n")
        .containsPattern("\nsound +1.000 +2.000 \\* +2.000 \\*\n");
  }

  @Test
  void meansAreGeometricAndOverTheMixesThatAreSoundInEveryDesignWithAny() {
    Report report =
        report(
            design("p", 1, 2, 10).at(16).in("a"),
            design("p", 4, 8, 1000).at(16).in("b"),
            design("p", 100, 100, 100).at(16).in("c"),
            design("p", 3, 9, 1).at(32).in("a"),
            design("p", 3, 9, 1).at(32).in("b"),
            design("p", 3, 9, 1).at(32).in("c").starving(),
            design("p", 9, 1, 1).at(64).in("a").covering(0.5),
            design("p", 9, 1, 1).at(64).in("b").covering(0),
            design("p", 9, 1, 1).at(64).in("c").covering(0));

    TradeOff first = report.tradeOffs().get(0);
    assertThat(new double[] {first.throughput(), first.area(), first.energyPerInstruction()})
        .containsExactly(new double[] {2, 4, 100}, within(1e-9));
    assertThat(report.tradeOffs()).extracting(TradeOff::mixes).containsExactly(2, 2, 0);
    assertThat(report.tradeOffs())
        .extracting(TradeOff::onAreaFront)
        .containsExactly(true, true, false);
    assertThat(ReportFormat.TABLE.render(report))
        .contains("geometric means of 2 of 3 mixes")
        .containsPattern("\np at iq.entries=16 +2.000 +4.000 \\* +100.0\n")
        .containsPattern("\np at iq.entries=64 +- +- +- +partial\n");
    assertThat(Json.read(ReportFormat.JSON.render(report), Report.class)).isEqualTo(report);
  }

  @Test
  void designsOfOneSizeAndClockGetNoMoreTable() {
    Report report = report(design("a", 1, 4, 1), design("b", 2, 4, 2));

    assertThat(List.of(ReportFormat.TABLE, ReportFormat.CSV, ReportFormat.LATEX))
        .allSatisfy(it -> assertThat(it.render(report)).doesNotContain("Trade-offs", "claim"));
    assertThat(ReportFormat.CSV.render(report))
        .contains(",accessTime,statedClock\n")
        .endsWith(",250.0,1.0\n");
  }

  @Test
  void aStatedClockPutsTheClaimedTimeBesideThroughput() {
    Report report = report(design("base", 2, 4, 1), design("ring", 1.25, 4, 1).clocked(2));

    // 1 / (2 x 1) and 1 / (1.25 x 2).
    assertThat(ReportFormat.TABLE.render(report))
        .containsPattern("\nbase +2.000 +0.500 +1.000 ")
        .containsPattern("\nring +1.250 +0.400 +2.000 ")
        .contains("the paper's claim, not a measurement");
    assertThat(ReportFormat.CSV.render(report))
        .contains(",throughput,claimedTimePerInstruction,", ",2.0,0.5,", ",1.25,0.4,");
    assertThat(ReportFormat.LATEX.render(report))
        .contains("throughput & time at the paper's clock (claimed, not measured) & ")
        .contains("ring & 1.250 & 0.4000 & ");
  }

  @Test
  void theDrawingRingsEachFrontWhereItsAxesSay() throws Exception {
    Document svg = drawing(design("a", 1, 10, 30), design("b", 3, 20, 20), design("c", 2, 30, 10));

    // Both costs run from 5 to 35 over 405 pixels, and throughput from 0.5 to 3.5 over 280.
    List<Element> rings = elements(svg, "circle");
    assertThat(rings)
        .extracting(it -> it.getAttribute("cx"))
        .containsExactly("137.5", "272.5", "637.5", "772.5");
    assertThat(rings)
        .extracting(it -> it.getAttribute("cy"))
        .containsExactly("329.3", "142.7", "236.0", "142.7");
    assertThat(elements(svg, "text"))
        .extracting(Element::getTextContent)
        .containsSubsequence("5", "35", "0.5", "3.5", "(1) a", "(2) b", "(1) c", "(2) b");
  }

  @Test
  void theDrawingKeepsNamesAsText() throws Exception {
    String name = "</text><b x='\"'/>&%s";
    Document svg = drawing(design(name + "\0", 1, 1, 1).in(name));

    assertThat(elements(svg, "b")).isEmpty();
    assertThat(elements(svg, "text"))
        .extracting(Element::getTextContent)
        .contains("test: mix " + name, "(1) " + name + Character.toString(0xfffd));
  }

  @Test
  void anAxisHasRoomAroundALoneFigure() {
    assertThat(Axis.around(DoubleStream.of(100).summaryStatistics()).ticks())
        .extracting(BigDecimal::toPlainString)
        .containsExactly("90", "95", "100", "105", "110");
    assertThat(Axis.around(DoubleStream.of(0).summaryStatistics()).fraction(0)).isZero();
  }

  private static Draft design(String policy, double throughput, double area, double energy) {
    return new Draft(policy, throughput, area, energy);
  }

  private static Report report(Draft... drafts) {
    List<Row> rows = List.of(drafts).stream().map(Draft::row).toList();
    return new Report(
        "test",
        "1",
        drafts[0].policy,
        rows,
        List.of(),
        TradeOffs.of(rows),
        List.of(),
        new TreeMap<>(),
        new TreeMap<>(),
        null);
  }

  private static List<String> named(Report report, Predicate<TradeOff> onFront) {
    return report.tradeOffs().stream().filter(onFront).map(TradeOff::policy).toList();
  }

  private static Document drawing(Draft... drafts) throws Exception {
    byte[] svg = ReportFormat.SVG.render(report(drafts)).getBytes(UTF_8);
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(new ByteArrayInputStream(svg));
  }

  private static List<Element> elements(Document svg, String tag) {
    NodeList found = svg.getElementsByTagName(tag);
    return IntStream.range(0, found.getLength()).mapToObj(i -> (Element) found.item(i)).toList();
  }
}
