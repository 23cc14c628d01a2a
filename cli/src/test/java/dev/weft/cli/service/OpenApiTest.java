package dev.weft.cli.service;

import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.client.ApiClient;
import dev.weft.client.ApiException;
import dev.weft.client.CatalogApi;
import dev.weft.client.ExperimentsApi;
import dev.weft.client.JobStatus;
import dev.weft.client.MechanismView;
import dev.weft.experiment.json.Json;
import java.io.IOException;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

class OpenApiTest {
  private static final Path OPENAPI = Path.of(System.getProperty("weft.root"), "openapi.json");

  @Test
  void theCommittedDocumentIsTheServedOne() throws IOException {
    assertThat(RunningService.shared().rest().get("/v3/api-docs").json(200))
        .withFailMessage("The API changed. Save /v3/api-docs of ./weft serve as openapi.json.")
        .isEqualTo(committed());
  }

  @Test
  void everyOperationIsFullyDescribed() throws IOException {
    List<String> gaps = new OpenApiGaps(committed()).find();

    assertThat(gaps)
        .withFailMessage(
            "Mend these in api/src/main/resources/openapi, then save openapi.json again:%n%s",
            String.join("\n", gaps))
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "'', summary, getJob: give its method",
    "/parameters/1, description, getJob: in parameters.yaml",
    "/responses, 404, getJob: it can answer 404",
    "/responses/200/content/application~1json, examples, getJob: save a real answer",
    "/responses/200/content/application~1json, schema, getJob: give 200",
  })
  void aMissingPartIsFound(String where, String part, String advice) throws IOException {
    JsonNode document = committed();
    JsonNode operation = document.get("paths").get("/api/v1/experiments/{id}/jobs/{jobId}");
    ((ObjectNode) operation.at("/get" + where)).remove(part);

    assertThat(new OpenApiGaps(document).find()).singleElement().asString().startsWith(advice);
  }

  @ParameterizedTest
  @CsvSource({"total, many", "unheardOf, 1"})
  void anExampleThatDoesNotFitIsFound(String field, String value) throws IOException {
    JsonNode document = committed();
    ((ObjectNode) document.at("/components/examples/experiment/value/jobs")).put(field, value);

    assertThat(new OpenApiGaps(document).find())
        .singleElement()
        .asString()
        .contains("getExperiment", "does not fit", field);
  }

  @Test
  void theExampleOfASpecIsAccepted() throws IOException {
    JsonNode body = committed().at("/paths/~1api~1v1~1dry-run/post/requestBody/content");

    assertThat(body.propertyNames()).hasSize(2);
    for (String type : body.propertyNames()) {
      JsonNode example = body.get(type).at("/examples/request/value");
      String spec = example.isString() ? example.asString() : example.toString();
      Rest.Reply reply =
          RunningService.shared()
              .rest()
              .send("POST", "/api/v1/dry-run", BodyPublishers.ofString(spec), "Content-Type", type);
      assertThat(reply.json(200).get("variants").asInt()).isEqualTo(4);
    }
  }

  @Test
  void theGeneratedClientReadsTheCatalogueAndEveryKindOfJob() throws ApiException {
    RunningService service = RunningService.shared();
    ApiClient client = new ApiClient();
    client.updateBaseUri(service.url());
    client.setRequestInterceptor(call -> call.header("Authorization", "Bearer " + service.token()));
    String id = service.rest().submitSmall();
    service.rest().awaitEnd(id, "succeeded");

    assertThat(new CatalogApi(client).listMechanisms())
        .extracting(MechanismView::getId)
        .contains("icount", "arpa");
    assertThat(new CatalogApi(client).listMixes()).hasSize(42 + 10 + 20);
    ExperimentsApi experiments = new ExperimentsApi(client);
    for (JobStatus job : experiments.listJobs(id, null, null, null, null)) {
      Object definition = experiments.getJob(id, job.getId()).getJob().getActualInstance();
      assertThat(definition.getClass().getSimpleName())
          .isEqualToIgnoringCase(job.getKind() + "Job");
    }
  }

  private static JsonNode committed() throws IOException {
    return Json.read(Files.readString(OPENAPI), JsonNode.class);
  }
}
