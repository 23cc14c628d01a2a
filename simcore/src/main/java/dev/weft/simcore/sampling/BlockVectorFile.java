package dev.weft.simcore.sampling;

import dev.weft.simcore.text.BadTextException;
import dev.weft.simcore.text.TextLines;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/** SimPoint's {@code .bb}: a line such as {@code T:1:48 :3:24} for each interval. */
public final class BlockVectorFile {
  private static final String FILE = "the .bb file";
  private static final String EXAMPLE = "\"T:1:48 :3:24\"";
  private static final byte[] GZIP_MAGIC = {0x1f, (byte) 0x8b};

  /** Each has a direction in the projection, at about 200 bytes. */
  private static final int MAX_BLOCKS = 2_000_000;

  /** Keeps the sum over {@link Profiler#MAX_INTERVALS} intervals within a long. */
  private static final long LONGEST_INTERVAL = 1_000_000_000_000L;

  private static final Pattern VECTOR = Pattern.compile("[Tt] *(:|$)");

  /** Pin writes lines of its own among the vectors. Skipping a damaged vector would shift all. */
  private static final Pattern REMARK = Pattern.compile("[A-Za-z](?!.*:\\d+:\\d+( |$))[ -~]*");

  private final TextLines lines;

  /** Ids may be sparse, so blocks are numbered afresh as they appear. */
  private final Map<Long, Integer> blocks = new HashMap<>();

  private BlockVectorFile(TextLines lines) {
    this.lines = lines;
  }

  /** Returns a vector's line. */
  public static String line(BlockVector vector) {
    StringBuilder line = new StringBuilder("T");
    for (int i = 0; i < vector.blocks().length; i++) {
      line.append(':').append(vector.blocks()[i] + 1);
      line.append(':').append(vector.instructions()[i]).append(' ');
    }
    return line.append('\n').toString();
  }

  /**
   * Passes on each interval of a plain or gzipped file, and tells whether the last one's line was
   * terminated. If not, it may have been cut short, which the format cannot show.
   *
   * @throws BadTextException if the file is malformed or has no interval
   */
  public static boolean read(InputStream in, Consumer<BlockVector> intervals) throws IOException {
    InputStream bytes = new BufferedInputStream(in);
    bytes.mark(GZIP_MAGIC.length);
    boolean gzipped = Arrays.equals(bytes.readNBytes(GZIP_MAGIC.length), GZIP_MAGIC);
    bytes.reset();
    try (InputStream text = gzipped ? new GZIPInputStream(bytes) : bytes) {
      return new BlockVectorFile(new TextLines(FILE, text)).readAll(intervals);
    } catch (EOFException | ZipException e) {
      throw new BadTextException(
          FILE, null, "its gzip data is cut short or corrupt; copy it again.");
    }
  }

  private boolean readAll(Consumer<BlockVector> intervals) throws IOException {
    int count = 0;
    boolean terminated = true;
    for (String line = DataLines.next(lines); line != null; line = DataLines.next(lines)) {
      if (VECTOR.matcher(line).lookingAt()) {
        if (++count > Profiler.MAX_INTERVALS) {
          throw lines.fault("a profile has at most a million intervals; use longer ones.");
        }
        intervals.accept(vector(line));
        terminated = lines.terminated();
      } else if (!REMARK.matcher(line).matches()) {
        throw lines.fault(
            "expected a line such as " + EXAMPLE + ", but found " + DataLines.quote(line) + ".");
      }
    }
    if (count == 0) {
      throw new BadTextException(
          FILE, null, "it has no interval; expected lines such as " + EXAMPLE + ".");
    }
    return terminated;
  }

  private BlockVector vector(String line) {
    String[] fields = line.split(":", -1);
    if (fields.length < 3 || fields.length % 2 == 0 || line.endsWith(":")) {
      throw lines.fault(
          "the line is cut short; expected pairs of block and count, as in " + EXAMPLE + ".");
    }
    int[] ids = new int[fields.length / 2];
    long[] counts = new long[ids.length];
    Set<Long> seen = new HashSet<>();
    long length = 0;
    for (int i = 0; i < ids.length; i++) {
      long id = DataLines.whole(lines, "the block id", fields[2 * i + 1].strip());
      if (!seen.add(id)) {
        throw lines.fault("block " + id + " is a duplicate in this interval; give it one count.");
      }
      ids[i] = blocks.computeIfAbsent(id, fresh -> blocks.size());
      counts[i] = DataLines.whole(lines, "the count", fields[2 * i + 2].strip());
      if (counts[i] > LONGEST_INTERVAL - length) {
        throw lines.fault("the interval is past the limit of 1T instructions.");
      }
      length += counts[i];
    }
    if (length == 0) {
      throw lines.fault("the interval has no instructions; remove the line or restore its counts.");
    }
    if (blocks.size() > MAX_BLOCKS) {
      throw lines.fault("a profile has at most two million different blocks.");
    }
    return new BlockVector(ids, counts);
  }
}
