package dev.weft.experiment.catalog;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;

/**
 * A bundled mix.
 *
 * @param mixClass {@code MEM}, {@code MIX} or {@code ILP}
 * @param threads the bundled program on each hardware thread
 * @param groups the names by which a spec can ask for it along with others
 */
public record MixView(
    String id, @JsonProperty("class") String mixClass, List<String> threads, List<String> groups) {}
