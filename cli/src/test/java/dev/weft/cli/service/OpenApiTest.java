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
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class OpenApiTest {
  private static final Path OPENAPI = Path.of(System.getProperty("weft.root"), "openapi.json");

  private final RunningService service = RunningService.shared();

  @Test
  void theCommittedDocumentIsTheServedOne() throws IOException {
    JsonNode committed = Json.read(Files.readString(OPENAPI), JsonNode.class);

    assertThat(service.rest().get("/v3/api-docs").json(200))
        .withFailMessage("The API changed. Save /v3/api-docs of ./weft serve as openapi.json.")
        .isEqualTo(committed);
  }

  @Test
  void theGeneratedClientReadsTheCatalogueAndEveryKindOfJob() throws ApiException {
    ApiClient client = new ApiClient();
    client.updateBaseUri(service.url());
    client.setRequestInterceptor(call -> call.header("Authorization", "Bearer " + service.token()));
    String id = service.rest().submitSmall();
    service.rest().awaitEnd(id, "succeeded");

    assertThat(new CatalogApi(client).listMechanisms())
        .extracting(MechanismView::getId)
        .contains("icount", "arpa");
    assertThat(new CatalogApi(client).listMixes()).hasSize(42 + 10);
    ExperimentsApi experiments = new ExperimentsApi(client);
    for (JobStatus job : experiments.listJobs(id, null, null, null)) {
      Object definition = experiments.getJob(id, job.getId()).getJob().getActualInstance();
      assertThat(definition.getClass().getSimpleName())
          .isEqualToIgnoringCase(job.getKind() + "Job");
    }
  }
}
