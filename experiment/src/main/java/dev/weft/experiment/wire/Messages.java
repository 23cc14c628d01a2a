package dev.weft.experiment.wire;

import dev.weft.experiment.json.Json;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;

/** Reads messages. One that makes no sense counts as lost, so it cannot block those behind it. */
public final class Messages {
  private Messages() {}

  public static <T> Optional<T> read(@Nullable String json, Class<T> type) {
    try {
      return Optional.ofNullable(json).map(text -> Json.read(text, type));
    } catch (JacksonException e) {
      System.getLogger(Messages.class.getName())
          .log(System.Logger.Level.WARNING, "Skipped an unreadable " + type.getSimpleName(), e);
      return Optional.empty();
    }
  }
}
