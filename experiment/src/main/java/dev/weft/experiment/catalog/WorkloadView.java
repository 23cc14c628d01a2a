package dev.weft.experiment.catalog;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;

/**
 * A bundled or registered program.
 *
 * @param workloadClass {@code MEM} if memory-bound, {@code ILP} if compute-bound
 * @param args those that it runs with unless a spec gives others
 * @param program the hash of its ELF file
 */
public record WorkloadView(
    String id,
    @JsonProperty("class") String workloadClass,
    String summary,
    List<String> args,
    String program) {}
