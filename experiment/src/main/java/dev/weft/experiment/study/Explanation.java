package dev.weft.experiment.study;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Why a claim came out as it did. One that holds needs no cause. */
public record Explanation(@Nullable String cause, String text) {
  private static final List<String> CAUSES = List.of("bug", "window", "workloads", "unknown");

  /** Checks an entry of {@code explanations.yaml}. */
  public Explanation {
    if (text == null || (cause != null && !CAUSES.contains(cause))) {
      throw new InvalidStudyException("give a text, and a cause from " + CAUSES + ".");
    }
  }
}
