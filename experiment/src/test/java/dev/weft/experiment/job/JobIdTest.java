package dev.weft.experiment.job;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.experiment.blob.Sha256;
import dev.weft.experiment.job.SimulationJob.Window;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class JobIdTest {
  private static final Workload PROGRAM = Workload.of("p");
  private static final Window WINDOW = new Window(PROGRAM, 10, 5, 20, null);

  /** Stored results are found by these hashes, so the text that is hashed must never change. */
  @Test
  void idIsTheHashOfTheJobAsSortedJson() {
    String workload = "{'args':[],'env':{},'files':{},'program':'p'}";

    assertThat(new ProfileJob(PROGRAM, 1000, 6, 99, 1, 2).id())
        .isEqualTo(
            hash(
                "{'interval':1000,'kind':'profile','maxInstructions':99,'maxRegions':6,'seed':1,"
                    + "'version':2,'workload':"
                    + workload
                    + "}"));
    assertThat(job(WINDOW).id())
        .isEqualTo(
            hash(
                "{'core':{'machine':{'width':'8'},'mechanisms':{'arpa':{'epoch':'1'}},"
                    + "'versions':{'core':1}},'kind':'simulation','settle':7,'stop':'all',"
                    + "'threads':[{'length':20,'start':10,'warmup':5,'workload':"
                    + workload
                    + "}]}"));
  }

  @Test
  void checkpointIsNoPartOfTheId() {
    assertThat(job(WINDOW.withCheckpoint("c")).id()).isEqualTo(job(WINDOW).id());
  }

  @Test
  void everyInputOfTheProgramIs() {
    SortedMap<String, String> none = new TreeMap<>();
    SortedMap<String, String> some = new TreeMap<>(Map.of("k", "v"));

    assertThat(
            Stream.of(
                    PROGRAM,
                    Workload.of("q"),
                    new Workload("p", List.of(), none, null, none, 8L << 30),
                    new Workload("p", List.of("a b"), none, null, none, null),
                    new Workload("p", List.of("a", "b"), none, null, none, null),
                    new Workload("p", List.of(), some, null, none, null),
                    new Workload("p", List.of(), none, "v", none, null),
                    new Workload("p", List.of(), none, null, some, null))
                .map(workload -> job(new Window(workload, 10, 5, 20, null)).id()))
        .doesNotHaveDuplicates();
  }

  private static SimulationJob job(Window window) {
    Core core =
        new Core(
            new TreeMap<>(Map.of("width", "8")),
            new TreeMap<>(Map.of("arpa", new TreeMap<>(Map.of("epoch", "1")))),
            new TreeMap<>(Map.of("core", 1)));
    return new SimulationJob(core, List.of(window), Stop.ALL, 7);
  }

  private static String hash(String json) {
    return Sha256.of(json.replace('\'', '"').getBytes(UTF_8));
  }
}
