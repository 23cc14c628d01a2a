package dev.weft.simcore.storage;

import java.io.ByteArrayOutputStream;
import java.io.DataOutput;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;

/**
 * Gathers the chunks of a series of checkpoints into packs. Bytes that this checkpoint or the one
 * before has stored are referred to, not stored again. Older ones are forgotten, so that a long
 * series needs no more heap than a short one.
 */
public final class PackWriter {
  /**
   * A worker fetches a whole pack for one page of it, and each pack costs a request and a write to
   * disk.
   */
  public static final int PACK_BYTES = 256 << 10;

  private final Blobs blobs;
  private final MessageDigest sha256 = sha256();
  private final List<String> sealed = new ArrayList<>();
  private final ByteArrayOutputStream open = new ByteArrayOutputStream();
  private Map<ByteBuffer, Chunk> previous = new HashMap<>();
  private Map<ByteBuffer, Chunk> current = new HashMap<>();

  public PackWriter(Blobs blobs) {
    this.blobs = blobs;
  }

  /** Stores bytes, and writes the reference that {@link PackReader#defer} reads. */
  public void store(byte[] bytes, DataOutput reference) throws IOException {
    ByteBuffer digest = ByteBuffer.wrap(sha256.digest(bytes));
    Chunk chunk = current.get(digest);
    if (chunk == null) {
      Chunk earlier = previous.remove(digest);
      chunk = earlier != null ? earlier : append(bytes);
      current.put(digest, chunk);
    }
    chunk.writeTo(reference);
  }

  /** Ends a checkpoint, and writes the list of its packs that a {@link PackReader} starts from. */
  public void finish(DataOutput out) throws IOException {
    seal();
    BitSet used = new BitSet();
    current.values().forEach(chunk -> used.set(chunk.pack()));
    out.writeInt(used.cardinality());
    for (int pack : used.stream().toArray()) {
      out.writeInt(pack);
      out.write(HexFormat.of().parseHex(sealed.get(pack)));
    }
    previous = current;
    current = new HashMap<>();
  }

  private Chunk append(byte[] bytes) throws IOException {
    if (open.size() + bytes.length > PACK_BYTES) {
      seal();
    }
    Chunk chunk = Chunk.of(bytes, sealed.size(), open.size());
    open.writeBytes(bytes);
    return chunk;
  }

  private void seal() throws IOException {
    if (open.size() > 0) {
      sealed.add(blobs.put(open.toByteArray()));
      open.reset();
    }
  }

  private static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java platform has SHA-256", e);
    }
  }
}
