package dev.weft.simcore.sampling;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.weft.simcore.linux.GuestProcess;
import dev.weft.simcore.storage.BadCheckpointException;
import dev.weft.simcore.storage.Blobs;
import dev.weft.simcore.storage.PackReader;
import dev.weft.simcore.storage.PackWriter;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInput;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32C;

/**
 * A process's whole state, as a small index and the packs that it refers to. The index holds the
 * registers and the kernel's tables. Pages, files and the program are in the packs, where they stay
 * until the restored process uses them.
 */
public final class Checkpoint {
  /** Goes up whenever the bytes, or what a restored process would do, change. */
  public static final int FORMAT_VERSION = 2;

  private static final byte[] MAGIC = "WEFTCKPT".getBytes(US_ASCII);
  private static final int HEADER_BYTES = MAGIC.length + 2 * Integer.BYTES;

  private Checkpoint() {}

  /** Takes checkpoints that share what has not changed. Equal series of states give equal blobs. */
  public static final class Series {
    private final String origin;
    private final Blobs blobs;
    private final PackWriter packs;

    /**
     * Starts a series.
     *
     * @param origin a short name for the program with its arguments and input, such as their hash
     */
    public Series(String origin, Blobs blobs) {
      this.origin = origin;
      this.blobs = blobs;
      this.packs = new PackWriter(blobs);
    }

    /** Stores the packs and then the index, and returns the index's hash. */
    public String take(GuestProcess process) throws IOException {
      ByteArrayOutputStream state = new ByteArrayOutputStream();
      process.save(new DataOutputStream(state), packs);
      ByteArrayOutputStream body = new ByteArrayOutputStream();
      DataOutputStream out = new DataOutputStream(body);
      packs.finish(out);
      out.writeUTF(origin);
      state.writeTo(out);
      return blobs.put(withHeader(body.toByteArray()));
    }
  }

  /**
   * Restores a process, reading only the index.
   *
   * @throws BadCheckpointException if the index is missing, damaged, or of another version or
   *     origin. The process and its copies throw it when they come upon a bad pack
   */
  public static GuestProcess restore(String hash, String origin, Blobs blobs) {
    try {
      DataInput body = bodyOf(hash, blobs.read(hash));
      PackReader packs = new PackReader(blobs, hash, body);
      if (!body.readUTF().equals(origin)) {
        throw new BadCheckpointException(hash, "was taken of another program, arguments or input");
      }
      return GuestProcess.restore(body, packs);
    } catch (IOException e) {
      throw new BadCheckpointException(hash, e);
    }
  }

  /**
   * The hashes of the blobs that a checkpoint needs besides its index, which alone is read.
   *
   * @throws BadCheckpointException if the index is missing, damaged or of another version
   */
  public static List<String> packsOf(String hash, Blobs blobs) {
    try {
      return new PackReader(blobs, hash, bodyOf(hash, blobs.read(hash))).packs();
    } catch (IOException e) {
      throw new BadCheckpointException(hash, e);
    }
  }

  private static byte[] withHeader(byte[] body) {
    ByteBuffer index = ByteBuffer.allocate(HEADER_BYTES + body.length);
    index.put(MAGIC).putInt(FORMAT_VERSION).putInt(checksum(ByteBuffer.wrap(body)));
    return index.put(body).array();
  }

  private static DataInput bodyOf(String hash, byte[] index) {
    if (index.length < HEADER_BYTES) {
      throw new BadCheckpointException(hash, "is truncated");
    }
    if (!Arrays.equals(Arrays.copyOf(index, MAGIC.length), MAGIC)) {
      throw new BadCheckpointException(hash, "is some other kind of file");
    }
    ByteBuffer rest = ByteBuffer.wrap(index).position(MAGIC.length);
    int version = rest.getInt();
    if (version != FORMAT_VERSION) {
      throw new BadCheckpointException(
          hash, "has format " + version + ", and this release reads format " + FORMAT_VERSION);
    }
    int expected = rest.getInt();
    if (checksum(rest) != expected) {
      throw new BadCheckpointException(hash, "is corrupt or truncated");
    }
    return new DataInputStream(
        new ByteArrayInputStream(index, HEADER_BYTES, index.length - HEADER_BYTES));
  }

  private static int checksum(ByteBuffer bytes) {
    CRC32C checksum = new CRC32C();
    checksum.update(bytes);
    return (int) checksum.getValue();
  }
}
