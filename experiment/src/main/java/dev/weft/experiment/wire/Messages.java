package dev.weft.experiment.wire;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.weft.experiment.json.Json;
import java.util.HexFormat;
import java.util.Optional;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;

/**
 * A message is a checksum and then JSON: a changed digit would parse, and give a believable wrong
 * number. One that is damaged or makes no sense counts as lost, so it cannot block those behind it.
 */
public final class Messages {
  private static final int CHECKSUM_LENGTH = 8;
  private static final System.Logger LOG = System.getLogger(Messages.class.getName());

  private Messages() {}

  public static String write(Object content) {
    String json = Json.write(content);
    return checksum(json) + json;
  }

  public static <T> Optional<T> read(@Nullable String message, Class<T> type) {
    String json =
        message == null || message.length() < CHECKSUM_LENGTH
            ? null
            : message.substring(CHECKSUM_LENGTH);
    if (message == null || json == null || !message.startsWith(checksum(json))) {
      LOG.log(System.Logger.Level.WARNING, "Skipped a damaged " + type.getSimpleName());
      return Optional.empty();
    }
    try {
      return Optional.ofNullable(Json.read(json, type));
    } catch (JacksonException e) {
      LOG.log(System.Logger.Level.WARNING, "Skipped an unreadable " + type.getSimpleName(), e);
      return Optional.empty();
    }
  }

  private static String checksum(String json) {
    CRC32C checksum = new CRC32C();
    checksum.update(json.getBytes(UTF_8));
    return HexFormat.of().toHexDigits((int) checksum.getValue());
  }
}
