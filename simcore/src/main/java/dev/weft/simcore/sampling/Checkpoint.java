package dev.weft.simcore.sampling;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.weft.simcore.linux.GuestProcess;
import dev.weft.simcore.linux.Launch;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;

/**
 * A process's whole state as bytes. Equal states give equal bytes. Input files that the program has
 * not changed are left out, so restoring needs the same launch, which is checked by its hash.
 */
public final class Checkpoint {
  /** Goes up whenever the bytes, or what a restored process would do, change. */
  public static final int FORMAT_VERSION = 1;

  private static final byte[] MAGIC = "WEFTCKPT".getBytes(US_ASCII);

  private Checkpoint() {}

  /** Writes a checkpoint, and leaves the stream open. */
  public static void write(GuestProcess process, OutputStream out) {
    try {
      out.write(MAGIC);
      new DataOutputStream(out).writeInt(FORMAT_VERSION);
      CheckedFrames.Writer frames = new CheckedFrames.Writer(out);
      frames.write(fingerprint(process.launch()));
      process.save(new DataOutputStream(frames));
      frames.finish();
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot write a checkpoint", e);
    }
  }

  /**
   * Restores a process, and leaves the stream open.
   *
   * @throws BadCheckpointException if it is damaged, of another version, or of another launch
   */
  public static GuestProcess read(Launch launch, InputStream in) {
    try {
      checkHeader(in);
      DataInputStream body = new DataInputStream(new CheckedFrames.Reader(in));
      byte[] expected = fingerprint(launch);
      if (!Arrays.equals(body.readNBytes(expected.length), expected)) {
        throw new BadCheckpointException("was taken of another program, arguments or input");
      }
      GuestProcess process = GuestProcess.restore(launch, body);
      if (body.read() != -1) {
        throw new BadCheckpointException("is corrupt: it goes on past the end of the process");
      }
      return process;
    } catch (EOFException e) {
      throw new BadCheckpointException("is truncated");
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot read a checkpoint", e);
    }
  }

  private static void checkHeader(InputStream in) throws IOException {
    DataInputStream header = new DataInputStream(in);
    byte[] magic = new byte[MAGIC.length];
    header.readFully(magic);
    if (!Arrays.equals(magic, MAGIC)) {
      throw new BadCheckpointException("is some other kind of file");
    }
    int version = header.readInt();
    if (version != FORMAT_VERSION) {
      throw new BadCheckpointException(
          "has format " + version + ", and this release reads format " + FORMAT_VERSION);
    }
  }

  private static byte[] fingerprint(Launch launch) {
    MessageDigest digest = sha256();
    add(digest, launch.memoryLimit());
    add(digest, launch.elf());
    add(digest, launch.stdin());
    add(digest, launch.args().size());
    launch.args().forEach(arg -> add(digest, arg.getBytes(UTF_8)));
    add(digest, launch.environment().size());
    launch.environment().forEach((name, value) -> add(digest, name, value.getBytes(UTF_8)));
    launch.files().forEach((name, contents) -> add(digest, name, contents));
    return digest.digest();
  }

  private static void add(MessageDigest digest, String name, byte[] value) {
    add(digest, name.getBytes(UTF_8));
    add(digest, value);
  }

  private static void add(MessageDigest digest, byte[] bytes) {
    add(digest, bytes.length);
    digest.update(bytes);
  }

  private static void add(MessageDigest digest, long number) {
    digest.update(ByteBuffer.allocate(Long.BYTES).putLong(number).array());
  }

  private static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java platform has SHA-256", e);
    }
  }
}
