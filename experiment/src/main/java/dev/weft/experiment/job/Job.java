package dev.weft.experiment.job;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import dev.weft.experiment.blob.Sha256;
import dev.weft.experiment.json.Json;
import java.util.SortedSet;

/** A unit of work. It holds all that decides its result, and no name that a user chose. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
@JsonSubTypes({
  @JsonSubTypes.Type(value = ProfileJob.class, name = "profile"),
  @JsonSubTypes.Type(value = CheckpointJob.class, name = "checkpoint"),
  @JsonSubTypes.Type(value = SimulationJob.class, name = "simulation")
})
public sealed interface Job permits ProfileJob, CheckpointJob, SimulationJob {
  /** Returns a hash that two jobs share exactly when they must give the same result. */
  default String id() {
    return Sha256.of(Json.canonical(this).getBytes(UTF_8));
  }

  /** Returns {@code profile}, {@code checkpoint} or {@code simulation}, as in the JSON. */
  String kind();

  /** Returns the hashes of the blobs that the job names. A checkpoint in turn names its packs. */
  SortedSet<String> blobs();
}
