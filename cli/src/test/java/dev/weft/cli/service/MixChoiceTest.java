package dev.weft.cli.service;

import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.experiment.json.Json;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class MixChoiceTest {
  private final RunningService service = RunningService.shared();
  private final Rest rest = service.rest();

  @Test
  void theRouteAndTheCommandGiveOneChoice() throws IOException {
    String id =
        rest.run(
            Specs.sweep(rest.upload(Guest.SUM.binary()), Specs.fresh(), 2)
                .replace("[[sum, sum]]", "[[sum, sum], {name: twin, threads: [sum, sum]}]"));

    JsonNode choice = rest.get(route(id) + "?at=memory.latency%3D2").json(200);

    assertThat(choice.at("/sets/0/chosen/0/members").toString())
        .isEqualTo("[\"sum+sum\",\"twin\"]");
    assertThat(choice.at("/sets/0/weightedThroughput"))
        .isEqualTo(rest.report(id).at("/rows/2/metrics/throughput"));
    String printed =
        service.weft(service.token(), "choose-mixes", id, "--at=memory.latency=2", "--format=json");
    assertThat(Json.read(printed, JsonNode.class)).isEqualTo(choice);
    assertThat(rest.get(route(id) + "?policy=other").faults(422)).containsExactly("policy");
    assertThat(rest.get(route(id) + "?count=3").faults(422)).containsExactly("count");
  }

  @Test
  void anExperimentMustHaveEndedAndHaveTwoMixes() {
    String id = rest.submit(Specs.endless(rest.upload(Guest.ENDLESS.binary())));

    Rest.Reply early = rest.get(route(id));
    rest.cancel(id);

    assertThat(early.faults(409)).containsExactly("id");
    assertThat(rest.get(route(id)).text()).contains("needs two mixes or more");
  }

  private static String route(String id) {
    return Rest.EXPERIMENTS + "/" + id + "/mix-choice";
  }
}
