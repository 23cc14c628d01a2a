package dev.weft.experiment.spec;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.weft.simcore.setting.Quantities;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Decodes a spec's bytes: UTF-8, UTF-16 or UTF-32, with or without a byte-order mark. */
final class SpecText {
  private SpecText() {}

  static String decode(byte[] bytes) {
    if (bytes.length > SpecReader.MAX_BYTES) {
      throw refusal(
          "the spec is larger than "
              + Quantities.formatBytes(SpecReader.MAX_BYTES)
              + "; split the experiment, and name inputs as files rather than pasting them in.",
          null);
    }
    Charset charset = charsetOf(bytes);
    CharBuffer decoded = CharBuffer.allocate(bytes.length);
    CoderResult result = charset.newDecoder().decode(ByteBuffer.wrap(bytes), decoded, true);
    String text = decoded.flip().toString().replace("\r\n", "\n").replace('\r', '\n');
    if (result.isError()) {
      throw refusal(
          "this is not " + charset + " text; save the spec as UTF-8.", lineAt(text, text.length()));
    }
    return text.replaceFirst("^\ufeff+", "");
  }

  static int lineAt(String text, int index) {
    return 1 + (int) text.chars().limit(index).filter(c -> c == '\n').count();
  }

  static InvalidSpecException refusal(String message, @Nullable Integer line) {
    return new InvalidSpecException(List.of(new Problem("", message, line)));
  }

  /** A spec starts with a mark or an ASCII character, which shows the encoding (YAML 1.2, 5.2). */
  private static Charset charsetOf(byte[] bytes) {
    String start = HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length));
    if (start.matches("0000feff|000000..")) {
      return Charset.forName("UTF-32BE");
    }
    if (start.matches("fffe0000|..000000")) {
      return Charset.forName("UTF-32LE");
    }
    if (start.matches("(feff|00..).*")) {
      return StandardCharsets.UTF_16BE;
    }
    return start.matches("(fffe|..00).*") ? StandardCharsets.UTF_16LE : UTF_8;
  }
}
