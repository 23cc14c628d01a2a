package dev.weft.cli.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class MarkovRoutesTest {
  private static final String MARKOV = "/api/v1/markov?";

  private final Rest rest = RunningService.shared().rest();

  @Test
  void givenRatesGiveTheModelsFigures() {
    JsonNode answer = rest.get(MARKOV + "arrival=4,4&release=.3,.5&caps=16&variant=drop").json(200);

    assertThat(answer.at("/cases/0/caps/0/model/totalThroughput").asDouble())
        .isCloseTo(7.117, within(5e-4));
    assertThat(answer.at("/cases/0/recommendedCap").asInt()).isEqualTo(32);
    assertThat(answer.at("/cases/0").propertyNames()).doesNotContain("mix", "bestSimulatedCap");
  }

  @Test
  void aStoredSweepIsSetBesideTheModel() {
    String id =
        rest.submit(
            Specs.small(rest.upload(Guest.SUM.binary()), Specs.fresh(), "reg-cap")
                + "machine: msim-8wide\nsweep: {reg-cap.cap: {from: 4, to: 8, step: 4}}");
    rest.awaitEnd(id, "succeeded");
    String route = Rest.EXPERIMENTS + "/" + id + "/markov";

    JsonNode answer = rest.get(route + "?mix=sum%2Bsum").json(200);

    assertThat(answer.at("/cases/0/caps/1/simulated/ipc/0").asDouble())
        .isPositive()
        .isEqualTo(rest.report(id).at("/rows/1/threads/0/ipc").asDouble());
    assertThat(answer.get("warnings").toString()).contains("stand in");
    assertThat(rest.get(route + "?mix=other").faults(422)).containsExactly("mix");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          release=1                                   | arrival | is required
          arrival=four&release=1                      | arrival | is not a rate
          arrival=4&release=1&caps=many               | caps    | is not a cap
          arrival=4&release=1&variant=other           | variant | unknown variant
          arrival=4,4,4&release=1,1,1&pool=256        | ''      | 2,862,209 states
          """)
  void badInputIsAProblemDocument(String query, String path, String cause) {
    Rest.Reply reply = rest.get(MARKOV + query);

    assertThat(reply.faults(422)).containsExactly(path);
    assertThat(reply.text()).contains(cause);
  }
}
