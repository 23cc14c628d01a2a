package dev.weft.experiment.catalog;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A bundled, registered or uploaded program.
 *
 * @param workloadClass {@code MEM} if memory-bound, {@code ILP} if compute-bound; empty for an
 *     uploaded one
 * @param args those that it runs with unless a spec gives others
 * @param program the hash of its ELF file
 * @param group the one that uploaded it
 * @param published whether every group may run that upload
 * @param digest of all that the upload holds, so it changes when a replacement differs at all
 */
public record WorkloadView(
    String id,
    @JsonProperty("class") String workloadClass,
    String summary,
    List<String> args,
    String program,
    @Nullable String group,
    @Nullable Boolean published,
    @Nullable String digest) {
  WorkloadView(String id, String workloadClass, String summary, List<String> args, String program) {
    this(id, workloadClass, summary, args, program, null, null, null);
  }
}
