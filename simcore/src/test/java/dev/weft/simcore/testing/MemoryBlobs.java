package dev.weft.simcore.testing;

import dev.weft.simcore.linux.GuestProcess;
import dev.weft.simcore.sampling.Checkpoint;
import dev.weft.simcore.storage.Blobs;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.NoSuchFileException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Map;
import java.util.TreeMap;

/** One series of checkpoints, in a store that counts the bytes read from it and checks none. */
public final class MemoryBlobs implements Blobs {
  private static final String ORIGIN = "test";

  public final Map<String, byte[]> byHash = new TreeMap<>();
  public long bytesRead;

  private final Checkpoint.Series series = new Checkpoint.Series(ORIGIN, this);

  /** The index of a process's checkpoint, which holds the hashes of all the rest. */
  public static byte[] stateOf(GuestProcess process) {
    MemoryBlobs blobs = new MemoryBlobs();
    return blobs.byHash.get(blobs.take(process));
  }

  public static GuestProcess savedAndRestored(GuestProcess process) {
    MemoryBlobs blobs = new MemoryBlobs();
    return blobs.restore(blobs.take(process));
  }

  public String take(GuestProcess process) {
    try {
      return series.take(process);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public GuestProcess restore(String checkpoint) {
    return Checkpoint.restore(checkpoint, ORIGIN, this);
  }

  public long bytesStored() {
    return byHash.values().stream().mapToLong(blob -> blob.length).sum();
  }

  @Override
  public String put(byte[] content) {
    try {
      String hash = HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(content));
      byHash.put(hash, content);
      return hash;
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }

  @Override
  public byte[] read(String hash) throws IOException {
    return read(hash, 0, Integer.MAX_VALUE);
  }

  @Override
  public byte[] read(String hash, int offset, int length) throws IOException {
    byte[] blob = byHash.get(hash);
    if (blob == null) {
      throw new NoSuchFileException(hash);
    }
    int from = Math.min(offset, blob.length);
    byte[] part = Arrays.copyOfRange(blob, from, from + Math.min(length, blob.length - from));
    bytesRead += part.length;
    return part;
  }
}
