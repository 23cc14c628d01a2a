package dev.weft.api.stored;

import dev.weft.experiment.json.Json;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.zip.Deflater;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;

/** Plans and reports repeat themselves, and can run to many megabytes. */
public final class Gzip {
  private static final int BUFFER = 1 << 16;

  private interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private Gzip() {}

  public static byte[] of(byte[] bytes) {
    return pack(out -> out.write(bytes));
  }

  public static byte[] ofJson(Object value) {
    return pack(out -> Json.write(value, out));
  }

  /** The bytes of {@link Json#pretty}. */
  public static byte[] ofPrettyJson(Object value) {
    return pack(out -> Json.pretty(value, out));
  }

  public static InputStream open(byte[] packed) {
    try {
      return new GZIPInputStream(new ByteArrayInputStream(packed), BUFFER);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static byte[] pack(Content content) {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new Quick(packed)) {
      content.writeTo(out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return packed.toByteArray();
  }

  /** A submission waits for this. */
  private static final class Quick extends GZIPOutputStream {
    Quick(OutputStream out) throws IOException {
      super(out, BUFFER);
      def.setLevel(Deflater.BEST_SPEED);
    }
  }
}
