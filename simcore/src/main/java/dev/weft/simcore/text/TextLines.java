package dev.weft.simcore.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/**
 * The lines of a file in UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, and with any
 * line ending. Only one line is held at a time.
 */
public final class TextLines {
  private static final int LONGEST_LINE = 1 << 24;
  private static final char BYTE_ORDER_MARK = '\ufeff';

  /** Stands in for undecodable bytes, so that their line is known. No text may hold it. */
  private static final char MALFORMED = '\uffff';

  private final String file;
  private final Charset charset;
  private final Reader reader;
  private final char[] buffer = new char[1 << 13];
  private int position;
  private int filled;
  private int number;

  /** The character that ended the last line, or -1 if the end of the file did. */
  private int ending = '\n';

  /** Reads a stream, which the caller closes. Messages call it {@code file}. */
  public TextLines(String file, InputStream in) throws IOException {
    byte[] start = in.readNBytes(4);
    PushbackInputStream whole = new PushbackInputStream(in, 4);
    whole.unread(start);
    this.file = file;
    this.charset = charsetOf(start);
    this.reader =
        new InputStreamReader(
            whole,
            charset
                .newDecoder()
                .onMalformedInput(CodingErrorAction.REPLACE)
                .replaceWith(String.valueOf(MALFORMED)));
  }

  /**
   * Returns the next line without its ending, or null after the last.
   *
   * @throws BadTextException if the line is not text
   */
  public @Nullable String next() throws IOException {
    int c = read();
    if (c == '\n' && ending == '\r') {
      c = read();
    }
    while (c == BYTE_ORDER_MARK && number == 0) {
      c = read();
    }
    if (c < 0) {
      return null;
    }
    number++;
    StringBuilder line = new StringBuilder();
    for (; c >= 0 && c != '\n' && c != '\r'; c = read()) {
      if (c == MALFORMED) {
        throw fault("this is not " + charset + " text; save " + file + " as UTF-8.");
      }
      if (line.length() == LONGEST_LINE) {
        throw fault("the line is past the limit of 16 Mi characters.");
      }
      line.append((char) c);
    }
    ending = c;
    return line.toString();
  }

  /** The number of the last line returned, from 1. */
  public int number() {
    return number;
  }

  /** Tells whether the last line returned had a line ending. */
  public boolean terminated() {
    return ending >= 0;
  }

  /** Blames the last line returned. */
  public BadTextException fault(String reason) {
    return new BadTextException(file, number, reason);
  }

  private int read() throws IOException {
    if (position == filled) {
      filled = Math.max(0, reader.read(buffer));
      position = 0;
    }
    return position < filled ? buffer[position++] : -1;
  }

  /** A file starts with a mark or an ASCII character, which shows the encoding (YAML 1.2, 5.2). */
  private static Charset charsetOf(byte[] bytes) {
    String start = HexFormat.of().formatHex(bytes);
    if (start.matches("0000feff|000000..")) {
      return Charset.forName("UTF-32BE");
    }
    if (start.matches("fffe0000|..000000")) {
      return Charset.forName("UTF-32LE");
    }
    if (start.matches("(feff|00..).*")) {
      return StandardCharsets.UTF_16BE;
    }
    return start.matches("(fffe|..00).*") ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_8;
  }
}
