package dev.weft.api.dispatch;

import static org.springframework.http.MediaType.APPLICATION_JSON_VALUE;

import dev.weft.db.jobs.Workers;
import dev.weft.experiment.job.Model;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.Instant;
import java.util.List;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "workers", description = "The machines that run jobs")
class WorkerController {
  record WorkerStatus(
      String name,
      @Schema(description = "The same for workers whose model versions all agree") String model,
      @Schema(description = "Whether those are this API's too") boolean current,
      int slots,
      int running,
      Instant seenAt) {}

  private final Workers workers;
  private final String ownModel = Model.present().key();

  WorkerController(Workers workers) {
    this.workers = workers;
  }

  @GetMapping(path = "/api/v1/workers", produces = APPLICATION_JSON_VALUE)
  @Operation(summary = "List the workers that are alive")
  List<WorkerStatus> listWorkers() {
    return workers.loads().stream()
        .map(
            it ->
                new WorkerStatus(
                    it.name(),
                    it.model(),
                    it.model().equals(ownModel),
                    it.slots(),
                    it.running(),
                    it.seenAt()))
        .toList();
  }
}
